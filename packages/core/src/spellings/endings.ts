// The stems are those of the first and last steps of Porter's algorithm, and -ion.
import type { Spelling } from '../ranked/spelling.js';
import { byStem } from './parts/codes.js';

/** A word or a hump of one. */
const WORDS = /[A-Z\xc0-\xde]+(?![a-z\xdf-\u024f])|[A-Z\xc0-\xde]?[a-z\xdf-\u024f]+|\d+/g;
const UNCHANGING = /^(?:news|always|goods|lens|this|during|evening|morning|herring|pudding)$/;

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
  return word.length > 3 ? word.replace(/([^sui]|[aeiou][ui])s$/, '$1') : word;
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
  const small = word.toLowerCase();
  if (small.length < 3 || small.length > 40 || UNCHANGING.test(small)) return small;
  let stem = dropEnding(dropPlural(small)).replace(/([^aeiou])y$/, '$1i');
  if (stem.endsWith('e') && stem.length > 3 && !isShort(stem.slice(0, -1))) stem = stem.slice(0, -1);
  // Menus and menu, but also statuses and status.
  stem = stem.replace(/(..[ui])s$/, '$1');
  // Travelled and travel; information and inform.
  const shorter = stem.replace(/(?:at|(l)l)$/, '$1');
  return measure(shorter) > 1 ? shorter : stem;
}

/** Finds English words by their other forms: -s, -es, -ies, -ed, -ing and -ion. */
export const endings: Spelling = /* @__PURE__ */ byStem('endings', WORDS, stemOf, true);
