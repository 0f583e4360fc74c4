// The types by which a hit's `fields` and `missing` are known to be there, when the options say so.
import type { Hit, Match } from '../hits/hits.js';
import type { Value } from '../items/values.js';
import type { FinderOptions, SearchOptions } from './options.js';

/** The properties that a hit has only under some options. */
export type Extra = 'fields' | 'missing';

export type HitWith<T, Has extends Extra> = [Has] extends [never] ? Hit<T> : Hit<T> & Required<Pick<Hit<T>, Has>>;

/** The hit of one search, which may be given `terms` of its own. Without `Has` it is plain, so that a subclass can override the method. */
export type HitUnder<T, Has extends Extra, Terms> = [Has] extends [never]
  ? Hit<T>
  : HitWith<T, [Terms] extends [never] ? Has : [Terms] extends ['some'] ? Has | 'missing' : Exclude<Has, 'missing'>>;

/** What is sure to be there under these options, if `Has` is by default. Options of type `any` say nothing. */
export type ExtrasUnder<Given, Has extends Extra> = 0 extends 1 & Given
  ? Has
  :
      | (Given extends { keys: readonly unknown[] } ? 'fields' : Exclude<Has, 'missing'>)
      | (Given extends { terms: 'some' } ? 'missing' : 'terms' extends keyof Given ? never : Exclude<Has, 'fields'>);

/**
 * `Given` is inferred as the options themselves. The last part refuses a name that is no option. Options that have a union
 * or a type parameter as their type do not pass, so each signature with this has a plain one after it.
 */
export type Checked<Given, Known> = Known & Given & Record<Exclude<keyof Given, keyof Known>, never>;

export type AllOptions<T, Name extends string> = FinderOptions<T, Name> & SearchOptions<T>;

export type MatchOptions<T> = Omit<FinderOptions<T>, 'keys' | 'id'> & SearchOptions<T>;

export interface SearchFunction<Has extends Extra = never> {
  <T, Name extends string = never, Given = unknown>(
    query: string | null | undefined,
    items: Iterable<T>,
    options?: Checked<Given, AllOptions<NoInfer<T>, Name>>,
  ): HitWith<T, ExtrasUnder<Given, Has>>[];
  <T, Name extends string = never>(
    query: string | null | undefined,
    items: Iterable<T>,
    options?: AllOptions<NoInfer<T>, Name>,
  ): Hit<T>[];
}

export interface MatchFunction<Has extends Extra = never> {
  <T extends Value = string, Given = unknown>(
    query: string | null | undefined,
    text: T,
    options?: Checked<Given, MatchOptions<NoInfer<T>>>,
  ): (Match & ('missing' extends ExtrasUnder<Given, Has> ? { missing: string[] } : unknown)) | null;
  <T extends Value = string>(
    query: string | null | undefined,
    text: T,
    options?: MatchOptions<NoInfer<T>>,
  ): Match | null;
}
