// The tables of the spellings, beside libraries that others wrote.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { assemble, convertQwertyToHangul, disassemble, getChoseong } from 'es-hangul';
import fc from 'fast-check';
import { match } from 'subseq';
import { hangul, kana, keyboard } from 'subseq/spellings';
import { test } from 'vitest';
import { toHiragana } from 'wanakana';
import { check, textOf } from './generators.js';

const require = createRequire(import.meta.url);
const span = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));
const SYLLABLES = span(0xac00, 0xd7a3);
const words = fc
  .array(fc.nat(SYLLABLES.length - 1), { minLength: 1, maxLength: 4 })
  .map((numbers) => numbers.map((number) => SYLLABLES[number]).join(''));

test('every Korean syllable and letter has the keys that es-hangul gives it', () => {
  for (const char of [...SYLLABLES, ...span(0x3131, 0x3163)]) assert.deepEqual(hangul.read(char), [disassemble(char)]);
});

test('a Korean word is found at every key, and by its initials', () => {
  check(
    fc.property(words, (word) => {
      const keys = [...disassemble(word)];
      for (const shown of [getChoseong(word), ...keys.map((_, at) => assemble(keys.slice(0, at + 1)))])
        assert.ok(match(shown, word, { spellings: [hangul], matching: 'words' }), `${shown} in ${word}`);
    }),
  );
});

test('Korean keys compose as in es-hangul, with finals that move on, double finals and compound vowels', () => {
  const { read } = keyboard('ko');
  check(
    fc.property(words, (word) => {
      const [keys] = read(word);
      for (let typed = 1; typed <= keys.length; typed++)
        assert.equal(read(keys.slice(0, typed))[0], convertQwertyToHangul(keys.slice(0, typed)));
      assert.equal(read(keys)[0], word);
    }),
    2000,
  );
});

test('katakana becomes the hiragana that wanakana gives', () => {
  for (const char of span(0x30a1, 0x30f4)) assert.deepEqual(kana.read(char), [toHiragana(char)]);
});

/** Its own functions lose the shifted keys of scripts without case, and take lam with alef for two keys. */
function readTable(layout) {
  const module = {};
  const source = readFileSync(require.resolve(`convert-layout/${layout}`), 'utf8');
  runInNewContext(source, { module, require: () => (keys, chars) => [keys, chars] });
  const chars = module.exports[1].match(/ل[أإآ]|(?<=ش)لا|./g);
  return new Map(Array.from(module.exports[0], (key, at) => [key, chars[at]]));
}

const SMALL = 'abcdefghijklmnopqrstuvwxyz';
const BOTH_CASES = `${SMALL}${SMALL.toUpperCase()}`;

for (const [name, theirs, keys] of [
  ['ru', 'ru', `${BOTH_CASES}\`~[]{};':",.<>/?@#$^&`],
  ['uk', 'uk', `${BOTH_CASES}[]{};':",.<>/?@#$^&\\|`],
  ['he', 'he', `${SMALL};',./[]`],
  ['el', 'gr', `${SMALL}${SMALL.replace('w', '').toUpperCase()}`],
  ['ar', 'ar', `${SMALL}\`[];',./HYNGTBJKP?`],
  ['ko', 'kr', `${SMALL}QWERTOP`],
]) {
  test(`the keys of the layout ${name} are those of convert-layout`, () => {
    const table = readTable(theirs);
    const { read } = keyboard(name);
    for (const key of keys)
      assert.equal(read(key)[0], table.get(key) ?? table.get(key.toLowerCase()).toUpperCase(), key);
    check(
      fc.property(textOf([...keys], 5), (typed) => {
        // A letter, so that the layout shows.
        const [shown] = read(`s${typed}`);
        assert.ok(read(shown).some((back) => read(back)[0] === shown));
      }),
    );
  });
}
