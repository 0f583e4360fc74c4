// The grades of docs/ranking.md for ASCII, by trying every way. It shares only the weights with the product.
import * as W from '../../../core/src/kernel/contract/weights.ts';
import { createPricer, isWordChar } from './prices.js';

export const [WHOLE_WORD, WORD_START, LOOSE, MISSPELT, ABSENT] = [0, 1, 2, 3, 4];

const isDigit = (char = '') => /\d/.test(char);
const isConsonant = (char) => /[^aeiou\d]/i.test(char);

/** The letters and digits of a typed word, each with whether punctuation stands between it and the one before. */
export const readLetters = (word) =>
  Array.from(word.replace(/^[^a-z\d]+/i, '').matchAll(/([^a-z\d]*)([a-z\d])/gi), ([, gap, char]) => ({
    char,
    parted: gap !== '',
  }));

/** `leeway` has the `typos` and `stretches` allowed, and whether the word may start `inside` another. */
export function gradeWord(word, text, { typos, stretches, inside }) {
  const letters = readLetters(word);
  const { isInside, words } = createPricer(text, false);
  const positions = [...text].map((_, at) => at);
  const fits = (index, at) => at < text.length && text[at].toLowerCase() === letters[index]?.char.toLowerCase();
  const opens = (at) => !isInside(isDigit(text[at]) ? text.slice(0, at).replace(/0{1,8}$/, '').length : at);

  /** Where it can end. */
  function follow(index, from, spent, most) {
    if (index === letters.length) return [from];
    let at = from;
    while (letters[index].parted && at < text.length && !isWordChar(text[at])) at++;
    if (fits(index, at)) return follow(index + 1, at + 1, spent, most);
    if (spent === most || (spent > 0 && index < 4) || isDigit(letters[index].char)) return [];
    const steps = [];
    if (fits(index + 1, at) && fits(index, at + 1) && !isDigit(letters[index + 1].char)) steps.push([2, 2]);
    if (index > 0 || letters.length > 2) steps.push([1, 0], [1, 1]);
    if (index > 0 && !isDigit(text[at])) steps.push([0, 1]);
    return steps.flatMap(([taken, passed]) =>
      at + passed > text.length ? [] : follow(index + taken, at + passed, spent + 1, most),
    );
  }

  /** The stretches that it takes to get from one position to a later one. */
  function countStretches(index, from, to) {
    const [{ char: before }, { char, parted }] = [letters[index - 1], letters[index]];
    const gap = text.slice(from + 1, to);
    if (![...gap].some((each) => isWordChar(each))) return 0;
    if (isDigit(before) && isDigit(char)) return Infinity;
    const consonants = isConsonant(before) && isConsonant(char);
    const landings = positions.filter((at) => at > from && at <= to && words(at, at + 1) > 0);
    if (landings.length === 0) return consonants ? 0 : 1;
    if (consonants && /^[aeiou\W_]*$/i.test(gap)) return 0;
    const passedVowels = consonants && /^[aeiou]*$/i.test(text.slice(landings.at(-1), to));
    if (landings.at(-1) !== to && !passedVowels) return Infinity;
    if (parted) return 0;
    // A word of vowels alone, right before a consonant, is not passed over.
    const first = landings.findIndex((at) => at === to || (consonants && /^[aeiou\W_]*$/i.test(text.slice(at, to))));
    return first;
  }

  const abbreviates = (index, from, left) =>
    left >= 0 &&
    (index === letters.length ||
      positions.some(
        (at) => at > from && fits(index, at) && abbreviates(index + 1, at, left - countStretches(index, from, at)),
      ));

  const firsts = positions.filter((at) => fits(0, at));
  const ends = firsts.filter(opens).flatMap((at) => follow(0, at, 0, 0));
  if (ends.length > 0) return ends.some((end) => !isInside(end)) ? WHOLE_WORD : WORD_START;
  if (inside && firsts.some((at) => follow(0, at, 0, 0).length > 0)) return LOOSE;
  if (firsts.some((at) => (opens(at) || (inside && isDigit(text[at]))) && abbreviates(1, at, stretches))) return LOOSE;
  const isMisspelt = (at) => isWordChar(text[at]) && !isInside(at) && follow(0, at, 0, typos).length > 0;
  return positions.some(isMisspelt) ? MISSPELT : ABSENT;
}

/** What `terms: 'some'` allows one word of a query, and the fee for each grade. */
export function readLeeway(word, isAlone, isLast) {
  const typed = readLetters(word)
    .map(({ char }) => char)
    .join('');
  const isNumber = /^\d+$/.test(typed);
  const typos = isNumber ? 0 : isAlone ? ([0, 0, 1, 1, 1][typed.length] ?? 2) : Math.min(2, typed.length >> 2);
  const unfinished = /^[A-Z]{2,5}$/.test(typed) ? W.UNFINISHED_CAPITALS : isLast ? 0 : W.UNFINISHED;
  const fees = [
    0,
    isNumber ? W.UNFINISHED_NUMBER : unfinished,
    isNumber ? W.UNFINISHED_NUMBER : isAlone ? 0 : W.LOOSE_TERM,
    isAlone ? W.MISSPELT_ALONE : W.MISSPELT_TERM,
    W.LACKING_CELL * Math.min(isNumber ? Infinity : typed.length, W.LACKED_CELLS),
  ];
  return { typos, stretches: isAlone ? 2 : 0, inside: isAlone || typed.length >= 3, fees, size: typed.length };
}
