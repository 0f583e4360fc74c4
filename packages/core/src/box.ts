// The search box alone. It ranks by words, and holds no kernel.
import { Collection, type ListEngine } from './ranked/api/collection.js';
import { type Finder as BaseFinder, type FinderClass, withEngine } from './ranked/api/finder.js';
import { matchWith } from './ranked/api/match.js';
import { searchBox } from './ranked/api/options.js';
import { searchWith } from './ranked/api/search.js';
import type { Extra, MatchFunction, SearchFunction } from './ranked/api/typing.js';

export * from './ranked/api/exports.js';

const engine: ListEngine = { defaults: searchBox, byLetters: undefined, Collection };

/**
 * An indexed list, to be searched again and again. Its defaults are `searchBox`.
 *
 * @example
 * new Finder(['John Smith', 'Jane Hudson']).search('jhon')[0].item; // 'John Smith'
 */
export const Finder: FinderClass<'missing'> = /* @__PURE__ */ withEngine(engine);
export type Finder<T, Name extends string = never, Has extends Extra = never> = BaseFinder<T, Name, Has>;

/**
 * Searches the items as they are now. The result is that of a Finder. An array that it is given again keeps its index.
 *
 * @example
 * search('jhon', ['John Smith', 'Jane Hudson'])[0].item; // 'John Smith'
 */
export const search: SearchFunction<'missing'> = /* @__PURE__ */ searchWith(engine);

/**
 * Scores one text as a Finder of that text alone would, or gives `null` if it does not match.
 *
 * @example
 * match('blue xbox', 'Blue controller')?.missing; // ['xbox']
 */
export const match: MatchFunction<'missing'> = /* @__PURE__ */ matchWith(engine);
