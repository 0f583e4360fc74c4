// A Finder's items, by words: which slot each has, and when to clear out the slots that have been retired.
import { bisect } from '../../../arrays/bisect.js';
import type { Work } from '../../../calls/slices.js';
import type { Scheme } from '../../api/options.js';
import type { ItemIndex } from '../../api/way.js';
import { type Batch, type Entry, indexAt, lengthOf } from '../../items/entries.js';
import { isThere, type Snapshot, takeSnapshot } from './snapshot.js';
import type { Store } from './store.js';
import { WordIndex } from './word-index.js';

/** In UTF-16 units. Offsets and counts then fit their arrays, even with as much again waiting to be cleared out. */
const MAX_LENGTH = 2 ** 28;
/** Each item counts as this much more text when it is decided whether to clear out. */
const LENGTH_PER_ITEM = 16;
/** A list is settled for so many searches, so that a few more items do not have all of it posted again. */
const SEARCHES_AHEAD = 128;
const SLOTS_PER_BATCH = 8192;

function* listBatches<T>(store: Store<T>, order: number[], snapshot: Snapshot): Generator<Batch<T>> {
  for (let from = 0; from < order.length; from += SLOTS_PER_BATCH) {
    const slots = order.slice(from, from + SLOTS_PER_BATCH).filter((slot) => isThere(store, slot, snapshot));
    yield {
      items: slots.map((slot) => store.items[slot]),
      entries: slots.map((slot) => store.entries[slot]),
      indexes: slots.map((slot) => store.indexes[slot]),
    };
  }
}

export class WordList<T> implements ItemIndex<T> {
  readonly #scheme: Scheme;
  size = 0;
  current: WordIndex<T>;
  /** The latest slot of each item, removed or not, in order of index. */
  #order: number[] = [];
  #length = 0;
  #waste = 0;

  constructor(scheme: Scheme) {
    this.#scheme = scheme;
    this.current = new WordIndex(scheme);
  }

  has(index: number): boolean {
    const { indexes, departures } = this.current.store;
    const slot = this.#order[this.#find(index)];
    return indexes[slot] === index && departures[slot] === 0;
  }

  add(batch: Batch<T>): void {
    const first = this.#append(batch);
    for (let at = 0; at < batch.items.length; at++) this.#order.push(first + at);
    this.size += batch.items.length;
  }

  update(index: number, item: T, entry: Entry): void {
    const place = this.#find(index);
    const old = this.#order[place];
    this.#order[place] = this.#append(
      { items: [item], entries: [entry], indexes: index },
      lengthOf(this.current.store.entries[old]),
    );
    this.#retire([old]);
  }

  remove(indexes: number[]): void {
    this.size -= indexes.length;
    this.#retire(indexes.map((index) => this.#order[this.#find(index)]));
  }

  contents(): Iterable<Batch<T>> {
    const { store } = this.current;
    return listBatches(store, this.listSlots(), takeSnapshot(store));
  }

  /** In order of index. Some may have departed. */
  listSlots(): number[] {
    return this.#order.slice();
  }

  *settle(isFinal: boolean): Work<void> {
    if (!isFinal) return;
    const { current } = this;
    yield* current.updatePostings(SEARCHES_AHEAD);
    yield* current.holdersIn(undefined).moveTo(takeSnapshot(current.store));
  }

  #find(index: number): number {
    const { indexes } = this.current.store;
    return bisect(this.#order.length - 1, (at) => indexes[this.#order[at]] < index);
  }

  /** Returns the first new slot. */
  #append(batch: Batch<T>, replacedLength = 0): number {
    const { store } = this.current;
    const { items, entries } = batch;
    const first = store.items.length;
    let length = this.#length;
    for (let at = 0; at < entries.length; at++) length += lengthOf(entries[at]);
    if (length - replacedLength > MAX_LENGTH)
      throw new RangeError(
        `items must keep an index by words within ${MAX_LENGTH} code units, but would make it ${length}`,
      );
    try {
      for (let at = 0; at < items.length; at++) store.add(items[at], entries[at], indexAt(batch, at));
    } catch (error) {
      store.truncate(first);
      throw error;
    }
    this.#length = length;
    return first;
  }

  #retire(slots: number[]): void {
    const { store } = this.current;
    for (const slot of slots) {
      store.retire(slot);
      this.#length -= lengthOf(store.entries[slot]);
      this.#waste += lengthOf(store.entries[slot]) + LENGTH_PER_ITEM;
    }
    if (this.#waste <= this.#length + this.size * LENGTH_PER_ITEM) return;
    // It is built aside, so that running out of memory loses no item.
    const cleared = new WordList<T>(this.#scheme);
    for (const batch of this.contents()) cleared.add(batch);
    this.current = cleared.current;
    this.#order = cleared.#order;
    this.#waste = 0;
  }
}
