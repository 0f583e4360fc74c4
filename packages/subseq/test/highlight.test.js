import assert from 'node:assert/strict';
import fc from 'fast-check';
import { highlight, highlightHtml, match } from 'subseq';
import { test } from 'vitest';
import { check, textOf } from './generators.js';
import { bracket } from './marks.js';

for (const [query, expected] of [
  ['an', 'İrf[an]'],
  ['strasse', '[Straße]'],
  ['stras', '[Straß]e'],
  ['e', 'Straß[e]'],
  ['le', 'ﬁ[le]'],
  ['fl', '[ﬁl]e'],
  ['es', 'caf[e\u0301s]'],
  ['b', '👨‍👩‍👧 [b]'],
  ['👩', 'a[👨‍👩‍👧]b'],
  ['🇪', '🇫🇷[🇩🇪]🇮🇹'],
  ['क', '[कि]ताब'],
  ['한', '[\u1112\u1161\u11ab]글'],
  ['1', 'a[1\ufe0f\u20e3]'],
]) {
  test(`${query} marks ${expected}`, () =>
    assert.equal(bracket(match(query, expected.replace(/[[\]]/g, ''))), expected));
}

test('ranges are the smallest that are whole graphemes', () => {
  const pieces = [...'ab👩🏽🇩🇪कषि्\u200d\u0301\u0600\r\n각\u1100\u1161\u11a8ำ'];
  check(
    fc.property(fc.constantFrom(...'ab👩🏽🇩कष्\u200d\u0600\u1100\u11a8ำ'), textOf(pieces, 8), (query, text) => {
      const graphemes = Array.from(
        new Intl.Segmenter().segment(text),
        ({ index, segment }) => `${index},${index + segment.length}`,
      );
      const edges = graphemes.join().split(',').map(Number);
      for (const range of match(query, text, { diacritics: 'respect' })?.ranges ?? []) {
        assert.ok(range.every((edge) => edges.includes(edge)));
        // A Hangul vowel or final with nothing to join is marked along with what it follows.
        if (!/[\u1161\u11a8]/.test(text)) assert.ok(graphemes.includes(String(range)));
      }
    }),
    5000,
  );
});

test('many ranges in one long run of flags are each a whole flag', () => {
  const { ranges } = match('🇩'.repeat(1000), '🇫🇷🇩🇪'.repeat(300_000));
  assert.deepEqual(
    ranges,
    Array.from({ length: 1000 }, (_, at) => [8 * at + 4, 8 * at + 8]),
  );
});

test('highlight gives all of the text, in parts', () => {
  assert.deepEqual(
    highlight({
      text: 'abc',
      ranges: [
        [0, 1],
        [2, 3],
      ],
    }),
    [
      { text: 'a', matched: true },
      { text: 'b', matched: false },
      { text: 'c', matched: true },
    ],
  );
  assert.deepEqual(highlight({ text: '', ranges: [] }), []);
});

test('highlightHtml keeps text as text', () => {
  const found = match('<img', `<img src=x onerror="alert('&')">`);
  assert.equal(
    highlightHtml(found, { tag: 'b' }),
    '<b>&lt;img</b> src=x onerror=&quot;alert(&#39;&amp;&#39;)&quot;&gt;',
  );
  for (const tag of ['', 'b onclick=x', 'b>', 'b\n', 'script', 'STYLE'])
    assert.throws(() => highlightHtml(found, { tag }), RangeError);
});

test('a term that ends in CR marks the whole of a CRLF', () => {
  const spellings = [{ read: (text) => (text === 'x' ? ['a\r'] : []) }];
  assert.deepEqual(match("'x", 'a\r\nb', { syntax: 'fzf', spellings }).ranges, [[0, 3]]);
});

test('ranges stay in place before a character that folds to two, and move after it', () => {
  // A character is folded by another way once it has been met.
  for (let turn = 0; turn < 2; turn++) {
    assert.equal(bracket(match('éa', 'éaßb')), '[éa]ßb');
    assert.equal(bracket(match('as', 'éaßb')), 'é[aß]b');
    assert.equal(bracket(match('b', 'éaßb')), 'éaß[b]');
    assert.equal(bracket(match('ßa', 'ßa\u0301b')), '[ßa\u0301]b');
  }
});
