// What else some of a query's words may stand for.
import { extrasOf, listReadings, MAX_READINGS, type Spelling } from '../../spelling/spelling.js';
import { OTHER_READING } from '../score.js';
import type { Probe } from './probe.js';

export interface Reading {
  /** The typed words that it replaces. */
  first: number;
  last: number;
  text: string;
  trust: number;
  /** If set, it is a number in another notation, which only counts whole and where this accepts it. */
  accepts?: Probe['accepts'];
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

/** Other ways to write the number that a typed word is. */
export function readNumber(word: string): string[] {
  // With its point as a mere separator, as in a longer version.
  if (/^\d+\.\d+$/.test(word)) return [word.replace('.', ' ')];
  if (/^[¼-¾⅐-⅞]$/.test(word)) return [word.normalize('NFKD').replace('⁄', ' ')];
  const fraction =
    /^\d\/\d$/.test(word) && [...'¼½¾⅓⅔⅛⅜⅝⅞'].find((char) => char.normalize('NFKD') === word.replace('/', '⁄'));
  if (fraction) return [fraction];
  // A phone number without its country code.
  return /^\+\d{8,}$/.test(word) ? [2, 3, 4].map((cut) => word.slice(cut)) : [];
}
