// From an item to the texts that are searched.
import { checkFraction, isFraction, refuse } from '../calls/arguments.js';
import { HIDDEN, ROLE_SHIFT } from '../kernel/contract/job.js';
import { NO_BOOST } from '../kernel/contract/weights.js';
import type { KeyReader } from './keys.js';
import { type Respelling, respell, type Writers } from './respell.js';
import type { Spelling } from './spelling.js';

import { forEachValue, toList, toText } from './values.js';

export interface EntryField {
  /** Missing if the text is the item's own. */
  key: string | undefined;
  text: string;
  /** As in a pack. */
  traits: number;
  /** Which of the key's values it is, or -1 if the key gave no array. */
  at: number;
  /** If set, this is a hidden field, which follows the one whose text it spells. */
  respelling: Respelling | undefined;
}

/** An item's texts as they were when it was added: at least one. */
export type Entry = string | EntryField[];

export type ReadEntry<T> = (item: T, index: number) => Entry;

export function readOwnText(item: unknown, index: number): string {
  return (
    toText(item) ??
    refuse(`item ${index}`, 'a string, a number, a Date, a URL, null or undefined (to search objects, pass keys)', item)
  );
}

function readFields<T>(keys: KeyReader<T>[], item: T, index: number, boostCost: number): EntryField[] {
  const fields: EntryField[] = [];
  keys.forEach(({ name, get }, number) => {
    const found = get(item);
    const list = toList(found);
    const traits = ((2 * number) << ROLE_SHIFT) | boostCost;
    let at = -1;
    forEachValue(list ?? [found], (value) => {
      at++;
      const text =
        toText(typeof value === 'boolean' ? String(value) : value) ??
        refuse(
          `${name} of item ${index}`,
          'a string, a number, a Date, a URL, or an array or Set of these (for anything else, give the key a get function)',
          value,
        );
      if (text !== '') fields.push(toField(name, text, traits, list ? at : -1));
    });
  });
  // A copy has no room to spare.
  return fields.length > 0 ? fields.slice() : [toField(keys[0].name, '', boostCost)];
}

function toField(key: string | undefined, text: string, traits: number, at = -1): EntryField {
  return { key, text, traits, at, respelling: undefined };
}

function addRespellings(entry: Entry, spellings: readonly Spelling[], writers: Writers | undefined): Entry {
  const visible = typeof entry === 'string' ? [toField(undefined, entry, 0)] : entry;
  const fields: EntryField[] = [];
  for (const field of visible) {
    fields.push(field);
    for (const respelling of respell(field.text, spellings, writers))
      fields.push({ ...field, traits: field.traits | (HIDDEN << ROLE_SHIFT), respelling });
  }
  return fields.length > visible.length ? fields.slice() : entry;
}

export function createEntryReader<T>(
  keys: KeyReader<T>[],
  boost: ((item: T) => number) | undefined,
  spellings: readonly Spelling[],
  writers?: Writers,
): ReadEntry<T> {
  const writes = spellings.some((spelling) => spelling.write);
  if (keys.length === 0 && !boost && !writes) return readOwnText;
  return (item, index) => {
    const lift = boost ? boost(item) : 1;
    if (typeof lift !== 'number' || !isFraction(lift)) checkFraction(`boost of item ${index}`, lift);
    const boostCost = Math.round(NO_BOOST * (1 - lift));
    let entry: Entry = keys.length > 0 ? readFields(keys, item, index, boostCost) : readOwnText(item, index);
    if (typeof entry === 'string' && boostCost > 0) entry = [toField(undefined, entry, boostCost)];
    return writes ? addRespellings(entry, spellings, writers) : entry;
  };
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
