// Builds a package and what it needs, short of WebAssembly, with one line of progress.
// The log is shown only if that fails.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
console.error('Building subseq. The first time, this takes about a minute.');
const { status, stdout, stderr } = spawnSync(
  process.execPath,
  [turbo, 'run', 'build', `--filter=${process.argv[2]}...`],
  {
    encoding: 'utf8',
    env: { ...process.env, SUBSEQ_WITHOUT_WASM: '1' },
    maxBuffer: 2 ** 28,
  },
);
if (status === 0)
  for (const [notice] of `${stdout}${stderr}`.matchAll(/The addon was not built.*/g)) console.error(notice);
else {
  console.error(`${stdout}${stderr}`);
  process.exitCode = 1;
}
