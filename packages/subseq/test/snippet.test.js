import assert from 'node:assert/strict';
import fc from 'fast-check';
import { match, searchBox, snippet } from 'subseq';
import { test } from 'vitest';
import { check, textOf } from './generators.js';
import { bracket } from './marks.js';

const cut = (query, text, length) => bracket(snippet(match(query, text, searchBox), { length }));

test('it is the stretch with the most different terms, cut between words', () => {
  const text = `Index, index and indexes. ${'Other words. '.repeat(20)}A slow index scan follows. ${'The end. '.repeat(9)}`;
  assert.equal(cut('index scan', text, 32), '…A slow [index] [scan] follows. The…');
  assert.equal(cut('index', text, 32), '[Index], [index] and [index]es. Other…');
  assert.equal(cut('five', 'one two three four five', 16), '…three four [five]');
});

test('a text that fits is unchanged, and with no ranges it is the start', () => {
  assert.deepEqual(snippet({ text: 'a b', ranges: [[2, 3]] }, { length: 3 }), { text: 'a b', ranges: [[2, 3]] });
  assert.deepEqual(snippet({ text: 'one two three', ranges: [] }, { length: 10 }), { text: 'one two…', ranges: [] });
  assert.equal(snippet({ text: 'word '.repeat(99), ranges: [] }).text.length, 160);
});

test('without spaces it cuts between characters, and a long mark is cut too', () => {
  assert.equal(cut('東京', `${'山'.repeat(50)}東京${'川'.repeat(50)}`, 8), '…山山[東京]川川…');
  assert.deepEqual(snippet({ text: 'x'.repeat(50), ranges: [[10, 40]] }, { length: 6 }), {
    text: '…xxxx…',
    ranges: [[1, 5]],
  });
});

test('it is never too long, splits no character, and marks what was marked', () => {
  const texts = textOf([...'ab  ', 'cat', 'dog', '😀', '👩‍🚀', 'e\u0301'], 60);
  check(
    fc.property(texts, fc.integer({ min: 1, max: 60 }), (text, length) => {
      const found = match('cat dog', text, { matching: 'substring' }) ?? { text, ranges: [] };
      const short = snippet(found, { length });
      const inner = short.text.replace(/^…|…$/g, '');
      assert.ok(short.text.length <= length && text.includes(inner) && inner.isWellFormed());
      assert.doesNotMatch(inner, /^[\u0301\u200d]|\u200d$/);
      if (length >= 14 && found.ranges.length > 0) assert.match(bracket(short), /\[(cat|dog)+\]/);
    }),
    3000,
  );
});

test('what is wrong is refused by name', () => {
  assert.throws(() => snippet('text'), { name: 'TypeError', message: /found must be/ });
  assert.throws(() => snippet({ text: '', ranges: [] }, { length: 0 }), {
    name: 'RangeError',
    message: /length must be/,
  });
});
