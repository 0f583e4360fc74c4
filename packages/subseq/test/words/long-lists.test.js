// Lists long enough that a dictionary is read, and an index copied, in several steps.
import assert from 'node:assert/strict';
import { Finder, match, searchBox } from 'subseq';
import { test } from 'vitest';

const wordOf = (number) => [...String(number)].map((digit) => 'bcdfghjklm'[digit]).join('a');
const items = Array.from({ length: 20_000 }, (_, at) => `${wordOf(at)}X${wordOf(at % 97)} ${at % 13}`);
const LETTERS = { syntax: 'plain', terms: 'all', minScore: 0 };

test('every step of a long dictionary is looked in', () => {
  const options = { syntax: 'natural', terms: 'some' };
  const finder = new Finder(items, options);
  for (const query of [wordOf(19_999), `${wordOf(17_001).slice(3)}X${wordOf(17_001 % 97)}`, '07']) {
    const expected = items.filter((item) => match(query, item, options)).length;
    assert.ok(expected > 0);
    assert.equal(finder.count(query), expected, query);
  }
});

for (const [own, other] of [
  [searchBox, LETTERS],
  [LETTERS, searchBox],
]) {
  test(`a second index for ${other.syntax} syntax has the items as they were when it was asked for`, async () => {
    const finder = new Finder(items, { ...own, limit: 3 });
    finder.update(19_000, 'quince');
    finder.remove((_, index) => index >= 8000 && index < 17_000);
    const pending = finder.searchAsync('quince', other);
    finder.update(19_000, 'pear');
    finder.update(19_001, 'quince');
    const indexesOf = (hits) => hits.map((hit) => hit.index);
    assert.deepEqual(indexesOf(await pending), [19_000]);
    assert.deepEqual(indexesOf(finder.search('quince', other)), [19_001]);
    assert.equal(finder.count('', other), 11_000);
  });
}
