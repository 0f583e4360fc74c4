import assert from 'node:assert/strict';
import { Finder } from 'subseq';
import { hangul } from 'subseq/spellings';
import { onTestFinished, test, vi } from 'vitest';

// Normalizing a run of marks takes quadratic time.
test('a long run of marks is normalized a cluster at a time, under a spelling too', () => {
  const normalize = vi.spyOn(String.prototype, 'normalize');
  onTestFinished(() => normalize.mockRestore());
  const text = `가 a${'\u0301'.repeat(500)}${'\u0316'.repeat(500)}`;
  assert.equal(new Finder([text], { spellings: [hangul] }).search('ㄱ')[0].item, text);
  assert.equal(Math.max(...normalize.mock.contexts.map((cluster) => cluster.length)), 32);
});
