import type { Entry } from '../items/entries.js';
import type { SearchedKeys } from '../items/keys.js';
import type { Range } from './ranges.js';

/** A text, and the parts of it that matched. */
export interface Found {
  text: string;
  /** Into `text`: sorted, merged, and whole graphemes. */
  ranges: Range[];
}

export interface FieldHit extends Found {
  key: string;
  /** For a key that steps through arrays: which of its values this is, from 0. */
  at?: number;
}

export interface Hit<T> extends Found {
  item: T;
  /** The order of adding. It never changes, and is never reused. */
  index: number;
  /** Above 0 and at most 1, which only the whole text gets. */
  score: number;
  /** With `keys`: every field that matched. `text` is the best of them. */
  fields?: FieldHit[];
  /** With `terms: 'some'`: the words of the query that it lacks, as typed and in order. */
  missing?: string[];
}

export interface Match extends Found {
  score: number;
  /** With `terms: 'some'`: the words of the query that it lacks, as typed and in order. */
  missing?: string[];
}

/** An empty query says nothing about any item. It is not the whole text, but no likely `minScore` should hide the list. */
export const EMPTY_QUERY_SCORE = 0.99;

/** An item's hit before its ranges are known. */
export function bareHit<T>(item: T, index: number, score: number, entry: Entry, keys: SearchedKeys): Hit<T> {
  // A literal within a literal is slow until it is compiled.
  const ranges: Range[] = [];
  if (typeof entry === 'string') return { item, index, score, text: entry, ranges };
  const text = entry.find((field) => keys[field.keyNumber])?.text ?? '';
  const fields: FieldHit[] = [];
  return entry[0].key === undefined
    ? { item, index, score, text, ranges }
    : { item, index, score, text, ranges, fields };
}

/** For `match` and the command, before its ranges are known. Only the parts of a line have a key. */
export function bareMatch(score: number, entry: Entry): Match {
  const text = typeof entry === 'string' ? entry : entry[0].text;
  const match: Match & Pick<Hit<never>, 'fields'> = { score, text, ranges: [] };
  if (hasKeys(entry)) match.fields = [];
  return match;
}

export function hasKeys(entry: Entry): boolean {
  return typeof entry !== 'string' && entry[0].key !== undefined;
}
