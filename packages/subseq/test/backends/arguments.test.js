import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { compile, Finder, findCharIndex, highlight, indexText, isSubsequenceOf, match, search } from 'subseq';
import { compare, findInfix } from 'subseq/text';
import { test } from 'vitest';
import { utf8 } from '../generators.js';

const finder = new Finder(['a']);
const REFUSALS = [
  [() => isSubsequenceOf(5, ''), TypeError, 'needle must be a string or a Uint8Array, but got 5'],
  [
    () => isSubsequenceOf('', new Uint16Array(1)),
    TypeError,
    'haystack must be a string or a Uint8Array, but got an object (Uint16Array)',
  ],
  [() => isSubsequenceOf('', '', null), TypeError, 'options must be an object, but got null'],
  [
    () => isSubsequenceOf('', '', { case: 'upper' }),
    RangeError,
    'case must be one of "respect", "ignore", "smart", but got "upper"',
  ],
  [() => compile('', { unit: true }), TypeError, 'unit must be one of "codePoint", "grapheme", but got true'],
  [
    () => indexText('', { cas: 'ignore' }),
    RangeError,
    'a key of options must be one of case, diacritics, unit, but got "cas"',
  ],
  [() => findCharIndex('ab', ''), RangeError, 'char must be one code point, but got "ab"'],
  [() => findCharIndex('a', utf8('a'), -1), RangeError, 'from must be a whole number, 0 or more, but got -1'],
  [() => compile('a').filterLines('a'), TypeError, 'text must be a Uint8Array, but got "a"'],
  [
    () => compile('a').filterLines(utf8('a'), { separator: '\r\n' }),
    RangeError,
    'separator must be one ASCII character, but got "\\r\\n"',
  ],
  [() => findInfix('a', 'a', { from: 0.5 }), RangeError, 'from must be a whole number, 0 or more, but got 0.5'],
  [() => compare('a'), TypeError, 'b must be a string or a Uint8Array, but got undefined'],
  [() => finder.add('abc'), TypeError, 'items must be a list, such as an array, but got "abc"'],
  [() => finder.search(utf8('a')), TypeError, 'query must be a string, but got an object (Uint8Array)'],
  [() => finder.search('a', { limit: Number.NaN }), RangeError, 'limit must be a whole number, 0 or more, but got NaN'],
  [() => finder.count('a', { typos: 3 }), RangeError, 'typos must be one of 0, 1, 2, "auto", but got 3'],
  [
    () => finder.search('a'.repeat(1025)),
    RangeError,
    `query must be at most 1,024 code points, but got "${'a'.repeat(40)}…"`,
  ],
  [() => finder.search('a '.repeat(33)), RangeError, `query must be at most 32 terms, but got "${'a '.repeat(20)}…"`],
  [
    () => search('a', [{}], { keys: [{ name: 'a', weight: 0 }] }),
    RangeError,
    'weight must be a finite number above 0, but got 0',
  ],
  [
    () => search('a', [{ a: {} }], { keys: ['a'] }),
    TypeError,
    'a of item 0 must be a string, a number, a Date, a URL, or an array or Set of these (for anything else, give the key a get function), but got an object (Object)',
  ],
  [() => search('a', ['a'], { boost: () => 2 }), RangeError, 'boost of item 0 must be a number from 0 to 1, but got 2'],
  [
    () => match('a', {}),
    TypeError,
    'text must be a string, a number, a Date, a URL, null or undefined, but got an object (Object)',
  ],
  [
    () => search('a', [], { minScore: 'high' }),
    TypeError,
    'minScore must be a number from 0 to 1, or "auto", but got "high"',
  ],
  [
    () => highlight({ text: 'a', ranges: [[0, 2]] }),
    RangeError,
    'each of found.ranges must be in order and within the text, but got "[0, 2]"',
  ],
];

for (const [call, { name }, message] of REFUSALS) test(message, () => assert.throws(call, { name, message }));

test('a query at the limits is accepted', () => {
  assert.equal(search('𠀨'.repeat(1024), ['𠀨'.repeat(1024)])[0].score, 1);
  assert.equal(finder.count('a '.repeat(32)), 1);
});

test('bytes may be shared, resized, detached, or from another realm', () => {
  const matcher = compile('z');
  const results = (bytes) => [matcher.test(bytes), matcher.filterLines(bytes).length, findInfix('zz', bytes)];
  assert.deepEqual(results(new Uint8Array(new SharedArrayBuffer(500)).fill(122)), [true, 501, [0, 2]]);
  assert.deepEqual(results(runInNewContext('new Uint8Array(500).fill(122)')), [true, 501, [0, 2]]);

  const memory = new ArrayBuffer(100_000, { maxByteLength: 200_000 });
  const [tracking, fixed] = [new Uint8Array(memory).fill(122, 90_000), new Uint8Array(memory, 50_000, 50_000)];
  memory.resize(200);
  assert.deepEqual(results(tracking), [false, 0, null]);
  assert.deepEqual(results(fixed), [false, 0, null]);

  const detached = new Uint8Array(500).fill(122);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  assert.deepEqual(results(detached), [false, 0, null]);
});
