// From an item to the texts that are searched.
import { checkFraction, isFraction, refuse } from '../../calls/arguments.js';
import { type Respelling, respell } from '../spelling/respell.js';
import type { Spelling } from '../spelling/spelling.js';
import type { KeyReader } from './keys.js';
import { forEachValue, toList, toText } from './values.js';

export interface EntryField {
  /** Missing if the text is the item's own. */
  key: string | undefined;
  keyNumber: number;
  text: string;
  /** Which of the key's values it is, or -1 if the key gave no array. */
  at: number;
  /** The item's. */
  boost: number;
  /** If set, this is a hidden field, which follows the one whose text it spells. */
  respelling: Respelling | undefined;
}

/** An item's texts as they were when it was added: at least one. */
export type Entry = string | EntryField[];

export type ReadEntry<T> = (item: T, index: number) => Entry;

export interface Numbered {
  /** Each item's index, or the first one's if they follow on from it. */
  indexes: number[] | number;
}

/** Items in order of adding. */
export interface Batch<T> extends Numbered {
  items: T[];
  /** The very array of the items, if they are their own entries. */
  entries: Entry[];
}

export function indexAt(batch: Numbered, slot: number): number {
  return typeof batch.indexes === 'number' ? batch.indexes + slot : batch.indexes[slot];
}

export function readOwnText(item: unknown, index: number): string {
  return (
    toText(item) ??
    refuse(`item ${index}`, 'a string, a number, a Date, a URL, null or undefined (to search objects, pass keys)', item)
  );
}

export function toField(text: string, boost = 1, key?: string, keyNumber = 0, at = -1): EntryField {
  return { key, keyNumber, text, at, boost, respelling: undefined };
}

function readFields<T>(keys: KeyReader<T>[], item: T, index: number, boost: number): EntryField[] {
  const fields: EntryField[] = [];
  const addValue = (value: unknown, keyNumber: number, at: number): void => {
    const { name, isParent } = keys[keyNumber];
    const text =
      toText(typeof value === 'boolean' ? String(value) : value) ??
      (isParent && !toList(value) ? '' : undefined) ??
      refuse(
        `${name} of item ${index}`,
        'a string, a number, a Date, a URL, or an array or Set of these (for anything else, give the key a get function)',
        value,
      );
    if (text !== '') fields.push(toField(text, boost, name, keyNumber, at));
  };
  for (let keyNumber = 0; keyNumber < keys.length; keyNumber++) {
    const { get } = keys[keyNumber];
    const found = get(item);
    const list = toList(found);
    let at = 0;
    if (list) forEachValue(list, (value) => addValue(value, keyNumber, at++));
    else addValue(found, keyNumber, -1);
  }
  // An array that was pushed to has room to spare, and a copy has none.
  return fields.length > 0 ? fields.slice() : [toField('', boost, keys[0].name)];
}

export function createEntryReader<T>(keys: KeyReader<T>[], boostOf: ((item: T) => number) | undefined): ReadEntry<T> {
  if (keys.length === 0 && !boostOf) return readOwnText;
  return (item, index) => {
    const boost = boostOf ? boostOf(item) : 1;
    if (typeof boost !== 'number' || !isFraction(boost)) checkFraction(`boost of item ${index}`, boost);
    if (keys.length > 0) return readFields(keys, item, index, boost);
    return boost < 1 ? [toField(readOwnText(item, index), boost)] : readOwnText(item, index);
  };
}

export function boostOf(entry: Entry): number {
  return typeof entry === 'string' ? 1 : entry[0].boost;
}

export function fieldsOf(entry: Entry): EntryField[] {
  return typeof entry === 'string' ? [toField(entry)] : entry;
}

/** The entry with the hidden fields that these spellings write, in place of any that it had. */
export function respellEntry(entry: Entry, spellings: readonly Spelling[]): Entry {
  const given = fieldsOf(entry);
  const fields: EntryField[] = [];
  for (const field of given) {
    if (field.respelling) continue;
    fields.push(field);
    for (const respelling of respell(field.text, spellings)) fields.push({ ...field, respelling });
  }
  return fields.length === given.length && !fields.some((field) => field.respelling) ? entry : fields.slice();
}

function textOf(field: EntryField): string {
  return field.respelling ? field.respelling.pieces.join('') : field.text;
}

export function textsOf(entry: Entry): string[] {
  return typeof entry === 'string' ? [entry] : entry.map(textOf);
}

/** In UTF-16 units. */
export function lengthOf(entry: Entry): number {
  return typeof entry === 'string' ? entry.length : entry.reduce((sum, field) => sum + textOf(field).length, 0);
}
