// `Finder`, `search` and `match` with both ways to rank, on the TypeScript kernel or on another.
import type { RankKernel } from '../../kernel/contract/job.js';
import { rankKernel } from '../../kernel/rank/search/search.js';
import { byLetters, matcherByLetters } from '../letters/way.js';
import type { ListEngine } from './collection.js';
import { type Finder as BaseFinder, type FinderClass, withEngine } from './finder.js';
import { matchWith } from './match.js';
import { searchWith } from './search.js';
import { TwoWayCollection } from './two-way-collection.js';
import type { Extra, MatchFunction, SearchFunction } from './typing.js';

function toEngine(kernel: RankKernel): ListEngine {
  return { defaults: {}, byLetters: byLetters(kernel), Collection: TwoWayCollection };
}

const engine = /* @__PURE__ */ toEngine(rankKernel);

/**
 * An indexed list, to be searched again and again. Search options given here are the defaults of each search.
 *
 * @example
 * new Finder(['Forts of Iron', 'Firefox']).search('fir', { limit: 1 })[0].item; // 'Firefox'
 */
export const Finder: FinderClass = /* @__PURE__ */ withEngine(engine);
export type Finder<T, Name extends string = never, Has extends Extra = never> = BaseFinder<T, Name, Has>;

/**
 * Searches the items as they are now. The result is that of a Finder. An array that it is given again keeps its index.
 *
 * @example
 * search('fir', ['Forts of Iron', 'Firefox'])[0].item; // 'Firefox'
 */
export const search: SearchFunction = /* @__PURE__ */ searchWith(engine);

/**
 * Scores one text as a Finder of that text alone would, or gives `null` if it does not match.
 *
 * @example
 * match('fb', 'FooBar')?.ranges; // [[0, 1], [3, 4]]
 */
export const match: MatchFunction = /* @__PURE__ */ matchWith(
  /* @__PURE__ */ Object.assign({ matcherByLetters }, engine),
);

export function bindFinder(kernel: RankKernel): typeof Finder {
  return withEngine(toEngine(kernel), Finder);
}

export function bindSearch(kernel: RankKernel): SearchFunction {
  return searchWith(toEngine(kernel));
}
