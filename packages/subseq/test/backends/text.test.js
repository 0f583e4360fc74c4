import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  breakOnAll,
  byteLength,
  compare,
  compileWords,
  equalFold,
  findAllInfixes,
  findInfix,
  isInfixOf,
  isPrefixOf,
  isSuffixOf,
  overlap,
} from 'subseq/text';
import { test } from 'vitest';
import {
  anyText,
  CASED,
  caseOptions,
  check,
  eitherKind,
  illFormedString,
  textOf,
  textOptions,
  utf8,
} from '../generators.js';
import { naiveInfixes, toTests, toUnits } from '../naive/units.js';

const FOLDING = [...'sSßé', 'e\u0301', 'e', 'か', 'か\u3099', '🧙', '🧙🏽'];
const notEmpty = (texts) => texts.filter((text) => text.length > 0);

function assertInfixesAgree(needle, haystack, options, from) {
  const all = naiveInfixes(needle, haystack, options);
  const apart = [];
  for (const span of all) if (span[0] >= (apart.at(-1)?.[1] ?? 0)) apart.push(span);
  assert.deepEqual(findAllInfixes(needle, haystack, { ...options, overlapping: true }), all);
  assert.deepEqual(findAllInfixes(needle, haystack, options), apart);
  assert.deepEqual(findInfix(needle, haystack, { ...options, from }), all.find(([start]) => start >= from) ?? null);
  assert.equal(isInfixOf(needle, haystack, options), all.length > 0);
  assert.deepEqual(
    breakOnAll(needle, haystack, options),
    apart.map(([start]) => [haystack.slice(0, start), haystack.slice(start)]),
  );
  const [tests, units] = [toTests(needle, options), toUnits(haystack, options)];
  const standsAt = (at) =>
    tests.length <= units.length && tests.every(({ accepts }, offset) => accepts(units[at + offset]));
  assert.equal(isPrefixOf(needle, haystack, options), standsAt(0));
  assert.equal(isSuffixOf(needle, haystack, options), standsAt(units.length - tests.length));
}

test('infixes, prefixes and suffixes agree with a naive version', () => {
  const agree = (needles, haystacks, options) =>
    check(fc.property(notEmpty(needles), haystacks, options, fc.nat(40), assertInfixesAgree), 200);
  agree(anyText(2), anyText(120), caseOptions);
  agree(eitherKind(textOf([...'akKKя'], 4)), eitherKind(textOf([...'akKKяЯ'], 200)), caseOptions);
  agree(eitherKind(textOf([...'ks'], 5)), eitherKind(textOf([...'kKs'], 200)), caseOptions);
  agree(textOf(['a'.repeat(17), 'b'], 4), eitherKind(textOf(['a'.repeat(17), 'A', 'b'], 16)), caseOptions);
  agree(eitherKind(textOf(FOLDING, 2)), eitherKind(textOf(FOLDING, 20)), textOptions);
});

test('the empty needle is everywhere, but nothing can be broken on it', () => {
  assert.ok(isInfixOf('', '') && isPrefixOf('', 'a') && isSuffixOf('', 'a'));
  assert.deepEqual(findInfix('', 'ab', { from: 2 }), [2, 2]);
  assert.equal(findInfix('', 'ab', { from: 3 }), null);
  assert.deepEqual(findAllInfixes('', 'a😀'), [
    [0, 0],
    [1, 1],
    [3, 3],
  ]);
  assert.throws(() => breakOnAll('', 'a'), RangeError);
  assert.throws(() => compileWords(['a', '']), /word 1 must be at least one character/);
});

test('examples', () => {
  assert.deepEqual(breakOnAll('/', 'a/b/c/'), [
    ['a', '/b/c/'],
    ['a/b', '/c/'],
    ['a/b/c', '/'],
  ]);
  assert.equal(overlap('abcxyz', 'xyz123'), 'xyz');
  assert.equal(overlap('abcxxx', 'xx1234'), 'xx');
  assert.deepEqual(compileWords(['he', 'she', 'hers']).findAll('ushers'), [
    { word: 1, start: 1, end: 4 },
    { word: 0, start: 2, end: 4 },
    { word: 2, start: 2, end: 6 },
  ]);
  assert.equal(equalFold('ΣΑΣ', 'σας'), true);
  assert.equal(equalFold('ß', 'ss'), false);
  assert.equal(compare('\uff5e', '😀'), -1);
});

test('repetitive needles, which are quadratic for the runtime, finish', () => {
  const half = 'a'.repeat(100_000);
  const million = half.repeat(10);
  for (const haystack of [million, utf8(million)]) {
    assert.equal(isInfixOf(`${half}b${half}`, haystack), false);
    assert.equal(isInfixOf(`${half}b${half}`, haystack, { case: 'ignore' }), false);
  }
  assert.equal(overlap(million, `${half}b${half}`), half);
});

test('compileWords finds what searching for each word does', () => {
  const words = fc.array(notEmpty(eitherKind(textOf(FOLDING, 3))));
  check(
    fc.property(words, eitherKind(textOf(FOLDING, 20)), textOptions, (list, haystack, options) => {
      const expected = list
        .flatMap((needle, word) =>
          naiveInfixes(needle, haystack, options).map(([start, end]) => ({ word, start, end })),
        )
        .sort((a, b) => a.start - b.start || a.end - b.end || a.word - b.word);
      const { test: holdsAny, findAll } = compileWords(list, options);
      assert.deepEqual(findAll(haystack), expected);
      assert.equal(holdsAny(haystack), expected.length > 0);
    }),
    150,
  );
});

test('overlap agrees with a naive version', () => {
  const texts = textOf([...'aa中𠀨'], 8);
  check(
    fc.property(texts, texts, (left, right) => {
      const chars = [...right];
      while (!left.endsWith(chars.join(''))) chars.pop();
      assert.equal(overlap(utf8(left), right), chars.join(''));
      assert.deepEqual(overlap(left, utf8(right)), utf8(chars.join('')));
    }),
  );
});

test('equalFold agrees with a naive version', () => {
  const texts = fc.oneof(eitherKind(textOf([...'kKKσς'], 2)), anyText(2));
  check(
    fc.property(texts, texts, (a, b) => {
      const [tests, units] = [toTests(a, { case: 'ignore' }), toUnits(b)];
      assert.equal(
        equalFold(a, b),
        tests.length === units.length && tests.every(({ accepts }, at) => accepts(units[at])),
      );
    }),
  );
});

test('compare and byteLength agree with the encoded bytes', () => {
  const texts = eitherKind(textOf([...CASED, '\uff5e'], 3));
  check(fc.property(texts, texts, (a, b) => compare(a, b) === Buffer.compare(Buffer.from(a), Buffer.from(b))));
  check(
    fc.property(
      illFormedString(20),
      (text) => byteLength(text) === utf8(text).length && byteLength(utf8(text)) === utf8(text).length,
    ),
  );
});
