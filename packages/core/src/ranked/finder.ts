import { type Check, checkOptions, refuse } from '../calls/arguments.js';
import { checkSignal, throwIfAborted } from '../calls/signal.js';
import { runInSlices, runToEnd } from '../calls/slices.js';
import { Catalog } from './catalog.js';
import type { Hit } from './hits/hits.js';
import { kernelOf } from './kernel-choice.js';
import { count, rank } from './letters/find/rank.js';
import type { Search } from './letters/find/search.js';
import type { List } from './letters/list/list.js';
import { type FinderOptions, SEARCH_OPTIONS, type SearchOptions } from './options.js';

/**
 * A Finder's state is behind a function under this key. A Proxy cannot reach a private field, and frameworks leave
 * functions alone, so nothing in the index is made reactive.
 */
const STATE = /* @__PURE__ */ Symbol();

function stateOf<T>(finder: Finder<T, string>): { catalog: Catalog<T>; list: List<T> } {
  return (finder as unknown as { [STATE]: () => { catalog: Catalog<T>; list: List<T> } })[STATE]();
}

function prepare<T>(
  finder: Finder<T, string>,
  query: string | null | undefined,
  options: SearchOptions<T>,
  checks: Record<string, Check>,
): Search<T> {
  checkOptions(options, checks);
  const { catalog, list } = stateOf(finder);
  return catalog.prepare(query, options, list);
}

/**
 * An indexed list, to be searched again and again. Search options given here are the defaults of each search.
 *
 * @example
 * new Finder(['Forts of Iron', 'Firefox']).search('fir', { limit: 1 })[0].item; // 'Firefox'
 */
export class Finder<T, Name extends string = never> {
  constructor(items: Iterable<T>, options: FinderOptions<NoInfer<T>, Name> & SearchOptions<NoInfer<T>> = {}) {
    const catalog = new Catalog<T>(kernelOf(new.target), options);
    const state = { catalog, list: catalog.createList(items, true) };
    Object.defineProperty(this, STATE, { value: () => state, configurable: true });
  }

  get size(): number {
    return stateOf<T>(this).list.size;
  }

  /** The items that hold every term of the query, best first. */
  search(query: string | null | undefined, options: SearchOptions<T> = {}): Hit<T>[] {
    return runToEnd(rank(prepare<T>(this, query, options, SEARCH_OPTIONS)));
  }

  /** As `search`, without blocking. It answers for the items that are there now, and an abort stops the work. */
  async searchAsync(
    query: string | null | undefined,
    options: SearchOptions<T> & { signal?: AbortSignal | undefined } = {},
  ): Promise<Hit<T>[]> {
    const search = prepare<T>(this, query, options, { ...SEARCH_OPTIONS, signal: checkSignal });
    search.later = true;
    search.signal = options.signal;
    const hits = await runInSlices(rank(search), search.signal);
    throwIfAborted(search.signal);
    return hits;
  }

  /** How many hits `search` would give with no limit and no offset. */
  count(query: string | null | undefined, options: SearchOptions<T> = {}): number {
    return count(prepare<T>(this, query, options, SEARCH_OPTIONS));
  }

  /** Adds all of the items, or none if one is refused. */
  add(items: Iterable<T>): void {
    stateOf<T>(this).list.add(items);
  }

  /** Puts the item in place of the one with this index, and reads its text and boost. */
  update(index: number, item: T): void {
    if (typeof index !== 'number') refuse('index', 'a number', index);
    stateOf<T>(this).list.update(index, item);
  }

  /** Removes the item with this index, or the items that the predicate accepts, and returns how many. */
  remove(which: number | ((item: T, index: number) => boolean)): number {
    if (typeof which === 'function') return stateOf<T>(this).list.removeWhere(which);
    if (typeof which !== 'number') refuse('predicate', 'a function or an index', which);
    return stateOf<T>(this).list.remove([which]);
  }
}
