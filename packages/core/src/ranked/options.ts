import {
  type Check,
  checkBoolean,
  checkCount,
  checkFraction,
  checkFunction,
  oneOf,
  refuse,
} from '../calls/arguments.js';
import { TEXT_OPTIONS, type TextOptions } from '../calls/text-options.js';
import type { Scheme } from './list/packer.js';

type Leaf = string | number | bigint | boolean | symbol | null | undefined | ((...parameters: never[]) => unknown);

/** The dotted paths into `T`, five deep. Arrays on the way are stepped through. */
export type KeyPath<T, Depth extends unknown[] = []> = unknown extends T
  ? string
  : Depth['length'] extends 5
    ? string
    : T extends Leaf
      ? never
      : T extends readonly (infer Element)[]
        ? KeyPath<Element, [...Depth, 0]> | `${number}` | `${number}.${KeyPath<Element, [...Depth, 0]>}`
        : { [K in keyof T & (string | number)]-?: `${K}` | `${K}.${KeyPath<T[K], [...Depth, 0]>}` }[keyof T &
            (string | number)];

/** A field to search: a path, or a name with a getter. A field's weight is 1 unless it is given. */
export type Key<T> =
  | KeyPath<T>
  | { name: KeyPath<T>; get?: undefined; weight?: number | undefined }
  | { name: string; get: (item: T) => unknown; weight?: number | undefined };

export interface MatchingOptions {
  /** `'smart'` ignores case in each term that has no capital. Default `'ignore'`. */
  case?: TextOptions['case'];
  /** Default `'ignore'`. */
  diacritics?: TextOptions['diacritics'];
  /** With `'path'` the file name counts most, and `/` equals `\`. Default `'text'`. */
  scheme?: 'text' | 'path' | undefined;
}

export interface FinderOptions<T> extends MatchingOptions {
  keys?: readonly Key<T>[] | undefined;
  /** From 0 to 1, read when the item is added. It reorders matches of similar quality. */
  boost?: ((item: T) => number) | undefined;
}

export interface QueryOptions {
  /** How many characters of the query may go unmatched. `'auto'` is 1 from four characters, 2 from eight. Default 0. */
  typos?: 0 | 1 | 2 | 'auto' | undefined;
  /** `'fzf'` reads `'exact`, `^prefix`, `suffix$`, `!not`, `a | b` and `\ `. Default `'plain'`. */
  syntax?: 'plain' | 'fzf' | undefined;
}

export interface SearchOptions<T> extends QueryOptions {
  /** Default: all hits. */
  limit?: number | undefined;
  /** Default 0. */
  minScore?: number | undefined;
  /** Applied before the limit. */
  where?: ((item: T) => boolean) | undefined;
  /** `false` leaves the ranges empty and saves their cost. */
  ranges?: boolean | undefined;
}

export interface Rules extends Scheme {
  case: NonNullable<TextOptions['case']>;
}

export function toRules(options: MatchingOptions): Rules {
  return {
    paths: options.scheme === 'path',
    ignoreDiacritics: options.diacritics !== 'respect',
    case: options.case ?? 'ignore',
  };
}

function checkKeyList(name: string, value: unknown): void {
  if (!Array.isArray(value) || value.length === 0)
    refuse(name, 'an array of at least one key', value, Array.isArray(value));
}

export function checkSignal(name: string, value: unknown): void {
  if (typeof (value as AbortSignal | null)?.throwIfAborted !== 'function') refuse(name, 'an AbortSignal', value);
}

export const FINDER_OPTIONS: Record<keyof FinderOptions<unknown>, Check> = /* @__PURE__ */ (() => ({
  case: TEXT_OPTIONS.case,
  diacritics: TEXT_OPTIONS.diacritics,
  scheme: oneOf('text', 'path'),
  keys: checkKeyList,
  boost: checkFunction,
}))();

export const SEARCH_OPTIONS: Record<keyof SearchOptions<unknown>, Check> = {
  limit: checkCount,
  minScore: checkFraction,
  where: checkFunction,
  ranges: checkBoolean,
  typos: /* @__PURE__ */ oneOf(0, 1, 2, 'auto'),
  syntax: /* @__PURE__ */ oneOf('plain', 'fzf'),
};
