import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { beforeAll, test } from 'vitest';
import { createScratch, ROOT, run, runSuiteFile } from './shell.js';

const OUT = join(ROOT, 'native/node_modules/.cache/sanitized');
const scratch = createScratch();
// Clang 14's sanitizers cannot lay out their memory under the address randomization of newer kernels.
const FIXED_ADDRESSES = ['setarch', '-R'];
const runSanitized = (name, ...args) =>
  run(FIXED_ADDRESSES[0], [FIXED_ADDRESSES[1], join(OUT, name), ...args], { cwd: scratch });

beforeAll(() => {
  const targets = ['fuzz', 'guard-pages', 'threads', 'build/Release/subseq.node'].map((name) => join(OUT, name));
  return run('make', ['-C', 'native/test', `-j${availableParallelism()}`, `OUT=${OUT}`, ...targets]);
});

test('nothing is read outside a buffer that touches an unreadable page', async () => {
  assert.match((await runSanitized('guard-pages')).stdout, /^[1-9]\d* scans/);
});

test('the threaded search has no data race', async () => {
  assert.match((await runSanitized('threads')).stdout, /^[1-9]\d* numbers/);
});

test('under fuzzing, every instruction set agrees with the scalar one', async () => {
  const { stderr } = await runSanitized(
    'fuzz',
    '-seed=1',
    '-runs=20000',
    '-len_control=0',
    '-max_len=600',
    `-dict=${ROOT}native/test/fuzz.dict`,
  );
  assert.match(stderr, /Done 20000 runs/);
});

for (const file of [
  'addon.test.js',
  'score.test.js',
  'thresholds.test.js',
  'backends/ranking.test.js',
  'backends/arguments.test.js',
]) {
  test.concurrent(`${file} passes with the addon under AddressSanitizer and UBSan`, async () => {
    const runtime = (await run('clang++-14', ['-print-file-name=libclang_rt.asan-x86_64.so'])).stdout.trim();
    const node = [
      ...FIXED_ADDRESSES,
      'env',
      `LD_PRELOAD=${runtime}`,
      `@SUBSEQ/NATIVE_PREBUILD=${OUT}`,
      process.execPath,
    ];
    // Node itself leaves memory for the system to free.
    const env = { SUBSEQ_BACKEND: 'native', ASAN_OPTIONS: 'detect_leaks=0' };
    const loaded = "require('./native').load(); fs.readFileSync('/proc/self/maps', 'utf8')";
    assert.ok((await run(node[0], [...node.slice(1), '-p', loaded], { env })).stdout.includes(OUT));
    await runSuiteFile(node, file, env);
  });
}
