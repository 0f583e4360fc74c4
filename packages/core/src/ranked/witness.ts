import type { Catalog } from './catalog.js';
import { toList, toText } from './values.js';

/** Deeper lists are refused when the items are read. */
const DEEPEST_LIST = 10;
/** Marks the ends of a list of values. No value is equal to it. */
const LIST = {};

/** Everything that an index was made from, to tell whether it would be made the same again. */
export class Witness {
  private readonly items: unknown[] = [];
  private readonly values: unknown[] = [];
  private size = 0;
  private isSame = false;

  /** Takes note of the items and options, and says whether they are as they were the last time. */
  observe<T>({ rules, keys, boost }: Catalog<T>, items: T[]): boolean {
    const known = this.items;
    const count = items.length;
    this.size = 0;
    this.isSame = known.length === count;
    for (const value of [rules.paths, rules.ignoreDiacritics, !boost, keys.length]) this.note(value);
    for (const { name } of keys) this.note(name);
    for (const { write, syllabic } of rules.spellings)
      if (write) for (const value of [write, syllabic]) this.note(value);
    for (let at = 0; at < count; at++) {
      const item = items[at];
      // Telling 0 from -0 and NaN from itself only matters where two items seem to differ, or are zeros.
      if (known[at] !== item || item === 0) {
        this.isSame &&= Object.is(known[at], item);
        known[at] = item;
      }
      if (boost) this.note(boost(item));
      for (let key = 0; key < keys.length; key++) this.noteValue(keys[key].get(item), 0);
      if (keys.length === 0 && typeof item === 'object') this.noteValue(item, 0);
    }
    known.length = count;
    this.isSame &&= this.values.length === this.size;
    this.values.length = this.size;
    return this.isSame;
  }

  private note(value: unknown): void {
    if (this.values[this.size] !== value || this.size === this.values.length) {
      this.isSame &&= Object.is(this.values[this.size], value) && this.size < this.values.length;
      this.values[this.size] = value;
    }
    this.size++;
  }

  /** A list or a Date may have been changed in place. */
  private noteValue(value: unknown, depth: number): void {
    const list = depth < DEEPEST_LIST ? toList(value) : undefined;
    if (!list) {
      this.note(typeof value === 'object' ? (toText(value) ?? value) : value);
      return;
    }
    this.note(LIST);
    this.note(list.length);
    for (let at = 0; at < list.length; at++) this.noteValue(list[at], depth + 1);
  }
}
