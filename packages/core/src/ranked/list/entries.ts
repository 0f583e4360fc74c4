// From an item to the texts that are searched.
import { checkFraction, checkFunction, checkOptions, checkString, refuse } from '../../calls/arguments.js';
import { HALF_WEIGHT, LIGHTEST_KEY, NO_BOOST } from '../../kernel/contract/weights.js';
import type { FinderOptions, Key } from '../options.js';

export interface EntryField {
  /** Missing if the text is the item's own. */
  key: string | undefined;
  text: string;
  surcharge: number;
}

/** An item's texts as they were when it was added: at least one. */
export type Entry = string | EntryField[];

export type ReadEntry<T> = (item: T, index: number) => Entry;

interface FieldReader<T> {
  name: string;
  get: (item: T) => unknown;
  weight: number;
}

function checkWeight(name: string, value: unknown): void {
  if (typeof value !== 'number' || !(value > 0 && value < Infinity)) {
    refuse(name, 'a finite number above 0', value, typeof value === 'number');
  }
}

function follow(value: unknown, path: string[], step: number): unknown {
  if (step === path.length || value === null || value === undefined) return value;
  if (Array.isArray(value) && !/^\d+$/.test(path[step])) return value.map((element) => follow(element, path, step));
  return follow((value as Record<string, unknown>)[path[step]], path, step + 1);
}

function toFieldReader<T>(key: Key<T>, at: number): FieldReader<T> {
  if (typeof key !== 'string') {
    if (typeof key !== 'object' || !key) refuse(`keys[${at}]`, 'a string or an object with a name', key);
    checkOptions(key, { name: checkString, get: checkFunction, weight: checkWeight }, `keys[${at}]`);
    checkString(`keys[${at}].name`, (key as FieldReader<T>).name);
  }
  const {
    name,
    get,
    weight = 1,
  } = (typeof key === 'string' ? { name: key } : key) as Partial<FieldReader<T>> & { name: string };
  const path = name.split('.');
  // A property may have a dot in its own name, as the columns of a table often do.
  const own = (item: T): unknown => (path.length > 1 ? (item as Record<string, unknown> | null)?.[name] : undefined);
  return { name, weight, get: get ?? ((item) => own(item) ?? follow(item, path, 0)) };
}

function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  return value === null || value === undefined ? '' : undefined;
}

function readOwnText(item: unknown, index: number): string {
  return (
    toText(item) ??
    refuse(`item ${index}`, 'a string, a number, null or undefined (to search objects, pass keys)', item)
  );
}

function readFields<T>(keys: readonly Key<T>[]): (item: T, index: number, surcharge: number) => EntryField[] {
  const readers = Array.from(keys, toFieldReader);
  const heaviest = Math.max(...readers.map((reader) => reader.weight));
  const weightCosts = readers.map(({ weight }) =>
    Math.min(LIGHTEST_KEY, Math.ceil(HALF_WEIGHT * Math.log2(heaviest / weight))),
  );
  return (item, index, surcharge) => {
    const fields: EntryField[] = [];
    readers.forEach(({ name, get }, at) => {
      const found = get(item);
      for (const value of Array.isArray(found) ? found.flat(8) : [found]) {
        const text =
          toText(value) ??
          refuse(`${name} of item ${index}`, 'a string, a number, null, undefined or an array of these', value);
        if (text !== '') fields.push({ key: name, text, surcharge: surcharge + weightCosts[at] });
      }
    });
    return fields.length > 0 ? fields.slice() : [{ key: readers[0].name, text: '', surcharge }];
  };
}

export function createEntryReader<T>({ keys, boost }: FinderOptions<T>): ReadEntry<T> {
  const fieldsOf = keys && readFields(keys);
  if (!fieldsOf && !boost) return readOwnText;
  return (item, index) => {
    const lift = boost ? boost(item) : 1;
    if (typeof lift !== 'number' || !(lift >= 0 && lift <= 1)) checkFraction(`boost of item ${index}`, lift);
    const surcharge = Math.round(NO_BOOST * (1 - lift));
    return fieldsOf
      ? fieldsOf(item, index, surcharge)
      : [{ key: undefined, text: readOwnText(item, index), surcharge }];
  };
}

export function textsOf(entry: Entry): string[] {
  return typeof entry === 'string' ? [entry] : entry.map((field) => field.text);
}

/** In UTF-16 units. */
export function lengthOf(entry: Entry): number {
  return typeof entry === 'string' ? entry.length : entry.reduce((sum, field) => sum + field.text.length, 0);
}
