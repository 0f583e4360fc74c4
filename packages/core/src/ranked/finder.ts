import { type Check, checkFunction, checkOptions } from '../calls/arguments.js';
import { runInSlices } from '../calls/slices.js';
import type { RankKernel } from '../kernel/contract/job.js';
import type { Hit } from './hits/hits.js';
import { kernelOf } from './kernel-choice.js';
import { createEntryReader } from './list/entries.js';
import { List } from './list/list.js';
import {
  checkSignal,
  FINDER_OPTIONS,
  type FinderOptions,
  type Rules,
  SEARCH_OPTIONS,
  type SearchOptions,
  toRules,
} from './options.js';
import { countMatches, parseQuery } from './query/query.js';
import { rank, rankNow, type Search } from './rank.js';

/**
 * An indexed list, to be searched again and again.
 *
 * @example
 * new Finder(['Forts of Iron', 'Firefox']).search('fir', { limit: 1 })[0].item; // 'Firefox'
 */
export class Finder<T> {
  readonly #kernel: RankKernel;
  readonly #rules: Rules;
  readonly #list: List<T>;

  constructor(items: Iterable<T>, options: FinderOptions<NoInfer<T>> = {}) {
    const kernel = kernelOf(new.target);
    checkOptions(options, FINDER_OPTIONS);
    this.#kernel = kernel;
    this.#rules = toRules(options);
    this.#list = new List(kernel, this.#rules, createEntryReader(options), true);
    this.#list.add(items);
  }

  get size(): number {
    return this.#list.size;
  }

  /** The items that hold every term of the query, best first. */
  search(query: string, options: SearchOptions<T> = {}): Hit<T>[] {
    return rankNow(this.#prepare(query, options, SEARCH_OPTIONS));
  }

  /** As `search`, without blocking. It answers for the items that are there now, and an abort stops the work. */
  async searchAsync(
    query: string,
    options: SearchOptions<T> & { signal?: AbortSignal | undefined } = {},
  ): Promise<Hit<T>[]> {
    const search = this.#prepare(query, options, { ...SEARCH_OPTIONS, signal: checkSignal });
    // The caller may reuse its options while this runs.
    search.options = { ...options };
    const { signal } = options;
    const hits = await runInSlices(
      rank(search, (job) => this.#kernel.searchAsync(search.pages, job, signal)),
      signal,
    );
    signal?.throwIfAborted();
    return hits;
  }

  /** How many hits `search` would give with no limit. */
  count(query: string, options: SearchOptions<T> = {}): number {
    const search = this.#prepare(query, options, SEARCH_OPTIONS);
    if (options.where || options.minScore) {
      return rankNow({ ...search, options: { ...options, limit: Infinity, ranges: false } }).length;
    }
    return countMatches(this.#kernel, search.pages, search.query);
  }

  /** Adds all of the items, or none if one is refused. */
  add(items: Iterable<T>): void {
    this.#list.add(items);
  }

  /** Removes the items that the predicate accepts, and returns how many. */
  remove(predicate: (item: T, index: number) => boolean): number {
    checkFunction('predicate', predicate);
    return this.#list.remove(predicate);
  }

  #prepare(query: string, options: SearchOptions<T>, checks: Record<string, Check>): Search<T> {
    checkOptions(options, checks);
    return {
      kernel: this.#kernel,
      query: parseQuery(query, this.#rules, options),
      pages: this.#list.snapshot(),
      rules: this.#rules,
      options,
    };
  }
}
