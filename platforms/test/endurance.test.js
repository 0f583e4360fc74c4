import assert from 'node:assert/strict';
import { test } from 'vitest';
import { run, script } from './shell.js';

const BOTH = ['native', 'typescript'];
const ALL = [...BOTH, 'wasm'];

for (const [trial, claim, backends] of [
  ['searches', 'memory stays flat over 100,000 searches', ALL],
  ['finders', 'memory stays flat over 1,000 Finders built and dropped', BOTH],
  ['manyFinders', 'memory stays flat while 10,000 Finders are made in one loop', ['wasm']],
  ['updates', 'memory stays flat over a million updates', ALL],
  ['removal', 'the runtime knows of the memory, and it comes back after remove', BOTH],
  ['dropped', 'a Finder dropped in mid-search still answers', ALL],
  ['workers', 'several workers search at once, and can be ended in mid-search', ['native']],
  ['terminated', 'a worker that is ended stops its searches', ['native']],
  ['exited', 'process.exit does not wait for searches', ['native']],
  ['lists', 'memory stays flat over 100,000 lists that are each searched twice and dropped', ALL],
  ['sharedBuffer', 'a shared buffer may change while it is scanned', BOTH],
  ['allocation', 'a failed allocation is an exception', ['native']],
]) {
  for (const backend of backends) {
    test(`${claim}, on ${backend}`, async () => {
      const printed = await run(
        process.execPath,
        ['--expose-gc', script('endure.js'), trial, ...(backend === 'wasm' ? ['subseq/wasm'] : [])],
        {
          timeout: trial === 'terminated' || trial === 'exited' ? 30_000 : 0,
          // Without a fixed threshold, glibc keeps a varying share of the large blocks that have been freed.
          env: { SUBSEQ_BACKEND: backend === 'wasm' ? '' : backend, MALLOC_MMAP_THRESHOLD_: '131072' },
        },
      );
      assert.deepEqual(printed, { stdout: 'survived\n', stderr: '' });
    });
  }
}
