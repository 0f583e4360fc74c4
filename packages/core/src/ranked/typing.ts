// The types by which a hit's `fields` and `missing` are known to be there, when the options say so.
import type { Hit, Match } from './hits/hits.js';
import type { FinderOptions, SearchOptions } from './options.js';
import type { Value } from './values.js';

/** The properties that a hit has only under some options. */
export type Extra = 'fields' | 'missing';

export type HitWith<T, Has extends Extra> = [Has] extends [never] ? Hit<T> : Hit<T> & Required<Pick<Hit<T>, Has>>;

/** What is sure to be there under these options, if `Has` is by default. */
export type ExtrasUnder<Given, Has extends Extra> =
  | (Given extends { keys: readonly unknown[] } ? 'fields' : Exclude<Has, 'missing'>)
  | (Given extends { terms: 'some' } ? 'missing' : 'terms' extends keyof Given ? never : Exclude<Has, 'fields'>);

/** `Given` is inferred as the options themselves. The last part refuses a name that is no option. */
export type Checked<Given, Known> = Known & Given & Record<Exclude<keyof Given, keyof Known>, never>;

export type AllOptions<T, Name extends string> = FinderOptions<T, Name> & SearchOptions<T>;

export type MatchOptions<T> = Omit<FinderOptions<T>, 'keys'> & SearchOptions<T>;

export type SearchFunction<Has extends Extra = never> = <T, Name extends string = never, Given = unknown>(
  query: string | null | undefined,
  items: Iterable<T>,
  options?: Checked<Given, AllOptions<NoInfer<T>, Name>>,
) => HitWith<T, ExtrasUnder<Given, Has>>[];

export type MatchFunction<Has extends Extra = never> = <T extends Value = string, Given = unknown>(
  query: string | null | undefined,
  text: T,
  options?: Checked<Given, MatchOptions<NoInfer<T>>>,
) => (Match & ('missing' extends ExtrasUnder<Given, Has> ? { missing: string[] } : unknown)) | null;
