import assert from 'node:assert/strict';
import { test } from 'vitest';
import { run, script } from './shell.js';

const BOTH = ['native', 'typescript'];

for (const [trial, claim, backends] of [
  ['searches', 'memory stays flat over 100,000 searches', BOTH],
  ['finders', 'memory stays flat over 1,000 Finders built and dropped', BOTH],
  ['removal', 'the runtime knows of the memory, and it comes back after remove', BOTH],
  ['dropped', 'a Finder dropped in mid-search still answers', BOTH],
  ['workers', 'several workers search at once, and can be ended in mid-search', ['native']],
  ['sharedBuffer', 'a shared buffer may change while it is scanned', BOTH],
  ['allocation', 'a failed allocation is an exception', ['native']],
]) {
  for (const backend of backends) {
    test(`${claim}, on ${backend}`, async () => {
      const printed = await run(process.execPath, ['--expose-gc', script('endure.js'), trial], {
        env: { SUBSEQ_BACKEND: backend },
      });
      assert.deepEqual(printed, { stdout: 'survived\n', stderr: '' });
    });
  }
}
