import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as full from 'subseq';
import * as imported from 'subseq/box';
import { test } from 'vitest';
import { makeNames, makeWordQueries } from '../generators.js';

const names = makeNames(500);

for (const [how, box] of [
  ['import', imported],
  ['require', createRequire(import.meta.url)('subseq/box')],
]) {
  test(`subseq/box by ${how} gives what subseq does with searchBox`, () => {
    const exported = 'Finder highlight highlightHtml keysOf match search searchBox snippet';
    assert.equal(Object.keys(box).sort().join(' '), exported);
    for (const query of makeWordQueries(names, 20)) {
      const expected = full.search(query, names, full.searchBox);
      assert.deepEqual([box.search(query, names), new box.Finder(names).search(query)], [expected, expected]);
      assert.deepEqual(box.match(query, names[0]), full.match(query, names[0], full.searchBox));
    }
  });
}

test('options that need ranking by letters name the entry to import', () => {
  const refusal = { name: 'RangeError', message: /import from "subseq"/ };
  for (const options of [{ syntax: 'plain' }, { syntax: 'fzf', terms: 'all' }, { syntax: 'natural', terms: 'all' }]) {
    assert.throws(() => new imported.Finder(['a'], options), refusal);
    assert.throws(() => new imported.Finder(['a']).search('a', options), refusal);
    assert.throws(() => imported.search('a', ['a'], options), refusal);
    assert.throws(() => imported.match('a', 'a', options), refusal);
  }
});
