// The plain calls take other paths for simple characters, for a needle that keeps coming back, and by length.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compile, isSubsequenceOf, subsequencePositions } from 'subseq';
import { compare, compileWords, findAllInfixes, findInfix, isInfixOf, isPrefixOf, isSuffixOf } from 'subseq/text';
import { test } from 'vitest';
import { ACCENTED, CASED, caseOptions, check, eitherKind, textOf, textOptions, utf8 } from '../generators.js';
import { naiveInfixes, naivePositions, toTests, toUnits } from '../naive/units.js';

const SIMPLE = [...'aAesé]^\\-йか'];
/** Long runs of simple characters, with now and then one that is not. */
const mostlySimple = (others, most) => textOf([...Array(4).fill(SIMPLE).flat(), '.'.repeat(12), ...others], most);
const TRICKY = ['ß', 'e\u0301', 'か\u3099', 'が', '\r\n', '\n', 'ﬁ', '🧙'];

function assertAgrees(needle, haystack, options) {
  const positions = naivePositions(needle, haystack, options);
  assert.equal(isSubsequenceOf(needle, haystack, options), positions !== null);
  assert.deepEqual(subsequencePositions(needle, haystack, options), positions);
  const spans = naiveInfixes(needle, haystack, options);
  assert.equal(isInfixOf(needle, haystack, options), spans.length > 0);
  assert.deepEqual(findAllInfixes(needle, haystack, { ...options, overlapping: true }), spans);
  assert.deepEqual(findInfix(needle, haystack, { ...options, from: 2 }), spans.find(([start]) => start >= 2) ?? null);
  const [tests, units] = [toTests(needle, options), toUnits(haystack, options)];
  const standsAt = (at) =>
    tests.length <= units.length && tests.every(({ accepts }, offset) => accepts(units[at + offset]));
  assert.equal(isPrefixOf(needle, haystack, options), standsAt(0));
  assert.equal(isSuffixOf(needle, haystack, options), standsAt(units.length - tests.length));
  return positions !== null;
}

function agreesColdAndHot(needle, haystacks, options) {
  const matcher = compile(needle, options);
  for (const warming of [0, 250]) {
    for (let turn = 0; turn < warming; turn++)
      for (const call of [isSubsequenceOf, isInfixOf, (_, text) => matcher.test(text)])
        call(needle, '.'.repeat(30), options);
    for (const haystack of haystacks) assert.equal(matcher.test(haystack), assertAgrees(needle, haystack, options));
  }
}

test('a needle gets the same answers when it is new and when it has come back many times', () => {
  const agree = (needles, haystacks, options) =>
    check(fc.property(needles, fc.array(haystacks, { minLength: 4, maxLength: 4 }), options, agreesColdAndHot), 60);
  agree(textOf([...SIMPLE, ...TRICKY], 2, 1), mostlySimple(TRICKY, 14), textOptions);
  agree(textOf([...'aekсſσ\0𐐨\ud840'], 2, 1), eitherKind(mostlySimple(CASED, 24)), caseOptions);
  agree(textOf(['a'.repeat(16), 'A'], 3, 1), textOf(['a'.repeat(16), 'A', 'b'], 9), textOptions);
});

test('what follows or precedes the last character compared still counts', () => {
  const texts = (least) => textOf([...'esかが\n', '\r\n', 'か\u3099', 'e\u0301', 'ß'], 2, least);
  check(
    fc.property(texts(1), texts(0), textOptions, (...given) => void assertAgrees(...given)),
    600,
  );
});

test('a long haystack has the answer of its end', () => {
  for (const options of [{ case: 'ignore' }, { case: 'ignore', diacritics: 'ignore' }]) {
    agreesColdAndHot('ab', ['aB'], options);
    for (const length of [998, 999, 4094, 4095, 9998, 9999]) {
      for (const kind of [String, utf8]) {
        const [holding, lacking] = ['Ab', 'bA'].map((end) => kind('.'.repeat(length) + end));
        for (const needle of ['ab', 'aB']) {
          assert.deepEqual(findInfix(needle, holding, options), [length, length + 2]);
          assert.ok(isSubsequenceOf(needle, holding, options) && !isSubsequenceOf(needle, lacking, options));
          assert.ok(!isInfixOf(needle, lacking, options));
        }
      }
    }
  }
});

test('filterLines agrees with a naive version on lines that run over many blocks', () => {
  const lines = fc.array(mostlySimple([...ACCENTED, '.'.repeat(500)], 9), { maxLength: 20, size: 'max' });
  check(
    fc.property(
      textOf([...'aesfiй\n'], 3),
      lines,
      textOptions,
      fc.constantFrom('\n', ';'),
      (needle, all, options, separator) => {
        const text = all.map((line) => line + separator).join('');
        const expected = text
          .split(separator)
          .slice(0, -1)
          .filter((line) => naivePositions(needle, line, options));
        const found = compile(needle, options).filterLines(utf8(text), { separator });
        assert.equal(Buffer.from(found).toString(), expected.map((line) => line + separator).join(''));
      },
    ),
    60,
  );
});

test('compileWords agrees with a naive version on a few words and on many', () => {
  const letters = [...'abKkſяЯ𐐨𐐀'];
  for (const [count, shortest, alphabet] of [
    [3, 1, letters.slice(0, -2)],
    [32, 3, letters.slice(0, -2)],
    [33, 1, letters],
    [33, 2, letters],
    [33, 3, letters],
    [33, 5, ['a', 'k']],
    [2, 9, ['a']],
  ]) {
    const words = fc.array(textOf(alphabet, shortest + 1, shortest), { minLength: count, maxLength: count });
    check(
      fc.property(words, textOf([...alphabet, ...alphabet, ' ', '\0'], 40), caseOptions, (list, haystack, options) => {
        const expected = list
          .flatMap((needle, word) =>
            naiveInfixes(needle, haystack, options).map(([start, end]) => ({ word, start, end })),
          )
          .sort((a, b) => a.start - b.start || a.end - b.end || a.word - b.word);
        assert.deepEqual(compileWords(list, options).findAll(haystack), expected);
      }),
      15,
    );
  }
});

test('compare puts a lone surrogate where its code point is', () => {
  assert.deepEqual([compare('\ud840', '𠀨'), compare('\ud840a', '𠀨'), compare('\ud7ff', '\ud800')], [-1, -1, -1]);
});
