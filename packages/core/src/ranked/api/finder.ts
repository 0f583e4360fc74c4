import { checkOptions, refuse } from '../../calls/arguments.js';
import { checkSignal, throwIfAborted } from '../../calls/signal.js';
import { runInSlices, runToEnd } from '../../calls/slices.js';
import type { Hit } from '../hits/hits.js';
import { indexAt } from '../items/entries.js';
import type { Ids } from '../items/ids.js';
import type { WordAnswers } from '../words/answers.js';
import { Catalog } from './catalog.js';
import type { Collection, ListEngine } from './collection.js';
import { SEARCH_OPTIONS, type SearchOptions } from './options.js';
import { addAsync } from './sliced-add.js';
import type { AllOptions, Checked, Extra, ExtrasUnder, HitUnder } from './typing.js';

/**
 * A Finder's state is behind a function under this key. A Proxy cannot reach a private field, and frameworks leave
 * functions alone, so nothing in the index is made reactive.
 */
const STATE = /* @__PURE__ */ Symbol();
/** Each entry's `Finder` is a subclass that has its engine under this key. */
const ENGINE = /* @__PURE__ */ Symbol();

interface State<T> {
  catalog: Catalog<T>;
  collection: Collection<T>;
}

function stateOf<T>(finder: object): State<T> {
  return (finder as { [STATE]: () => State<T> })[STATE]();
}

function idsOf<T>(finder: object): Ids<T> {
  return (
    stateOf<T>(finder).collection.ids ?? refuse('the option id', 'given to the Finder, for get and delete', undefined)
  );
}

/** An indexed list. `Has` names the properties that its hits are sure to have. */
export class Finder<T, Name extends string = never, Has extends Extra = never> {
  constructor(items: Iterable<T>, options: AllOptions<T, Name> = {}) {
    const engine = (new.target as unknown as { [ENGINE]: ListEngine })[ENGINE];
    const catalog = new Catalog<T>(engine, options);
    const state: State<T> = { catalog, collection: new engine.Collection(catalog, items, true, options.id) };
    Object.defineProperty(this, STATE, { value: () => state, configurable: true });
  }

  get size(): number {
    return stateOf<T>(this).collection.size;
  }

  /** The items that match the query, best first. */
  search<Terms extends 'all' | 'some' | undefined = never>(
    query: string | null | undefined,
    options?: SearchOptions<T> & { terms?: Terms },
  ): HitUnder<T, Has, Terms>[];
  search(query: string | null | undefined, options: SearchOptions<T> = {}): Hit<T>[] {
    checkOptions(options, SEARCH_OPTIONS);
    const { catalog, collection } = stateOf<T>(this);
    return runToEnd(collection.ask(catalog.toRequest(query, options), (answers) => answers.rank()));
  }

  /** As `search`, without blocking. It answers for the items that are there now, and an abort stops the work. */
  searchAsync<Terms extends 'all' | 'some' | undefined = never>(
    query: string | null | undefined,
    options?: SearchOptions<T> & { terms?: Terms; signal?: AbortSignal | undefined },
  ): Promise<HitUnder<T, Has, Terms>[]>;
  async searchAsync(
    query: string | null | undefined,
    options: SearchOptions<T> & { signal?: AbortSignal | undefined } = {},
  ): Promise<Hit<T>[]> {
    checkOptions(options, { ...SEARCH_OPTIONS, signal: checkSignal });
    const { catalog, collection } = stateOf<T>(this);
    const { signal } = options;
    const request = { ...catalog.toRequest(query, options), later: true, signal };
    const work = collection.ask(request, (answers) => answers.rank());
    const hits = await runInSlices(work, signal);
    throwIfAborted(signal);
    return hits;
  }

  /** How many hits `search` would give with no limit and no offset. */
  count(query: string | null | undefined, options: SearchOptions<T> = {}): number {
    checkOptions(options, SEARCH_OPTIONS);
    const { catalog, collection } = stateOf<T>(this);
    return runToEnd(collection.ask(catalog.toRequest(query, options), (answers) => answers.count()));
  }

  /** Other queries that have a hit, best first: the last word completed and misspelt words corrected, in the list's words. */
  suggest(
    query: string | null | undefined,
    options: Pick<SearchOptions<T>, 'limit' | 'where' | 'only'> = {},
  ): string[] {
    const { limit, where, only } = SEARCH_OPTIONS;
    checkOptions(options, { limit, where, only });
    const { catalog, collection } = stateOf<T>(this);
    const asked = {
      ...options,
      limit: options.limit ?? 5,
      syntax: 'web',
      terms: 'all',
      typos: 'auto',
      minScore: 'auto',
    } as const;
    return runToEnd(
      collection.ask(catalog.toRequest(query, asked), (answers) => (answers as WordAnswers<T>).suggest()),
    );
  }

  /** The item with this id. It needs the option `id`. */
  get(id: string | number): T | undefined {
    return idsOf<T>(this).get(id);
  }

  /** Removes the item with this id, and says whether there was one. It needs the option `id`. */
  delete(id: string | number): boolean {
    const index = idsOf<T>(this).indexOf(id);
    return index !== undefined && stateOf<T>(this).collection.remove([index]) > 0;
  }

  /** As `add`, without blocking. If it fails or is aborted, the items that came before stay. */
  async addAsync(
    items: Iterable<T> | AsyncIterable<T>,
    options: { signal?: AbortSignal | undefined } = {},
  ): Promise<number[]> {
    checkOptions(options, { signal: checkSignal });
    return addAsync(stateOf<T>(this).collection, items, options.signal);
  }

  /** Adds all of the items, or none if one is refused, and returns the indexes that it gave them. */
  add(items: Iterable<T>): number[] {
    const batch = stateOf<T>(this).collection.add(items);
    return batch.items.map((_, at) => indexAt(batch, at));
  }

  /** Puts the item in place of the one with this index, and reads its text and boost. */
  update(index: number, item: T): void {
    if (typeof index !== 'number') refuse('index', 'a number', index);
    stateOf<T>(this).collection.update(index, item);
  }

  /** Removes the item with this index, or the items that the predicate accepts, and returns how many. */
  remove(which: number | ((item: T, index: number) => boolean)): number {
    if (typeof which === 'function') return stateOf<T>(this).collection.removeWhere(which);
    if (typeof which !== 'number') refuse('predicate', 'a function or an index', which);
    return stateOf<T>(this).collection.remove([which]);
  }
}

export interface FinderClass<Has extends Extra = never> {
  new <T, Name extends string = never, Given = unknown>(
    items: Iterable<T>,
    options?: Checked<Given, AllOptions<NoInfer<T>, Name>>,
  ): Finder<T, Name, ExtrasUnder<Given, Has>>;
  new <T, Name extends string = never>(
    items: Iterable<T>,
    options?: AllOptions<NoInfer<T>, Name>,
  ): Finder<T, Name, ExtrasUnder<unknown, Has>>;
  readonly prototype: Finder<unknown>;
}

export function withEngine<Has extends Extra = never>(engine: ListEngine, Base: object = Finder): FinderClass<Has> {
  // The key names the class. A name of its own could hide the base, which a bundler may also call Finder.
  const named = { Finder: class extends (Base as typeof Finder<unknown>) {} };
  return Object.assign(named.Finder, { [ENGINE]: engine }) as unknown as FinderClass<Has>;
}
