// The stems are those of the first and last steps of Porter's algorithm, and -ion.
import { OPEN_WORD } from '../ranked/spelling/codes.js';
import { type Spelling, withExtras } from '../ranked/spelling/spelling.js';
import { byStem } from './parts/stems.js';

/** A word or a hump of one. Capitals may end in a plural's s, as URLs does. */
const WORDS = /(?:[A-Z]{2,}s|[A-Z\xc0-\xde]+)(?![a-z\xdf-\u024f])|[A-Z\xc0-\xde]?[a-z\xdf-\u024f]+|\d+/g;
const UNCHANGING = /^(?:its|news|always|goods|lens|this|during|evening|morning|herring|pudding)$/;

/** How many times a consonant follows a vowel. */
function measure(stem: string): number {
  return stem.match(/(?:[aeiou]|[^aeiou]y)[^aeiou]/g)?.length ?? 0;
}

/** Such a stem doubles its last letter before an ending, unless it has dropped an e: hopping, but hoping. */
function isShort(stem: string): boolean {
  return /^(?:[^aeiou]*|s?qu)[aeiouy][^aeiouwxy]$/.test(stem);
}

function dropPlural(word: string): string {
  if (/^(?:bus|gas|plus)es$/.test(word)) return word.slice(0, -2);
  return word.replace(word.length > 3 ? /([^sui]|[aeiou][ui])s$/ : /([^saeiou])s$/, '$1');
}

function dropEnding(word: string): string {
  if (word.endsWith('eed')) return measure(word.slice(0, -3)) > 0 ? word.slice(0, -1) : word;
  const noun = /^(.+[st])ion$/.exec(word)?.[1];
  if (noun) return measure(noun) > 1 || /[cp]t$|^.{3,}[aeiou]t$/.test(noun) ? noun : word;
  const stem = /^(.*[aeiouy].*)(?:ed|ing)$/.exec(word)?.[1];
  if (!stem) return word;
  if (/^[^aeiou]y$/.test(stem) && word.endsWith('ing')) return `${stem[0]}ie`;
  if (/^[^aeiou]i$/.test(stem)) return `${stem}e`;
  if (/..([^aeioulsfz])\1$/.test(stem)) return stem.slice(0, -1);
  return isShort(stem) ? `${stem}e` : stem;
}

function stemOf(word: string): string {
  const small = word.replace(/^([A-Z]{2})s$/, '$1').toLowerCase();
  if (small.length < 3 || small.length > 40 || UNCHANGING.test(small)) return small;
  // Twice, since a word may itself look as if it had an ending: embed, succeed, partition.
  let stem = dropEnding(dropEnding(dropPlural(small))).replace(/([^aeiou])y$/, '$1i');
  if (stem.endsWith('e') && stem.length > 3 && !isShort(stem.slice(0, -1))) stem = stem.slice(0, -1);
  // Menus and menu, but also statuses and status.
  stem = stem.replace(/(..[ui])s$/, '$1');
  // Information and inform; travelled and travel; installation and install.
  for (const ending of [/at$/, /l(?=l$)/]) {
    const shorter = stem.replace(ending, '');
    if (measure(shorter) > 1) stem = shorter;
  }
  return stem;
}

/** The stem with the word's own capitals. */
function casedStemOf(word: string): string {
  const isCapital = (at: number): boolean => /\p{Lu}/u.test(word[Math.min(at, word.length - 1)]);
  return Array.from(stemOf(word), (char, at) => (isCapital(at) && char !== 'ß' ? char.toUpperCase() : char)).join('');
}

/** What may be left to type of an ending. */
const RESTS = ['', 'g', 'ng', 'ing', 'd', 'ed', 's', 'es', 'n', 'on'];

/** It also takes a word whose ending is half typed, so that no key loses an item which the next one finds. */
function findForms(word: string): (other: string) => boolean {
  const rests = word.length < 4 ? [''] : RESTS.filter((rest) => rest === '' || /(?:ing|ed|ies|ion)$/.test(word + rest));
  const stems = [...new Set(rests.map((rest) => stemOf(word + rest)))];
  // Only words that start with a stem are worth stemming. Its end may differ, as in hoping, policy and lying.
  const starts = stems.map((stem) => stem.replace(/^(.)ie$|[ei]$/, '$1'));
  return (other) => {
    const small = other.toLowerCase();
    return starts.some((start) => small.startsWith(start)) && stems.includes(stemOf(other));
  };
}

/** Finds English words by their other forms: -s, -es, -ies, -ed, -ing and -ion. */
export const endings: Spelling = /* @__PURE__ */ withExtras(
  /* @__PURE__ */ byStem({
    name: 'endings',
    opening: OPEN_WORD,
    words: WORDS,
    stemOf: casedStemOf,
    mayBeUnfinished: true,
  }),
  { byWords: { findForms } },
);
