// Which texts of an item are searched.
import {
  type Check,
  checkFunction,
  checkOptions,
  checkString,
  numberThat,
  oneOf,
  refuse,
} from '../../calls/arguments.js';
import { createPathReader, listParents } from './paths.js';

/** A term is a subsequence; or the starts of neighbouring words, run together; or unbroken. */
export type Matching = 'subsequence' | 'words' | 'substring';

/** The dotted paths into `T`, five deep. Arrays and Sets on the way are stepped through. */
export type KeyPath<T, Depth extends unknown[] = []> = unknown extends T
  ? string
  : Depth['length'] extends 5
    ? string
    : T extends string | number | bigint | boolean | symbol | null | undefined | ((...parameters: never[]) => unknown)
      ? never
      : T extends readonly (infer Element)[] | ReadonlySet<infer Element>
        ? KeyPath<Element, [...Depth, 0]> | `${number}` | `${number}.${KeyPath<Element, [...Depth, 0]>}`
        : { [K in keyof T & (string | number)]-?: `${K}` | `${K}.${KeyPath<T[K], [...Depth, 0]>}` }[keyof T &
            (string | number)];

export interface KeyOptions {
  /** Default 1. */
  weight?: number | undefined;
  /** Default: the Finder's. */
  matching?: Matching | undefined;
  /** With 0 the key forgives no slip and no other form of a word, whatever the search allows in the others. */
  typos?: 0 | undefined;
}

/** In a plain `const`, names and a `matching` are only known to be strings. They are let through, and checked when used. */
type WidenedKey<T, Name> =
  | Name
  | {
      name: Name;
      get?: ((item: T) => unknown) | undefined;
      weight?: number | undefined;
      matching?: string | undefined;
      typos?: number | undefined;
    };

/** A field to search: a path, or a name with a getter. */
export type Key<T, Name extends string = never> =
  | KeyPath<T>
  | (string extends Name ? WidenedKey<T, Name> : never)
  | ({ name: KeyPath<T>; get?: undefined } & KeyOptions)
  | ({ name: string; get: (item: T) => unknown } & KeyOptions);

export interface KeyReader<T> {
  name: string;
  get: (item: T) => unknown;
  weight: number;
  matching: Matching | undefined;
  typos: 0 | undefined;
  /** Whether another key goes on from this one. A value that is not text is then left to that key, and not refused. */
  isParent: boolean;
}

export const checkMatching: Check = /* @__PURE__ */ oneOf('subsequence', 'words', 'substring');

const checkWeight = /* @__PURE__ */ numberThat('a finite number above 0', (value) => value > 0 && value < Infinity);

function toKeyReader<T>(key: unknown, at: number): KeyReader<T> {
  if (typeof key !== 'string') {
    if (typeof key !== 'object' || !key) refuse(`keys[${at}]`, 'a string or an object with a name', key);
    checkOptions(
      key,
      { name: checkString, get: checkFunction, weight: checkWeight, matching: checkMatching, typos: oneOf(0) },
      `keys[${at}]`,
    );
    checkString(`keys[${at}].name`, (key as KeyReader<T>).name);
  }
  const {
    name,
    get,
    weight = 1,
    matching,
    typos,
  } = (typeof key === 'string' ? { name: key } : key) as Partial<KeyReader<T>> & { name: string };
  return { name, weight, matching, typos, get: get ?? createPathReader(name), isParent: false };
}

export function toKeyReaders<T>(keys: readonly unknown[]): KeyReader<T>[] {
  const readers = Array.from(keys, toKeyReader<T>);
  const parents = listParents(readers.map(({ name }) => name));
  for (const reader of readers) reader.isParent = parents.has(reader.name);
  return readers;
}

export interface SearchedKey {
  /** Missing if the text is the item's own. */
  name: string | undefined;
  /** The weight of the heaviest key that is searched, over this one's. */
  timesLighter: number;
  matching: Matching;
  typos: 0 | undefined;
}

/** By the number of the key. One that `only` leaves out is `undefined`. */
export type SearchedKeys = (SearchedKey | undefined)[];

/** With no keys, an item's own text is the one key. */
export function chooseKeys<T>(keys: KeyReader<T>[], usual: Matching, only?: readonly string[]): SearchedKeys {
  for (const name of only ?? []) {
    if (keys.some((key) => key.name === name)) continue;
    const known = keys.map((key) => key.name).join(', ') || 'there are none';
    refuse('each of only', `the name of a key (${known})`, name, typeof name === 'string');
  }
  if (keys.length === 0) return [{ name: undefined, timesLighter: 1, matching: usual, typos: undefined }];
  const isChosen = (key: KeyReader<T>): boolean => !only || only.includes(key.name);
  const heaviest = keys.reduce((most, key) => (isChosen(key) ? Math.max(most, key.weight) : most), 0);
  return keys.map((key) =>
    isChosen(key) ? { ...key, timesLighter: heaviest / key.weight, matching: key.matching ?? usual } : undefined,
  );
}
