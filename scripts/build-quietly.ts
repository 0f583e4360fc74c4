// Builds a package and what it needs, with one line of progress. It leaves WebAssembly out, unless that has been built.
// The log is shown only if that fails.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';

const hasWasm = Boolean(statSync('packages/subseq/dist/wasm/kernel.wasm', { throwIfNoEntry: false })?.size);
const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
console.error('Building subseq. The first time, this takes about a minute.');
const { status, stdout, stderr } = spawnSync(
  process.execPath,
  [turbo, 'run', 'build', `--filter=${process.argv[2]}...`],
  {
    encoding: 'utf8',
    env: hasWasm ? process.env : { ...process.env, SUBSEQ_WITHOUT_WASM: '1' },
    maxBuffer: 2 ** 28,
  },
);
if (status === 0)
  for (const [notice] of `${stdout}${stderr}`.matchAll(/The addon was not built.*/g)) console.error(notice);
else {
  console.error(`${stdout}${stderr}`);
  process.exitCode = 1;
}
