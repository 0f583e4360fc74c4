import type { Spelling } from '../ranked/spelling.js';
import { byStem } from './parts/codes.js';

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const ROMAN = /^m{0,3}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;
const ROMAN_VALUES: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
/** Numerals that are far more often a word, an abbreviation or a letter. So are all of two letters with c, d or m. */
const ORDINARY = /^(?:[lcdm]|[cdm].|.[cdm]|li|liv|lix|mix|div|dix|civ|cli|cdi|dci|dcc|mcc|mci|mdx|mli|mmc|mmm|ccc)$/;

/** A number in words, or else any word. An apostrophe before an s ends one. */
function compileWords(): RegExp {
  const small = SMALL.split(' ');
  const units = small.slice(1, 10).join('|');
  const letter = "[\\da-z\\xc0-\\u024f]|['’](?!s\\b)(?=[a-z])";
  const belowHundred = `(?:(?:${TENS.replaceAll(' ', '|')})(?:[- ](?:${units}))?|${small.join('|')})(?!${letter})`;
  const belowThousand = `(?:(?:(?:${units})[- ])?hundred(?!${letter})(?:[- ](?:and )?${belowHundred})?|${belowHundred})`;
  const thousands = `(?:${belowThousand}[- ])?thousand(?!${letter})(?:[- ](?:and )?${belowThousand})?`;
  return new RegExp(`${thousands}|${belowThousand}|(?:${letter})+`, 'gi');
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
  if (/^\d+$/.test(small)) return small.length <= 6 ? String(Number(small)) : undefined;
  if (!ROMAN.test(small)) return readWords(small)?.toString();
  return ORDINARY.test(small) || (small === 'i' && isPronoun(at, text)) ? undefined : String(readRoman(small));
}

/** Finds `2`, `II` and `two` by each other, as whole words. */
export const numerals: Spelling = /* @__PURE__ */ byStem('numerals', /* @__PURE__ */ compileWords(), stemOf);
