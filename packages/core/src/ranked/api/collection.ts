// The items of a Finder. They live in the index that its defaults need.
import { checkList, refuse } from '../../calls/arguments.js';
import { runToEnd, type Work } from '../../calls/slices.js';
import { type Entry, indexAt, type Numbered, readOwnText } from '../items/entries.js';
import { type Id, type IdOption, Ids } from '../items/ids.js';
import type { Catalog, Engine } from './catalog.js';
import type { Answers, Editable, ItemIndex, Request, Way } from './way.js';

/** Items that have been read, so that none of the user's code is left to run. */
export interface Arrivals<T> {
  items: T[];
  entries: Entry[];
  ids: Id[];
}

export interface ListEngine extends Engine {
  Collection: typeof Collection;
}

export class Collection<T> {
  protected readonly way: Way;
  readonly index: ItemIndex<T>;
  readonly ids: Ids<T> | undefined;
  #nextIndex = 0;

  constructor(
    /** It may be replaced by one under which the index would be the same. */
    public catalog: Catalog<T>,
    items: Iterable<T>,
    isLasting: boolean,
    id?: IdOption<T>,
  ) {
    if (id !== undefined) this.ids = new Ids(id);
    this.way = catalog.chooseWay(catalog.defaults);
    this.index = this.way.createIndex(catalog.rules, isLasting);
    this.add(items);
    if (isLasting) runToEnd(this.index.settle(true));
  }

  get size(): number {
    return this.index.size;
  }

  add(source: Iterable<T>): Numbered & { items: T[] } {
    checkList('items', source);
    const items = Array.from(source);
    const { catalog, ids } = this;
    let entries = items as Entry[];
    // Most lists are read before the engine has compiled this, when a call for each string would take long.
    const keepsStrings = catalog.readEntry === readOwnText && !catalog.hasWriters;
    for (let at = 0; at < items.length; at++) {
      if (keepsStrings && typeof items[at] === 'string') continue;
      const entry = this.read(items[at], this.#nextIndex + at);
      if (entry !== items[at] && entries === items) entries = entries.slice();
      if (entries !== items) entries[at] = entry;
    }
    return { items, indexes: this.insert({ items, entries, ids: ids ? items.map(ids.read) : [] }) };
  }

  /** `number` is what an error calls the item. */
  read(item: T, number: number): Entry {
    return this.catalog.respell(this.way, this.catalog.readEntry(item, number));
  }

  /** Gives their indexes. An item whose id is there, or comes earlier among them, replaces that item. */
  insert({ items, entries, ids }: Arrivals<T>): Numbered['indexes'] {
    const first = this.#nextIndex;
    if (!this.ids) {
      this.#append(items, entries);
      return first;
    }
    const { indexes, isNew } = this.ids.assign(ids, items, first);
    const onlyNew = <Value>(values: Value[]): Value[] => values.filter((_, at) => isNew[at]);
    try {
      this.#append(onlyNew(items), onlyNew(entries));
    } catch (error) {
      for (const index of onlyNew(indexes)) this.ids.forget(index);
      throw error;
    }
    for (let at = 0; at < items.length; at++)
      if (!isNew[at]) this.#replace(indexes[at], items[at], entries[at], ids[at]);
    return indexes;
  }

  update(index: number, item: T): void {
    const check = (): unknown => this.index.has(index) || refuse('index', 'that of an item in the Finder', index, true);
    check();
    const [entry, id] = [this.read(item, index), this.ids?.read(item, index)];
    // Users' code may have changed the list.
    check();
    if (id !== undefined && (this.ids?.indexOf(id) ?? index) !== index) refuse('id', "no other item's", id, true);
    this.#replace(index, item, entry, id);
  }

  /** `indexes` are in rising order. Returns how many of them were there. */
  remove(indexes: number[]): number {
    const present = indexes.filter((index) => this.index.has(index));
    if (present.length === 0) return 0;
    this.edit((index) => index.remove(present));
    for (const index of present) this.ids?.forget(index);
    return present.length;
  }

  removeWhere(predicate: (item: T, index: number) => boolean): number {
    const doomed: number[] = [];
    for (const batch of this.index.contents())
      for (let at = 0; at < batch.items.length; at++)
        if (predicate(batch.items[at], indexAt(batch, at))) doomed.push(indexAt(batch, at));
    // The predicate may have changed the list, so its verdicts are applied by index.
    return this.remove(doomed);
  }

  settle(isFinal: boolean): Work<void> {
    return this.index.settle(isFinal);
  }

  /** The work answers for the items as they are at this call, whenever it is run. */
  ask<Answer>(request: Request<T>, answer: (answers: Answers<T>) => Work<Answer>): Work<Answer> {
    return answer(this.way.prepare(request)(this.index));
  }

  protected edit(change: (index: Editable<T>) => void): void {
    change(this.index);
  }

  #append(items: T[], entries: Entry[]): void {
    if (items.length === 0) return;
    this.edit((index) => index.add({ items, entries, indexes: this.#nextIndex }));
    this.#nextIndex += items.length;
  }

  #replace(index: number, item: T, entry: Entry, id: Id | undefined): void {
    this.edit((list) => list.update(index, item, entry));
    if (id !== undefined) this.ids?.set(index, id, item);
  }
}
