// What else some of a query's words may stand for.
import { extrasOf, listReadings, MAX_READINGS, type Spelling } from '../../spelling/spelling.js';
import { OTHER_READING, SAME_VALUE } from '../rank/weights.js';
import type { Needle } from './needle.js';

export interface Notation {
  text: string;
  trust: number;
  /** If set, it only counts whole, and where this accepts it. */
  accepts?: Needle['accepts'];
}

export interface Reading extends Notation {
  /** The typed words that it replaces. */
  first: number;
  last: number;
}

/** A word may have gone through so many spellings in a row, such as a wrong layout and then romaji. */
const MOST_STEPS = 3;
const MOST_FOR_A_WORD = 16;

function readWord(word: string, at: number, spellings: readonly Spelling[]): Reading[] {
  const all = [{ text: word, trust: 1, by: [] as Spelling[] }];
  for (let next = 0; next < all.length && all.length <= MOST_FOR_A_WORD; next++) {
    const { text, trust, by } = all[next];
    for (const spelling of by.length < MOST_STEPS ? spellings : []) {
      for (const other of by.includes(spelling) ? [] : listReadings(spelling, text).slice(0, MAX_READINGS))
        if (!all.some((known) => known.text === other))
          all.push({ text: other, trust: trust * OTHER_READING, by: [...by, spelling] });
    }
  }
  return all.slice(1).map(({ text, trust }) => ({ first: at, last: at, text, trust }));
}

/** The part of the query that a reading of all of it has changed. */
function findChange(words: string[], reading: string): Reading[] {
  const others = reading.match(/\S+/g) ?? [];
  if (others.length === words.length)
    return others.flatMap((text, at) =>
      text === words[at] ? [] : [{ first: at, last: at, text, trust: OTHER_READING }],
    );
  const most = Math.min(words.length, others.length) - 1;
  let before = 0;
  let after = 0;
  while (before < most && words[before] === others[before]) before++;
  while (before + after < most && words[words.length - 1 - after] === others[others.length - 1 - after]) after++;
  const text = others.slice(before, others.length - after).join(' ');
  return [{ first: before, last: words.length - 1 - after, text, trust: OTHER_READING }];
}

/** Each word is read alone, so that each may be in a spelling of its own, and then all together, for phrases. */
export function readSpellings(words: string[], spellings: readonly Spelling[]): Reading[] {
  const ordinary = spellings.filter((spelling) => spelling.read && !extrasOf(spelling)?.byWords);
  const all = words.flatMap((word, at) => readWord(word, at, ordinary));
  const query = words.join(' ');
  for (const spelling of words.length > 1 ? ordinary : [])
    for (const reading of listReadings(spelling, query).slice(0, MAX_READINGS)) all.push(...findChange(words, reading));
  const countSpaces = (end: number): number => query.slice(0, end).split(' ').length - 1;
  for (const spelling of spellings) {
    for (const { start, end, text, accepts } of extrasOf(spelling)?.byWords?.readNumbers?.(query) ?? [])
      all.push({ first: countSpaces(start), last: countSpaces(end), text, trust: OTHER_READING, accepts });
  }
  const seen = new Set<string>();
  return all.filter(({ first, last, text }) => seen.size < seen.add(`${first} ${last} ${text}`).size);
}

/** For a decimal, which must be all of the number where it stands: 1.1 is not in 1.1.0. */
function toDecimal(text: string): Notation {
  const accepts = (found: string, start: number, end: number): boolean => {
    const before = found.slice(Math.max(0, start - 2), start);
    return (
      !/^[.,]\d/.test(found.slice(end, end + 2)) && (text[0] === '.' ? /^\s?\.$/.test(before) : !/\d[.,]$/.test(before))
    );
  };
  return { text, trust: SAME_VALUE, accepts };
}

const ARTICLE = 'ال';

/** The other ways to write a typed word that need no spelling. */
export function readNotations(word: string): Notation[] {
  const other = (text: string): Notation => ({ text, trust: OTHER_READING });
  // A phone number has a country code, or else often a zero.
  if (/^\+\d{8,}$/.test(word)) return [2, 3, 4].flatMap((cut) => [word.slice(cut), `0${word.slice(cut)}`]).map(other);
  if (/^0\d{7,}$/.test(word)) return [other(word.slice(1))];
  if (/^[\u0621-\u065f]{2,}$/.test(word))
    return [other(word.startsWith(ARTICLE) && word.length > 3 ? word.slice(ARTICLE.length) : ARTICLE + word)];
  // The plus of `a+` is a sign, until it turns out to be that of a+b.
  const [, bare, sign] = /^(.*[^+#\d])([+#]+)$/.exec(word) ?? [];
  if (sign) return [{ text: bare, trust: 1, accepts: (text, _start, end) => text.startsWith(sign, end) }];
  const [, lead, whole, fraction, unit] = /^(\D*?)((?:\d{1,3}(?:[.,]\d{3})+|\d+)?)[.,](\d+)(\D*)$/.exec(word) ?? [];
  if (fraction === undefined || (lead && !whole)) return [];
  const short = fraction.replace(/0+$/, '');
  const decimals = short === fraction ? [] : short ? [`${whole}.${short}`] : [whole, `${whole}.0`];
  if (whole === '0') decimals.push(`.${short}`);
  return decimals.map((decimal) => toDecimal(lead + decimal + unit));
}
