// The index by words: a store, and what it takes to change one and to search it again and again.
import { bisect } from '../../../arrays/bisect.js';
import type { Work } from '../../../calls/slices.js';
import type { Scheme } from '../../api/options.js';
import type { ItemIndex } from '../../api/way.js';
import { type Batch, type Entry, indexAt, lengthOf } from '../../items/entries.js';
import type { Room } from '../find/bounds.js';
import type { Meanings } from '../match/meanings.js';
import { NO_POSTINGS, type Postings, post } from './postings.js';
import { Store } from './store.js';

/** In UTF-16 units. Offsets and counts then fit their arrays, even with as much again waiting to be cleared out. */
const MAX_LENGTH = 2 ** 28;
/** Each item counts as this much more text when it is decided whether to clear out. */
const LENGTH_PER_ITEM = 16;
/** Posting a token takes about as long as scanning it so many times. */
const SCANS_PER_POSTING = 8;

/** A store, with what searches have made of it. A list that is cleared out starts a new one, and searches keep the old. */
export class Shelf<T> {
  readonly store: Store<T>;
  postings: Postings = NO_POSTINGS;
  /** What the last query's words may mean. The next one mostly differs in its last word only. */
  meanings = new Map<string, Meanings>();
  spareRoom: Room | undefined;
  private scanned = 0;

  constructor(scheme: Scheme) {
    this.store = new Store(scheme);
  }

  /** Is told that a search will look for so many things. It posts anew once scanning has cost as much as that would. */
  *prepare(scans: number): Work<void> {
    const { tokenCount } = this.store;
    if (tokenCount === this.postings.tokens.length) return;
    this.scanned += scans * (tokenCount - this.postings.tokens.length);
    if (this.scanned < SCANS_PER_POSTING * tokenCount) return;
    this.scanned = 0;
    this.postings = yield* post(this.store);
  }
}

export class WordList<T> implements ItemIndex<T> {
  size = 0;
  shelf: Shelf<T>;
  /** The latest slot of each item, removed or not, in order of index. */
  private order: number[] = [];
  private length = 0;
  private waste = 0;

  constructor(private readonly scheme: Scheme) {
    this.shelf = new Shelf(scheme);
  }

  has(index: number): boolean {
    const { indexes, departures } = this.shelf.store;
    const slot = this.order[this.find(index)];
    return indexes[slot] === index && departures[slot] === 0;
  }

  add(batch: Batch<T>): void {
    const first = this.append(batch);
    for (let at = 0; at < batch.items.length; at++) this.order.push(first + at);
    this.size += batch.items.length;
  }

  update(index: number, item: T, entry: Entry): void {
    const place = this.find(index);
    const old = this.order[place];
    this.order[place] = this.append(
      { items: [item], entries: [entry], indexes: index },
      lengthOf(this.shelf.store.entries[old]),
    );
    this.retire([old]);
  }

  remove(indexes: number[]): void {
    this.size -= indexes.length;
    this.retire(indexes.map((index) => this.order[this.find(index)]));
  }

  contents(): Batch<T> {
    const { items, entries, indexes, departures } = this.shelf.store;
    const slots = this.order.filter((slot) => departures[slot] === 0);
    return {
      items: slots.map((slot) => items[slot]),
      entries: slots.map((slot) => entries[slot]),
      indexes: slots.map((slot) => indexes[slot]),
    };
  }

  /** In order of index. Some may have departed. */
  listSlots(): number[] {
    return this.order.slice();
  }

  *settle(): Work<void> {
    this.shelf.store.trim();
    yield* this.shelf.prepare(Infinity);
  }

  private find(index: number): number {
    const { indexes } = this.shelf.store;
    return bisect(this.order.length - 1, (at) => indexes[this.order[at]] < index);
  }

  /** Returns the first new slot. */
  private append(batch: Batch<T>, replacedLength = 0): number {
    const { store } = this.shelf;
    const { items, entries } = batch;
    const first = store.items.length;
    let length = this.length;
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
    this.length = length;
    return first;
  }

  private retire(slots: number[]): void {
    const { store } = this.shelf;
    for (const slot of slots) {
      store.departures[slot] = ++store.departed;
      this.length -= lengthOf(store.entries[slot]);
      this.waste += lengthOf(store.entries[slot]) + LENGTH_PER_ITEM;
    }
    if (this.waste <= this.length + this.size * LENGTH_PER_ITEM) return;
    const contents = this.contents();
    const shelf = new Shelf<T>(this.scheme);
    this.order = contents.items.map((item, at) => shelf.store.add(item, contents.entries[at], indexAt(contents, at)));
    this.shelf = shelf;
    this.waste = 0;
  }
}
