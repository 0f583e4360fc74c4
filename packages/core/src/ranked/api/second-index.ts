// A Finder's index for the way to rank that its defaults do not need. It is made when a search first asks for it.
import type { Work } from '../../calls/slices.js';
import { type Batch, type Entry, indexAt, lengthOf } from '../items/entries.js';
import type { Rules } from './options.js';
import { type Editable, type ItemIndex, LENGTH_PER_ITEM, LENGTH_PER_PAUSE, type Way } from './way.js';

/** What it needs of the Finder's catalog. */
interface Speller {
  rules: Rules;
  respell(way: Way, entry: Entry): Entry;
}

export class SecondIndex<T> implements Editable<T> {
  readonly index: ItemIndex<T>;
  /** Once it is set, the index must not be used again. */
  failure: { error: unknown } | undefined;
  /** What is left to do. Each search that needs the index helps. */
  private building: Work<void> | undefined;
  /** How many searches have yet to begin on it. */
  private waiting = 0;

  constructor(
    private readonly catalog: Speller,
    private readonly way: Way,
    contents: Iterable<Batch<T>>,
    mayPause: boolean,
  ) {
    this.index = way.createIndex(catalog.rules, true);
    this.building = this.fill(contents, mayPause);
  }

  ask<Answer>(begin: (index: ItemIndex<T>) => Work<Answer>): Work<Answer> {
    if (!this.building) return begin(this.index);
    this.waiting++;
    return this.askOnceBuilt(begin);
  }

  /** Says whether it could follow the change. If not, the search that next needs it makes it again, or says why not. */
  follow(change: (index: Editable<T>) => void): boolean {
    if (this.building || this.waiting > 0) return false;
    try {
      change(this);
      return true;
    } catch {
      // The first index has taken the change, so it must not be reported as failed.
      return false;
    }
  }

  add(batch: Batch<T>): void {
    this.index.add({ ...batch, entries: batch.entries.map((entry) => this.catalog.respell(this.way, entry)) });
  }

  update(index: number, item: T, entry: Entry): void {
    this.index.update(index, item, this.catalog.respell(this.way, entry));
  }

  remove(indexes: number[]): void {
    this.index.remove(indexes);
  }

  private *askOnceBuilt<Answer>(begin: (index: ItemIndex<T>) => Work<Answer>): Work<Answer> {
    try {
      while (this.building && !this.building.next().done) yield;
    } catch (error) {
      // The other searches that wait for it must not take it as whole.
      this.failure = { error };
    }
    if (this.failure) throw this.failure.error;
    this.building = undefined;
    this.waiting--;
    return yield* begin(this.index);
  }

  private *fill(contents: Iterable<Batch<T>>, mayPause: boolean): Work<void> {
    for (const batch of contents) {
      if (mayPause) yield* this.addInParts(batch);
      else if (batch.items.length > 0) this.add(batch);
    }
    yield* this.index.settle(true);
  }

  private *addInParts(batch: Batch<T>): Work<void> {
    const { items, entries } = batch;
    for (let from = 0, to = 0; from < items.length; from = to) {
      for (let length = 0; to < items.length && length < LENGTH_PER_PAUSE; to++)
        length += LENGTH_PER_ITEM + lengthOf(entries[to]);
      const indexes = Array.from({ length: to - from }, (_, at) => indexAt(batch, from + at));
      this.add({ items: items.slice(from, to), entries: entries.slice(from, to), indexes });
      yield* this.index.settle(false);
      yield;
    }
  }
}
