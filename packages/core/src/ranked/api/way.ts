// There are two ways to rank: by letters and by words. This is all that the rest of the library knows of either.
import type { Signal } from '../../calls/signal.js';
import type { Work } from '../../calls/slices.js';
import type { Hit, Match } from '../hits/hits.js';
import type { Batch, Entry } from '../items/entries.js';
import type { SearchedKeys } from '../items/keys.js';
import type { Spelling } from '../spelling/spelling.js';
import type { Rules, Settings } from './options.js';

/** One call's question, with its options checked and filled in. */
export interface Request<T> {
  text: string;
  rules: Rules;
  keys: SearchedKeys;
  settings: Settings<T>;
  /** Whether it comes from `searchAsync`, and so must let the thread do other things. */
  later: boolean;
  signal: Signal | undefined;
}

/** Each answers for the items as they were when the search began, whatever is changed meanwhile. */
export interface Answers<T> {
  rank(): Work<Hit<T>[]>;
  count(): Work<number>;
}

/** A change that throws has changed nothing. */
export interface Editable<T> {
  /** The batch's indexes are above all that are there. */
  add(batch: Batch<T>): void;
  update(index: number, item: T, entry: Entry): void;
  /** The indexes are there, and in rising order. */
  remove(indexes: number[]): void;
}

export interface ItemIndex<T> extends Editable<T> {
  readonly size: number;
  has(index: number): boolean;
  /** The items as they are at this call, in order. Each batch is made only when it is asked for. */
  contents(): Iterable<Batch<T>>;
  /** Does what would otherwise be left to the next searches, or unless `isFinal` only what the next small `add` might do. */
  settle(isFinal: boolean): Work<void>;
}

/** One query, ready for one text after another. */
export type TextMatcher = (entry: Entry, withRanges: boolean) => Match | null;

export interface Way {
  /** Whether it needs the texts that the spelling writes. */
  needsWritten(spelling: Spelling): boolean;
  /** One that will be searched only once is quicker to make. */
  createIndex<T>(rules: Rules, isLasting: boolean): ItemIndex<T>;
  /** Refuses a wrong query at once. What it returns begins the search, on an index that this way made. */
  prepare<T>(request: Request<T>): (index: ItemIndex<T>) => Answers<T>;
}

/** Between two chances to pause, an index is given about this much text in UTF-16 units. Each item counts as some more. */
export const LENGTH_PER_PAUSE = 20_000;
export const LENGTH_PER_ITEM = 32;
