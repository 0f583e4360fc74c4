import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compile, findCharIndex, indexText, isSubsequenceOf, isSupersequenceOf, subsequencePositions } from 'subseq';
import { describe, test } from 'vitest';
import {
  ACCENTED,
  anyText,
  CASED,
  caseOptions,
  check,
  eitherKind,
  illFormedBytes,
  textOf,
  textOptions,
  utf8,
} from '../generators.js';
import { naivePositions } from '../naive/units.js';

const LOOSE = { diacritics: 'ignore' };
const GRAPHEMES = { unit: 'grapheme' };

function assertEveryFormAgrees(needle, haystack, options) {
  const expected = naivePositions(needle, haystack, options);
  const matcher = compile(needle, options);
  assert.deepEqual(subsequencePositions(needle, haystack, options), expected);
  assert.deepEqual(matcher.positions(haystack), expected);
  assert.equal(isSubsequenceOf(needle, haystack, options), expected !== null);
  assert.equal(isSupersequenceOf(haystack, needle, options), expected !== null);
  assert.equal(matcher.test(haystack), expected !== null);
  assert.equal(indexText(haystack, options).contains(needle), expected !== null);
}

describe('examples, as strings and as bytes', () => {
  const examples = [
    ['445', '12345', false],
    ['555', '123455', false],
    ['', '', true],
    ['a', '', false],
    ['𠀨', '𠀧𡀨', false],
    ['é', 'Ã©', false],
    ['a\0b', 'xa\0\0b', true],
    ['\0', 'abc', false],
    ['σσ', 'Σς', true, { case: 'ignore' }],
    ['k', '\u212a', true, { case: 'ignore' }],
    ['i', 'İı', false, { case: 'ignore' }],
    ['ss', 'ß', false, { case: 'ignore' }],
    ['fb', 'FooBar', true, { case: 'smart' }],
    ['Fb', 'FooBar', false, { case: 'smart' }],
    ['e\u0301', 'é', false],
    ['e\u0301', 'é', true, LOOSE],
    ['oldhiIssaeoe', 'øłđħıİßæœ', true, LOOSE],
    ['ffiA1\'"', 'ﬃＡ１’“', true, LOOSE],
    ['αие', 'άйё', true, LOOSE],
    ['كَتَبَ', 'كتب', true, LOOSE],
    ['שָׁלוֹם', 'שלום', true, LOOSE],
    ['한', '\u1112\u1161\u11ab', true, LOOSE],
    ['か', 'が', false, LOOSE],
    ['か', 'か\u3099', false, LOOSE],
    ['ガ', 'ｶﾞ', true, LOOSE],
    ['कु', 'क', false, LOOSE],
    ['กิ', 'ก', false, LOOSE],
    ['=', '≠', false, LOOSE],
    ['e', 'É', false, LOOSE],
    ['❤\ufe0f', '❤', true, LOOSE],
    ['🧙', '🧙🏽‍♂️', true],
    ['🧙', '🧙🏽‍♂️', false, GRAPHEMES],
    ['é', 'e\u0301', true, GRAPHEMES],
    ['e', 'e\u0301', false, GRAPHEMES],
    ['🇪🇩', '🇩🇪'.repeat(100), false, GRAPHEMES],
    ['\n', '\r\n', false, GRAPHEMES],
  ];
  for (const [needle, haystack, expected, options] of examples) {
    test(`${JSON.stringify([needle, haystack.slice(0, 20), options])} is ${expected}`, () => {
      for (const one of [needle, utf8(needle)]) {
        for (const other of [haystack, utf8(haystack)]) assert.equal(isSubsequenceOf(one, other, options), expected);
      }
    });
  }
});

test('a malformed part matches nothing, and hides nothing', () => {
  for (const options of [undefined, { case: 'ignore' }, LOOSE, GRAPHEMES]) {
    assert.equal(isSubsequenceOf('\ud840', '\ud840𠀨', options), false);
    assert.equal(isSubsequenceOf(Uint8Array.of(0xff), Uint8Array.of(0xff), options), false);
    assert.equal(isSubsequenceOf('\ud840', Buffer.alloc(200, 0xff), options), false);
    assert.equal(isSubsequenceOf('\ufffd', Uint8Array.of(0xff), options), false);
    assert.deepEqual(subsequencePositions('ab', Uint8Array.of(0xe4, 97, 0xf0, 0x9f, 98), options), [1, 4]);
  }
});

test('agrees with a naive version on code points, well-formed or not', () => {
  check(fc.property(anyText(3), anyText(70), caseOptions, assertEveryFormAgrees));
});

test('agrees with a naive version under every option', () => {
  check(
    fc.property(eitherKind(textOf(ACCENTED, 3)), eitherKind(textOf(ACCENTED, 80)), textOptions, assertEveryFormAgrees),
  );
});

test('is reflexive, transitive, and survives deleting from the needle and inserting into the haystack', () => {
  const levels = fc.array(fc.tuple(fc.constantFrom(...CASED), fc.nat(2)), { maxLength: 90, size: 'max' });
  check(
    fc.property(levels, caseOptions, fc.boolean(), (chars, options, asBytes) => {
      const [small, middle, large] = [0, 1, 2]
        .map((most) => chars.flatMap(([char, level]) => (level <= most ? char : [])).join(''))
        .map((text) => (asBytes ? utf8(text) : text));
      for (const [needle, haystack] of [
        [large, large],
        [middle, middle],
        [small, middle],
        [middle, large],
        [small, large],
      ]) {
        assert.ok(isSubsequenceOf(needle, haystack, options));
      }
    }),
  );
});

test('finds a character at every length and alignment, and never outside the view', () => {
  for (const char of ['x', '\0', 'я', '中', '𠀨']) {
    const encoded = utf8(char);
    const memory = new Uint8Array(280);
    const matcher = compile(char.toUpperCase(), { case: 'ignore' });
    for (let offset = 0; offset < 64; offset++) {
      for (let length = 0; length <= 200; length++) {
        const view = memory.fill(46).subarray(offset + 4, offset + 4 + length);
        // One copy hangs over each end of the view by a byte.
        memory.set(encoded, offset + 3);
        memory.set(encoded, offset + 5 + length - encoded.length);
        assert.equal(findCharIndex(char, view), -1);
        const at = length - encoded.length;
        if (at < 0) continue;
        view.set(encoded, at);
        assert.equal(findCharIndex(char, view), at);
        assert.equal(findCharIndex(char, view, at + 1), -1);
        if (offset % 16 === 1) assert.equal(matcher.filterLines(view).length, length + 1);
      }
    }
  }
});

test('findCharIndex agrees with a naive version', () => {
  check(
    fc.property(fc.constantFrom(...CASED), anyText(70), fc.nat(90), (char, haystack, from) => {
      const rest = naivePositions(char, haystack.slice(from));
      assert.equal(findCharIndex(char, haystack, from), rest ? from + rest[0] : -1);
    }),
  );
});

test('filterLines keeps the lines that match alone', () => {
  const agrees = (needle, lines, options, separator, terminated) => {
    const ended = lines.map((line) => Buffer.concat([line, utf8(separator)]));
    const text = Buffer.concat(ended).subarray(0, terminated || !lines.at(-1)?.length ? undefined : -1);
    const expected = ended.filter((_, at) => naivePositions(needle, lines[at], options));
    assert.deepEqual([...compile(needle, options).filterLines(text, { separator })], [...Buffer.concat(expected)]);
  };
  const separators = fc.constantFrom('\n', ';');
  const lines = fc.array(fc.oneof(illFormedBytes(4), illFormedBytes(90), textOf([...'abk'], 150).map(utf8)));
  check(fc.property(textOf([...CASED, '\n', 'a', 'b'], 4), lines, caseOptions, separators, fc.boolean(), agrees), 200);
  check(
    fc.property(
      textOf([...'ab'], 70),
      fc.array(textOf([...'ab'], 200).map(utf8)),
      caseOptions,
      separators,
      fc.boolean(),
      agrees,
    ),
    100,
  );
  check(
    fc.property(
      textOf(ACCENTED, 2),
      fc.array(textOf(ACCENTED).map(utf8)),
      textOptions,
      fc.constant(';'),
      fc.boolean(),
      agrees,
    ),
    100,
  );
});

test('a scanner gives the same answer wherever the chunks are cut', () => {
  check(
    fc.property(
      textOf(ACCENTED, 3),
      eitherKind(textOf(ACCENTED, 40)),
      textOptions,
      fc.array(fc.nat(5)),
      (needle, haystack, options, sizes) => {
        const scanner = compile(needle, options).scanner();
        const expected = naivePositions(needle, haystack, options) !== null;
        for (let at = 0, turn = 0; at < haystack.length; turn++) {
          const size = sizes[turn] ?? 1 + (turn % 3);
          assert.ok(!scanner.push(haystack.slice(at, at + size)) || expected);
          at += size;
        }
        assert.equal(scanner.end(), expected);
      },
    ),
    600,
  );
});

test('a scanner answers as soon as it knows, and survives a reused buffer', () => {
  const scanner = compile('a中').scanner();
  const buffer = Uint8Array.of(97, 0xe4);
  assert.equal(scanner.push(buffer), false);
  buffer.set([0xb8, 0xad]);
  assert.equal(scanner.push(buffer), true);
  assert.equal(scanner.end(), true);
  assert.throws(() => scanner.push('a'), RangeError);
});

test("a matcher's methods work detached", () => {
  const { test: holds, filter } = compile('ct');
  assert.deepEqual(['cat', 'dog'].filter(holds), ['cat']);
  assert.deepEqual(filter(new Set(['cat', 'dog', utf8('cut')])), ['cat', utf8('cut')]);
});

test('long needles, and long runs of marks and flags, finish', () => {
  assert.equal(isSubsequenceOf(`${'a'.repeat(50_000)}b`, utf8('a'.repeat(500_000))), false);
  assert.equal(compile(`${'a'.repeat(50_000)}b`).filterLines(utf8('aaaaaaa\n'.repeat(50_000))).length, 0);
  assert.equal(isSubsequenceOf('b', `a${'\u0301\u0323'.repeat(20_000)}${'🇩🇪'.repeat(2000)}b`, GRAPHEMES), true);
});
