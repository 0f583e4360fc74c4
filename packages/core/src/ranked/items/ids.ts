// Which item of a Finder has which id.
import { refuse } from '../../calls/arguments.js';
import { createPathReader } from './paths.js';

export type Id = string | number;
/** A dotted path, or a function. */
export type IdOption<T> = string | ((item: T) => unknown);

export class Ids<T> {
  /** `number` is what an error calls the item. */
  readonly read: (item: T, number: number) => Id;
  readonly #indexes = new Map<Id, number>();
  /** By index, with holes. The id is the one that the item had when it came in. */
  readonly #ids: Id[] = [];
  readonly #items: T[] = [];

  constructor(option: IdOption<T>) {
    const get = typeof option === 'string' ? createPathReader(option) : option;
    this.read = (item, number) => {
      const id = get(item);
      return typeof id === 'string' || typeof id === 'number'
        ? id
        : refuse(`id of item ${number}`, 'a string or a number', id);
    };
  }

  indexOf(id: Id): number | undefined {
    return this.#indexes.get(id);
  }

  get(id: Id): T | undefined {
    return this.#items[this.#indexes.get(id) ?? -1];
  }

  /** Gives each id that is new the next index from `first`, and its item. */
  assign(ids: Id[], items: T[], first: number): { indexes: number[]; isNew: boolean[] } {
    const isNew: boolean[] = [];
    let next = first;
    const indexes = ids.map((id, at) => {
      const known = this.#indexes.get(id);
      isNew.push(known === undefined);
      if (known === undefined) this.set(next, id, items[at]);
      return known ?? next++;
    });
    return { indexes, isNew };
  }

  set(index: number, id: Id, item: T): void {
    if (index < this.#ids.length && this.#ids[index] !== id) this.#indexes.delete(this.#ids[index]);
    this.#indexes.set(id, index);
    this.#ids[index] = id;
    this.#items[index] = item;
  }

  forget(index: number): void {
    this.#indexes.delete(this.#ids[index]);
    // An engine stores an array that is mostly holes as a table, so a list that keeps changing does not grow.
    delete this.#ids[index];
    delete this.#items[index];
  }
}
