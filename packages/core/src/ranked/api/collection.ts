// The items of a Finder. They live in the index that its defaults need, and the other is made when a search asks for it.
import { checkList, refuse } from '../../calls/arguments.js';
import { runToEnd, type Work } from '../../calls/slices.js';
import { type Batch, type Entry, indexAt, lengthOf, readOwnText, respellEntry } from '../items/entries.js';
import type { Catalog } from './catalog.js';
import type { Answers, ItemIndex, Request, Way } from './way.js';

/** An index is made from about this much text, in UTF-16 units, between two chances to pause. */
const LENGTH_PER_PAUSE = 20_000;

interface SecondIndex<T> {
  way: Way;
  index: ItemIndex<T>;
  /** What is left to do. Each search that needs the index helps. */
  building: Work<void> | undefined;
  /** How many searches have yet to begin on it. */
  waiting: number;
  failure?: { error: unknown };
}

export class Collection<T> {
  private readonly way: Way;
  readonly index: ItemIndex<T>;
  private second: SecondIndex<T> | undefined;
  private nextIndex = 0;

  constructor(
    /** It may be replaced by one under which the index would be the same. */
    public catalog: Catalog<T>,
    items: Iterable<T>,
    private readonly isLasting: boolean,
  ) {
    this.way = catalog.chooseWay(catalog.defaults);
    this.index = this.way.createIndex(catalog.rules, isLasting);
    this.add(items);
    if (isLasting) runToEnd(this.index.settle());
  }

  get size(): number {
    return this.index.size;
  }

  /** Returns the batch as it was added. */
  add(source: Iterable<T>): Batch<T> {
    checkList('items', source);
    const items = Array.from(source);
    const { readEntry } = this.catalog;
    let entries = items as Entry[];
    // Most lists are read before the engine has compiled this, when a call for each string would take long.
    const keepsStrings = readEntry === readOwnText;
    for (let at = 0; at < items.length; at++) {
      if (keepsStrings && typeof items[at] === 'string') continue;
      const entry = readEntry(items[at], this.nextIndex + at);
      if (entry !== items[at] && entries === items) entries = entries.slice();
      if (entries !== items) entries[at] = entry;
    }
    const respelt = this.respell(this.way, entries);
    // Users' code has run by now, and may itself have added items.
    const batch = { items, entries: respelt, indexes: this.nextIndex };
    if (items.length === 0) return batch;
    this.index.add(batch);
    this.nextIndex += items.length;
    this.changeSecond(({ way, index }) => index.add({ ...batch, entries: this.respell(way, entries) }));
    return batch;
  }

  update(index: number, item: T): void {
    const check = (): unknown => this.index.has(index) || refuse('index', 'that of an item in the Finder', index, true);
    check();
    const entries = this.respell(this.way, [this.catalog.readEntry(item, index)]);
    // Users' code may have changed the list.
    check();
    this.index.update(index, item, entries[0]);
    this.changeSecond((second) => second.index.update(index, item, this.respell(second.way, entries)[0]));
  }

  /** `indexes` are in rising order. Returns how many of them were there. */
  remove(indexes: number[]): number {
    const present = indexes.filter((index) => this.index.has(index));
    if (present.length === 0) return 0;
    this.index.remove(present);
    this.changeSecond(({ index }) => index.remove(present));
    return present.length;
  }

  removeWhere(predicate: (item: T, index: number) => boolean): number {
    const contents = this.index.contents();
    const doomed: number[] = [];
    for (let at = 0; at < contents.items.length; at++)
      if (predicate(contents.items[at], indexAt(contents, at))) doomed.push(indexAt(contents, at));
    // The predicate may have changed the list, so its verdicts are applied by index.
    return this.remove(doomed);
  }

  /** The work answers for the items as they are at this call, whenever it is run. */
  ask<Answer>(request: Request<T>, answer: (answers: Answers<T>) => Work<Answer>): Work<Answer> {
    const way = this.catalog.chooseWay(request.settings);
    const begin = way.prepare(request);
    if (way === this.way) return answer(begin(this.index));
    if (!this.second) {
      const index = way.createIndex<T>(this.catalog.rules, this.isLasting);
      this.second = { way, index, building: this.fill(way, index, this.index.contents(), request.later), waiting: 0 };
    }
    const { second } = this;
    if (!second.building) return answer(begin(second.index));
    second.waiting++;
    return this.askOnceBuilt(second, () => answer(begin(second.index)));
  }

  private *askOnceBuilt<Answer>(second: SecondIndex<T>, begin: () => Work<Answer>): Work<Answer> {
    try {
      while (second.building && !second.building.next().done) yield;
    } catch (error) {
      // The other searches that wait for it must not take it as whole.
      second.failure = { error };
      if (this.second === second) this.second = undefined;
      throw error;
    }
    if (second.failure) throw second.failure.error;
    second.building = undefined;
    second.waiting--;
    return yield* begin();
  }

  private *fill(way: Way, index: ItemIndex<T>, contents: Batch<T>, mayPause: boolean): Work<void> {
    const { items, entries } = contents;
    for (let from = 0, to = 0; from < items.length; from = to) {
      for (let length = 0; to < items.length && (length < LENGTH_PER_PAUSE || !mayPause); to++)
        length += 1 + lengthOf(entries[to]);
      const indexes = Array.from({ length: to - from }, (_, at) => indexAt(contents, from + at));
      index.add({ items: items.slice(from, to), entries: this.respell(way, entries.slice(from, to)), indexes });
      yield;
    }
    yield* index.settle();
  }

  private respell(way: Way, entries: Entry[]): Entry[] {
    // Even with no writer of its own, a way must be rid of what was written for the other.
    if (!this.catalog.rules.spellings.some((spelling) => spelling.write)) return entries;
    const writers = this.catalog.listWriters(way);
    return entries.map((entry) => respellEntry(entry, writers));
  }

  /** The second index is dropped if it cannot follow. The search that next needs it makes it again, or says why not. */
  private changeSecond(change: (second: SecondIndex<T>) => void): void {
    const { second } = this;
    this.second = undefined;
    if (!second || second.building || second.waiting > 0) return;
    try {
      change(second);
      this.second = second;
    } catch {
      // The first index has taken the change, so it must not be reported as failed.
    }
  }
}
