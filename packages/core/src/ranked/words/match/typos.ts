// What it costs to take a term as a misspelling of a word.
import {
  DOUBLED_LETTER,
  DROPPED_LETTER,
  FIRST_LETTER,
  MISSPELT,
  OTHER_SLIP,
  SHORT_SLIP,
  SWAPPED_LETTERS,
  UNFINISHED,
  VOWEL_SLIP,
} from '../rank/weights.js';
import { bitOf, lettersOf } from '../text/fold.js';

const VOWELS = /* @__PURE__ */ lettersOf('aeiouy');

export function isVowel(unit: number): boolean {
  return unit >= 97 && unit <= 122 && (VOWELS & bitOf(unit)) !== 0;
}

export function qualityOfTypos(termLength: number, price: number): number {
  return MISSPELT - price * (1 + SHORT_SLIP / termLength);
}

/**
 * The cheapest way to make the rest of the term, from `from`, into the rest of the word, from `wordFrom`, with at most
 * `typos` slips. The word may go on after the term only if `spare` of them are left over. It is `Infinity` if there is none.
 *
 *   the term has a letter more    the word has one more    they differ    two are swapped
 *   term   a b X c                a b   c                  a b X c        a b Y X
 *   word   a b   c                a b X c                  a b Y c        a b X Y
 */
export function priceTypos(
  term: string,
  from: number,
  word: string,
  wordFrom: number,
  typos: number,
  spare: number,
): number {
  let at = from;
  let wordAt = wordFrom;
  while (at < term.length && wordAt < word.length && term.charCodeAt(at) === word.charCodeAt(wordAt)) {
    at++;
    wordAt++;
  }
  const left = term.length - at;
  const wordLeft = word.length - wordAt;
  let least = left > 0 ? Infinity : wordLeft === 0 ? 0 : typos >= spare ? UNFINISHED : Infinity;
  if (typos === 0 || least === 0 || left - wordLeft > typos) return least;
  const typed = left > 0 ? term.charCodeAt(at) : 0;
  const meant = wordLeft > 0 ? word.charCodeAt(wordAt) : 0;
  if (left > 0) {
    const isDoubled = at > 0 && typed === term.charCodeAt(at - 1);
    const price = isDoubled ? DOUBLED_LETTER : isVowel(typed) ? VOWEL_SLIP : OTHER_SLIP;
    least = Math.min(least, price + priceTypos(term, at + 1, word, wordAt, typos - 1, spare));
  }
  if (wordLeft > 0) {
    const price = wordAt > 0 && meant === word.charCodeAt(wordAt - 1) ? DOUBLED_LETTER : DROPPED_LETTER;
    least = Math.min(least, price + priceTypos(term, at, word, wordAt + 1, typos - 1, spare));
  }
  if (left > 0 && wordLeft > 0) {
    const price = isVowel(typed) && isVowel(meant) ? VOWEL_SLIP : OTHER_SLIP;
    least = Math.min(least, price + priceTypos(term, at + 1, word, wordAt + 1, typos - 1, spare));
  }
  if (left > 1 && wordLeft > 1 && typed === word.charCodeAt(wordAt + 1) && meant === term.charCodeAt(at + 1))
    least = Math.min(least, SWAPPED_LETTERS + priceTypos(term, at + 2, word, wordAt + 2, typos - 1, spare));
  return at + wordAt === 0 ? least + FIRST_LETTER : least;
}
