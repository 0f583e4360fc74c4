// How a needle matches one word.
import { INSIDE, MISSPELT, type Needle, OTHER_FORM, SHORTENED, START, WHOLE } from '../query/needle.js';
import * as weights from '../rank/weights.js';
import { isNumber } from '../text/fold.js';
import { isInNumber } from '../text/split.js';
import { qualityOfShortened } from './abbreviations.js';
import { priceTypos, qualityOfTypos } from './typos.js';

export interface WordMatch {
  kind: number;
  quality: number;
  /** The next best kind, for a field that does not allow this one. */
  lesser: WordMatch | undefined;
}

/** The best match that is of one of these kinds. */
export function allowedOf(best: WordMatch | undefined, kinds: number): WordMatch | undefined {
  let match = best;
  while (match && (match.kind & kinds) === 0) match = match.lesser;
  return match;
}

function include(best: WordMatch | undefined, kind: number, quality: number): WordMatch | undefined {
  if (!(quality > 0)) return best;
  if (!best || quality > best.quality) return { kind, quality, lesser: best };
  best.lesser = include(best.lesser, kind, quality);
  return best;
}

export function qualityOfStart({ isUnlikelyStart }: Needle): number {
  return isUnlikelyStart ? weights.START * weights.UNLIKELY_START : weights.START;
}

export function qualityOfInside(length: number, wordLength: number): number {
  return weights.INSIDE + (weights.INSIDE_GROWTH * length) / wordLength;
}

/** Forms of a word share their start in most languages. */
function qualityOfForm(term: string, wordLength: number, shared: number): number {
  const { length } = term;
  const likeness = (2 * shared) / (length + wordLength);
  const isStem = shared >= weights.SHORTEST_STEM - Number(shared === wordLength) && shared > 0;
  if (!isStem || likeness < weights.LEAST_LIKENESS || length - shared > weights.LONGEST_ENDING) return 0;
  if (shared === wordLength && term.slice(shared) === 's') return weights.SINGULAR;
  const part = (likeness - weights.LEAST_LIKENESS) / (1 - weights.LEAST_LIKENESS);
  return weights.LEAST_FORM + (weights.MOST_FORM - weights.LEAST_FORM) * part;
}

function priceSlips({ typos, typosIfUnfinished }: Needle, term: string, word: string, shared: number): number {
  const isFrail = term.length <= weights.LONGEST_FRAIL;
  if (shared === 0) {
    // A slip in the first letter must be the only one.
    if (isFrail && term[0] !== word[1]) return Infinity;
    const mayBeUnfinished = typosIfUnfinished > 0 && term.length >= weights.SHORTEST_BOLD_GUESS;
    return priceTypos(term, 0, word, 0, 1, mayBeUnfinished ? 0 : 1);
  }
  // `jho` may be the start of John, but `tea` is not that of Table.
  const isTooLittle = isFrail && [...term].some((letter) => !word.slice(0, term.length + 1).includes(letter));
  return priceTypos(term, 0, word, 0, typos, isTooLittle ? typos : typos - typosIfUnfinished);
}

/** Whether at most so many of the letters are set. */
export function hasAtMost(letters: number, count: number): boolean {
  let left = letters;
  for (let taken = 0; taken < count; taken++) left &= left - 1;
  return left === 0;
}

/** Leading zeros do not change a number, unless it is a fraction. */
export function isCountedByValue({ folded, gaps, isExact, partsDigits }: Needle): boolean {
  return !isExact && !partsDigits && !isInNumber(gaps[0]) && /^\d+$/.test(folded);
}

function haveSameValue(number: string, word: string): boolean {
  return isNumber(word) && number.replace(/^0+/, '') === word.replace(/^0+/, '');
}

/** `term` is the needle's text in the word's form, and `missing` has its letters that the word is known to lack. */
export function matchWord(needle: Needle, term: string, word: string, missing: number): WordMatch | undefined {
  const { kinds, typos, isSameStem } = needle;
  let shared = 0;
  while (shared < term.length && shared < word.length && term.charCodeAt(shared) === word.charCodeAt(shared)) shared++;
  const notation = needle.partsDigits ? weights.SAME_VALUE : 1;
  if (shared === term.length && shared === word.length) return include(undefined, WHOLE, notation);
  const stem = isSameStem && kinds & START && isSameStem(word) ? weights.SAME_STEM : 0;
  if (shared === term.length)
    return kinds & START ? include(undefined, START, notation * Math.max(qualityOfStart(needle), stem)) : undefined;
  if (isNumber(term) && isCountedByValue(needle) && haveSameValue(term, word))
    return include(undefined, WHOLE, weights.SAME_VALUE);
  const form = kinds & OTHER_FORM ? qualityOfForm(term, word.length, shared) : 0;
  let best = include(undefined, OTHER_FORM, Math.max(form, stem));
  if (kinds & INSIDE && missing === 0 && (needle.isEnding ? word.endsWith(term) : word.includes(term, 1)))
    best = include(best, INSIDE, qualityOfInside(term.length, word.length));
  if (kinds & MISSPELT && hasAtMost(missing, typos))
    best = include(best, MISSPELT, qualityOfTypos(term.length, priceSlips(needle, term, word, shared)));
  if (kinds & SHORTENED && missing === 0 && shared > 0) best = include(best, SHORTENED, qualityOfShortened(term, word));
  return best;
}
