import { OPEN_NUMBER } from '../ranked/spelling/codes.js';
import { type NumberReading, type Spelling, withExtras } from '../ranked/spelling/spelling.js';
import { byStem, listStems, type Stemming } from './parts/stems.js';

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const ROMAN = /^m{0,3}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;
const ROMAN_VALUES: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
/** Numerals that are far more often a word, an abbreviation or a letter. So are all of two letters with c, d or m. */
const ORDINARY = /^(?:[lcdm]|[cdm].|.[cdm]|li|liv|lix|mix|div|dix|civ|cli|cdi|dci|dcc|mcc|mci|mdx|mli|mmc|mmm|ccc)$/;

/** A number in words, or else any word. An apostrophe before an s ends one, and a point or comma between digits does not. */
function compileWords(): RegExp {
  const small = SMALL.split(' ');
  const units = small.slice(1, 10).join('|');
  const letter = "[\\da-z\\xc0-\\u024f]|['’](?!s\\b)(?=[a-z])";
  const belowHundred = `(?:(?:${TENS.replaceAll(' ', '|')})(?:[- ](?:${units}))?|${small.join('|')})(?!${letter})`;
  const belowThousand = `(?:(?:(?:${units})[- ])?hundred(?!${letter})(?:[- ](?:and )?${belowHundred})?|${belowHundred})`;
  const thousands = `(?:${belowThousand}[- ])?thousand(?!${letter})(?:[- ](?:and )?${belowThousand})?`;
  return new RegExp(`${thousands}|${belowThousand}|(?:\\d[.,:](?=\\d)|${letter})+`, 'gi');
}

function readWords(phrase: string): number | undefined {
  let total = 0;
  let group = 0;
  for (const word of phrase.split(/[- ](?:and )?/)) {
    const [small, tens] = [SMALL, TENS].map((names) => names.split(' ').indexOf(word));
    if (word === 'thousand') [total, group] = [1000 * (group || 1), 0];
    else if (word === 'hundred') group = 100 * (group || 1);
    else if (small >= 0 || tens >= 0) group += small >= 0 ? small : 20 + 10 * tens;
    else return undefined;
  }
  return total + group;
}

function readRoman(numeral: string): number {
  const values = Array.from(numeral, (letter) => ROMAN_VALUES[letter]);
  return values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
}

/** "I" starts a sentence or comes before a verb, where a numeral follows a name. */
function isPronoun(at: number, text: string): boolean {
  const after = text.slice(at + 1, at + 6);
  return at === 0 ? /^\s+\S/.test(after) : /^ (?!of\b|and\b|the\b)[a-z]/.test(after);
}

function stemOf(word: string, at: number, text: string): string | undefined {
  const small = word.toLowerCase();
  if (/^(?:\d{1,6}|\d{1,3},\d{3})$/.test(small)) return String(Number(small.replace(',', '')));
  if (!ROMAN.test(small)) return readWords(small)?.toString();
  return ORDINARY.test(small) || (small === 'i' && isPronoun(at, text)) ? undefined : String(readRoman(small));
}

/** The ways to write a number, by a letter each: in digits, as a Roman numeral in either case, and as words in three. */
const FORMS = ['d', 'rs', 'wxy'];

function formOf(word: string): string {
  if (/^\d/.test(word)) return 'd';
  const small = word.toLowerCase();
  if (ROMAN.test(small)) return word === small ? 'r' : 's';
  return word === small ? 'w' : word === word.toUpperCase() ? 'x' : 'y';
}

function writeRoman(number: number): string {
  const digit = (place: number, one: string, five: string, ten: string): string => {
    const value = Math.floor(number / place) % 10;
    return value % 5 === 4 ? one + (value > 5 ? ten : five) : five.repeat(value / 5) + one.repeat(value % 5);
  };
  return 'm'.repeat(number / 1000) + digit(100, 'c', 'd', 'm') + digit(10, 'x', 'l', 'c') + digit(1, 'i', 'v', 'x');
}

/** With and without "and", and with and without a leading "one". */
function writeWords(number: number): string[] {
  if (number < 20) return [SMALL.split(' ')[number]];
  const [unit, name] = number < 100 ? [10, ''] : number < 1000 ? [100, 'hundred'] : [1000, 'thousand'];
  const count = Math.floor(number / unit);
  const heads = name ? writeWords(count).map((head) => `${head} ${name}`) : [TENS.split(' ')[count - 2]];
  if (count === 1) heads.push(name);
  if (number % unit === 0) return heads;
  const joints = name && number % unit < 100 ? [' ', ' and '] : [' '];
  return heads.flatMap((head) =>
    joints.flatMap((joint) => writeWords(number % unit).map((rest) => head + joint + rest)),
  );
}

/** Enough of the text on either side to tell whether a number is part of a longer one, as after "thousand and ". */
const SURROUNDINGS = 16;

function readNumbers(stemming: Stemming, query: string): NumberReading[] {
  return listStems(stemming, query).flatMap(({ at: start, word, stem }) => {
    const accepts = (text: string, from: number, to: number): boolean => {
      const offset = Math.max(0, from - SURROUNDINGS);
      const near = text.slice(offset, to + SURROUNDINGS);
      for (const { 0: found, index } of near.matchAll(stemming.words)) {
        if (offset + index >= from)
          return offset + index === from && found.length === to - from && stemOf(found, index, near) === stem;
      }
      return false;
    };
    const number = Number(stem);
    const notations = { d: [stem], r: number > 0 && number < 4000 ? [writeRoman(number)] : [], w: writeWords(number) };
    const own = FORMS.find((forms) => forms.includes(formOf(word)))?.[0];
    const texts = Object.entries(notations).flatMap(([form, all]) => (form === own && !/[- ]/.test(word) ? [] : all));
    return texts.map((text) => ({ start, end: start + word.length, text, accepts }));
  });
}

function createNumerals(): Spelling {
  const stemming: Stemming = { name: 'numerals', opening: OPEN_NUMBER, words: compileWords(), stemOf };
  // Where case counts, a number finds every other form of itself, but its own form only in the same case.
  const cased = byStem({
    ...stemming,
    stemOf: (word, at, text) => stemOf(word, at, text)?.concat(formOf(word)),
    listSought(stem) {
      const own = stem.slice(-1);
      return FORMS.flatMap((forms) => (forms.includes(own) ? [own] : [...forms])).map(
        (form) => stem.slice(0, -1) + form,
      );
    },
  });
  const byWords = { readNumbers: (query: string) => readNumbers(stemming, query) };
  return withExtras(byStem(stemming), { cased: withExtras(cased, { byWords }), byWords });
}

/** Finds `2`, `II` and `two` by each other, as whole words. */
export const numerals: Spelling = /* @__PURE__ */ createNumerals();
