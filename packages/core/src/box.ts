// The search box alone. It ranks by words, and holds no kernel.
import type { Engine } from './ranked/catalog.js';
import { Finder as BaseFinder, withEngine } from './ranked/finder.js';
import { type MatchFunction, matchOnce } from './ranked/match.js';
import { searchBox } from './ranked/options.js';
import { type SearchFunction, searchOnce } from './ranked/search.js';

export * from './ranked/common.js';

const engine: Engine = { defaults: searchBox, byLetters: undefined };

/**
 * An indexed list, to be searched again and again. Its defaults are `searchBox`.
 *
 * @example
 * new Finder(['John Smith', 'Jane Hudson']).search('jhon')[0].item; // 'John Smith'
 */
export const Finder: typeof BaseFinder = /* @__PURE__ */ withEngine(engine, BaseFinder);
export type Finder<T, Name extends string = never> = BaseFinder<T, Name>;

/**
 * Searches the items as they are now. The result is that of a Finder. An array that it is given again keeps its index.
 *
 * @example
 * search('jhon', ['John Smith', 'Jane Hudson'])[0].item; // 'John Smith'
 */
export const search: SearchFunction = (query, items, options) => searchOnce(engine, query, items, options);

/**
 * Scores one text as a Finder of that text alone would, or gives `null` if it does not match.
 *
 * @example
 * match('blue xbox', 'Blue controller')?.missing; // ['xbox']
 */
export const match: MatchFunction = (query, text, options) => matchOnce(engine, query, text, options);
