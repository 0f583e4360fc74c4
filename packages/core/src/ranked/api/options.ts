import {
  type Check,
  checkBoolean,
  checkCount,
  checkFunction,
  isFraction,
  numberThat,
  oneOf,
  refuse,
} from '../../calls/arguments.js';
import { checkCase, checkDiacritics, type TextOptions } from '../../calls/text-options.js';
import { checkMatching, type Key, type KeyPath, type Matching } from '../items/keys.js';
import { checkSpellings, extrasOf, type Spelling } from '../spelling/spelling.js';

export interface MatchingOptions {
  /** `'smart'` ignores case in each term that has no capital. Default `'ignore'`. */
  case?: TextOptions['case'];
  /** Default `'ignore'`. */
  diacritics?: TextOptions['diacritics'];
  /** With `'path'` the file name counts most, and `/` equals `\`. Default `'text'`. */
  scheme?: 'text' | 'path' | undefined;
  /** What a term must be. A key may have its own. Default `'subsequence'`. */
  matching?: Matching | undefined;
  /** Other ways to type the same text, such as those of `subseq/spellings`. */
  spellings?: readonly Spelling[] | undefined;
}

/** `Name` is inferred from the keys, to tell a misspelt literal from a key that is only known to be a string. */
export interface FinderOptions<T, Name extends string = never> extends MatchingOptions {
  keys?: readonly Key<T, Name>[] | undefined;
  /** From 0 to 1, read when the item is added or updated. It reorders matches of similar quality. */
  boost?: ((item: T) => number) | undefined;
  /** A dotted path or a function. A Finder then has one item for each id, and `get` and `delete`. */
  id?: KeyPath<T> | (string extends Name ? Name : never) | ((item: T) => string | number) | undefined;
}

export interface QueryOptions {
  /** How many characters of the query may go unmatched. `'auto'` is 1 from four characters, 2 from eight. Default 0, and `'auto'` under natural and web syntax. */
  typos?: 0 | 1 | 2 | 'auto' | undefined;
  /**
   * `'web'` ranks by words, the rare ones counting more, and reads `"a phrase"`, `-word` and `key:term`.
   * `'natural'` forgives punctuation, typos and the wrapping of a pasted path.
   * `'fzf'` reads `'exact`, `^prefix`, `suffix$`, `!not`, `a | b` and `\ `. Default `'plain'`.
   */
  syntax?: 'plain' | 'natural' | 'web' | 'fzf' | undefined;
  /** With `'some'` an item may lack any of the terms but one, and each hit has `missing`. It needs web or natural syntax. Default `'all'`. */
  terms?: 'all' | 'some' | undefined;
}

export interface SearchOptions<T> extends QueryOptions {
  /** Default: all hits. */
  limit?: number | undefined;
  /** How many hits to skip. Default 0. */
  offset?: number | undefined;
  /** From 0 to 1, or `'auto'`, which hides what a person would call junk. Default 0. */
  minScore?: number | 'auto' | undefined;
  /** Applied before the offset and the limit, to matches only. */
  where?: ((item: T) => boolean) | undefined;
  /** The names of the keys to search, as if there were no others. */
  only?: readonly string[] | undefined;
  /** `false` leaves the ranges empty and saves their cost. */
  ranges?: boolean | undefined;
}

/**
 * The options for any box that a person types in. What it holds, and what it finds, may improve between releases.
 *
 * @example
 * search('the fall', ['Foals', 'Fall'], searchBox)[0].missing; // ['the']
 */
export const searchBox: Readonly<{ syntax: 'web'; terms: 'some'; minScore: 'auto' }> = /* @__PURE__ */ Object.freeze({
  syntax: 'web',
  terms: 'some',
  minScore: 'auto',
});

export function ranksByWords({ syntax, terms }: QueryOptions): boolean {
  return syntax === 'web' || (syntax === 'natural' && terms === 'some');
}

export function checkTerms(options: QueryOptions): void {
  if (options.terms === 'some' && !ranksByWords(options))
    refuse('syntax', '"web" or "natural" when terms is "some"', options.syntax ?? 'plain', true);
}

/** The options of one search, with the defaults filled in. It is a copy, since the caller may reuse its own. */
export interface Settings<T> extends QueryOptions {
  limit: number;
  offset: number;
  minScore: number | 'auto';
  where: ((item: T) => boolean) | undefined;
  only: readonly string[] | undefined;
  ranges: boolean;
}

export function toSettings<T>(options: SearchOptions<T>, defaults: SearchOptions<T>): Settings<T> {
  return {
    typos: options.typos ?? defaults.typos,
    syntax: options.syntax ?? defaults.syntax,
    terms: options.terms ?? defaults.terms,
    limit: options.limit ?? defaults.limit ?? Infinity,
    offset: options.offset ?? defaults.offset ?? 0,
    minScore: options.minScore ?? defaults.minScore ?? 0,
    where: options.where ?? defaults.where,
    only: options.only?.slice() ?? defaults.only,
    ranges: options.ranges ?? defaults.ranges ?? true,
  };
}

/** How texts are folded. */
export interface Scheme {
  paths: boolean;
  ignoreDiacritics: boolean;
}

export interface Rules extends Scheme {
  case: NonNullable<TextOptions['case']>;
  spellings: readonly Spelling[];
  /** For keys that have none of their own. */
  matching: Matching;
}

export function toRules(options: MatchingOptions): Rules {
  const mode = options.case ?? 'ignore';
  return {
    matching: options.matching ?? 'subsequence',
    paths: options.scheme === 'path',
    ignoreDiacritics: options.diacritics !== 'respect',
    case: mode,
    spellings: (options.spellings ?? []).map(
      (spelling) => (mode !== 'ignore' && extrasOf(spelling)?.cased) || spelling,
    ),
  };
}

function checkKeyList(name: string, value: unknown): void {
  if (!Array.isArray(value) || value.length === 0)
    refuse(name, 'an array of at least one key', value, Array.isArray(value));
}

const checkScore = /* @__PURE__ */ numberThat('a number from 0 to 1, or "auto"', isFraction);

export const SEARCH_OPTIONS: Record<keyof SearchOptions<unknown>, Check> = {
  limit: checkCount,
  offset: checkCount,
  minScore: (name, value) => value === 'auto' || checkScore(name, value),
  terms: /* @__PURE__ */ oneOf('all', 'some'),
  where: checkFunction,
  only: checkKeyList,
  ranges: checkBoolean,
  typos: /* @__PURE__ */ oneOf(0, 1, 2, 'auto'),
  syntax: /* @__PURE__ */ oneOf('plain', 'natural', 'web', 'fzf'),
};

export const ALL_OPTIONS: Record<keyof (FinderOptions<unknown> & SearchOptions<unknown>), Check> =
  /* @__PURE__ */ (() => ({
    case: checkCase,
    diacritics: checkDiacritics,
    scheme: oneOf('text', 'path'),
    matching: checkMatching,
    spellings: checkSpellings,
    keys: checkKeyList,
    boost: checkFunction,
    id: (name, value) =>
      typeof value === 'string' || typeof value === 'function' || refuse(name, 'a dotted path or a function', value),
    ...SEARCH_OPTIONS,
  }))();
