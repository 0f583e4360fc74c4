// A Finder's index for the way to rank that its defaults do not need. It is made when a search first asks for it.
import type { Work } from '../../calls/slices.js';
import { type Batch, type Entry, indexAt, lengthOf } from '../items/entries.js';
import type { Rules } from './options.js';
import { type ItemIndex, LENGTH_PER_ITEM, LENGTH_PER_PAUSE, type Way } from './way.js';

/** What it needs of the Finder's catalog. */
interface Speller {
  rules: Rules;
  respell(way: Way, entry: Entry): Entry;
}

export class SecondIndex<T> {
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
    contents: Batch<T>,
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

  add(batch: Batch<T>): this | undefined {
    return this.follow(() => this.append(batch));
  }

  update(index: number, item: T, entry: Entry): this | undefined {
    return this.follow(() => this.index.update(index, item, this.catalog.respell(this.way, entry)));
  }

  remove(indexes: number[]): this | undefined {
    return this.follow(() => this.index.remove(indexes));
  }

  /** Gives itself if it could follow the change. If not, the search that next needs it makes it again, or says why not. */
  private follow(change: () => void): this | undefined {
    if (this.building || this.waiting > 0) return undefined;
    try {
      change();
      return this;
    } catch {
      // The first index has taken the change, so it must not be reported as failed.
      return undefined;
    }
  }

  private append(batch: Batch<T>): void {
    this.index.add({ ...batch, entries: batch.entries.map((entry) => this.catalog.respell(this.way, entry)) });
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

  private *fill(contents: Batch<T>, mayPause: boolean): Work<void> {
    const { items, entries } = contents;
    for (let from = 0, to = 0; from < items.length; from = to) {
      for (let length = 0; to < items.length && (length < LENGTH_PER_PAUSE || !mayPause); to++)
        length += LENGTH_PER_ITEM + lengthOf(entries[to]);
      const indexes = Array.from({ length: to - from }, (_, at) => indexAt(contents, from + at));
      this.append({ items: items.slice(from, to), entries: entries.slice(from, to), indexes });
      yield* this.index.settle(false);
      yield;
    }
    yield* this.index.settle(true);
  }
}
