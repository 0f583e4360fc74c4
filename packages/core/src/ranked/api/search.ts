// `search`. An array that it is given again keeps its index, which follows the items that have changed.
import { runToEnd } from '../../calls/slices.js';
import type { Hit } from '../hits/hits.js';
import type { Entry, ReadEntry } from '../items/entries.js';
import { Catalog, type Engine } from './catalog.js';
import { Collection } from './collection.js';
import type { FinderOptions, SearchOptions } from './options.js';
import type { AllOptions, Extra, SearchFunction } from './typing.js';

interface Memory<T> {
  /** All that the index was made from, besides the items. */
  makings: unknown[];
  items: T[];
  entries: Entry[];
  /** A list that changes much between searches has none, until it has stayed the same once. */
  collection: Collection<T> | undefined;
}

/** If more than one in so many items has changed, starting again is quicker than following them. */
const ITEMS_PER_CHANGE = 8;

/** By array. One that has been searched only once has `null`, so that it costs nothing more. */
const memories = /* @__PURE__ */ new WeakMap<object, Memory<unknown> | null>();

/** The array that was searched last. The collector may take it at any time, so nothing is kept alive for this. */
let latest: WeakRef<{ array: unknown[] }> | undefined;

/** State in React and the like is a new array each time, mostly of the same items. Such a copy takes over the memory. */
function inheritMemory(array: unknown[]): void {
  if (typeof WeakRef !== 'function') return;
  // One holder serves all arrays, since the target of each WeakRef lives until the running task ends.
  const holder = latest?.deref();
  const before = holder?.array ?? [];
  if (holder) holder.array = array;
  else latest = new WeakRef({ array });
  const isCopy = before[0] === array[0] || before[before.length - 1] === array[array.length - 1];
  if (!isCopy || before.length !== array.length || memories.has(array) || !memories.has(before)) return;
  memories.set(array, memories.get(before) ?? null);
  // If both arrays stay in use, each then gets a memory of its own.
  memories.set(before, null);
}

function isSameEntry(one: Entry, other: Entry): boolean {
  if (typeof one === 'string' || typeof other === 'string' || one.length !== other.length) return one === other;
  for (let number = 0; number < one.length; number++) {
    const { text, keyNumber, key, at, boost } = one[number];
    const field = other[number];
    if (text !== field.text || keyNumber !== field.keyNumber || key !== field.key) return false;
    if (at !== field.at || boost !== field.boost) return false;
  }
  return true;
}

function listMakings<T>(catalog: Catalog<T>): unknown[] {
  const { paths, ignoreDiacritics, spellings } = catalog.rules;
  const writers = spellings.flatMap((spelling) =>
    spelling.write ? [spelling, spelling.write, spelling.syllabic] : [],
  );
  return [catalog.chooseWay(catalog.defaults), paths, ignoreDiacritics, ...writers];
}

/** Brings the memory's items and entries up to date, and returns the indexes at which they had changed. */
function findChanges<T>({ items: known, entries }: Memory<T>, items: T[], readEntry: ReadEntry<T>): number[] {
  const changed: number[] = [];
  for (let at = 0; at < items.length; at++) {
    const entry = readEntry(items[at], at);
    if (at < known.length && Object.is(known[at], items[at]) && isSameEntry(entries[at], entry)) continue;
    known[at] = items[at];
    entries[at] = entry;
    changed.push(at);
  }
  known.length = entries.length = items.length;
  return changed;
}

function recall<T>(catalog: Catalog<T>, array: T[]): Collection<T> {
  // An array with an iterator of its own may give other items than it holds.
  const items = array[Symbol.iterator] === Array.prototype.values ? array : Array.from(array);
  inheritMemory(array);
  const known = memories.get(array) as Memory<T> | null | undefined;
  // Users' code may throw, or search this very array. Neither may meet a memory that is half brought up to date.
  memories.set(array, null);
  if (known === undefined) return new Collection(catalog, items, false);
  const makings = listMakings(catalog);
  const isAlike = known?.makings.length === makings.length && makings.every((one, at) => one === known.makings[at]);
  const memory = isAlike ? known : { makings, items: [], entries: [], collection: undefined };
  const changed = findChanges(memory, items, catalog.readEntry);
  const isSteady = ITEMS_PER_CHANGE * changed.length <= items.length;
  // A Finder never gives an index twice, so it cannot follow an array that has shrunk.
  if (!isSteady || items.length < (memory.collection?.size ?? 0)) memory.collection = undefined;
  const { collection } = memory;
  if (collection) {
    collection.catalog = catalog;
    for (const at of changed) if (at < collection.size) collection.update(at, items[at]);
    collection.add(items.slice(collection.size));
  } else if (isSteady || !known) memory.collection = new Collection(catalog, items, true);
  const current = memory.collection ?? new Collection(catalog, items, false);
  memories.set(array, memory as Memory<unknown>);
  return current;
}

function searchOnce<T>(
  engine: Engine,
  query: string | null | undefined,
  items: Iterable<T>,
  options: FinderOptions<T, string> & SearchOptions<T> = {},
): Hit<T>[] {
  const catalog = new Catalog(engine, options);
  const request = catalog.toRequest(query, {});
  // A wrong query is refused before the items are read.
  const begin = catalog.chooseWay(request.settings).prepare(request);
  const collection = Array.isArray(items) ? recall(catalog, items) : new Collection(catalog, items, false);
  return runToEnd(begin(collection.index).rank());
}

export function searchWith<Has extends Extra = never>(engine: Engine): SearchFunction<Has> {
  const search = <T>(query: string | null | undefined, items: Iterable<T>, options?: AllOptions<T, string>): Hit<T>[] =>
    searchOnce(engine, query, items, options);
  return search as SearchFunction<Has>;
}
