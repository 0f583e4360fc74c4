import type { TextOptions } from './calls/text-options.js';
import { bindCompile, type Matcher } from './exact/matcher.js';
import {
  bindFindCharIndex,
  bindIsSubsequenceOf,
  bindIsSupersequenceOf,
  bindSubsequencePositions,
} from './exact/subsequence.js';
import { rankKernel } from './kernel/rank/search/search.js';
import { byteKernel } from './kernel/scan/byte-kernel.js';
import { scan } from './kernel/scan/scan.js';
import type { Hit } from './ranked/hits/hits.js';
import type { FinderOptions, SearchOptions } from './ranked/options.js';
import { searchOnce } from './ranked/search.js';
import type { Text } from './unicode/text.js';

export type { Scanner } from './exact/scanner.js';
export { indexText, type TextIndex } from './exact/text-index.js';
export { Finder } from './ranked/finder.js';
export type { Marked } from './ranked/hits/highlight.js';
export { type HighlightPart, highlight, highlightHtml } from './ranked/hits/highlight.js';
export type { FieldHit, Found } from './ranked/hits/hits.js';
export type { Range } from './ranked/hits/ranges.js';
export type { Key, KeyOptions, KeyPath, Matching } from './ranked/keys.js';
export type { Match } from './ranked/letters/once/text-search.js';
export { match } from './ranked/match.js';
export type { MatchingOptions, QueryOptions } from './ranked/options.js';
export { searchBox } from './ranked/options.js';
export type { Spelling } from './ranked/spelling.js';
export type { Value } from './ranked/values.js';
export type { FinderOptions, Hit, Matcher, SearchOptions, Text, TextOptions };

/**
 * Whether the haystack holds the needle's characters in order. The empty needle is in everything.
 *
 * @example
 * isSubsequenceOf('cwl', 'cartwheel'); // true
 */
export const isSubsequenceOf: (needle: Text, haystack: Text, options?: TextOptions) => boolean =
  /* @__PURE__ */ bindIsSubsequenceOf(scan);

/**
 * `isSubsequenceOf` with the haystack first.
 *
 * @example
 * isSupersequenceOf('cartwheel', 'cwl'); // true
 */
export const isSupersequenceOf: (haystack: Text, needle: Text, options?: TextOptions) => boolean =
  /* @__PURE__ */ bindIsSupersequenceOf(scan);

/**
 * The leftmost match, as one offset into the haystack for each unit of the needle, or `null`.
 *
 * @example
 * subsequencePositions('cwl', 'cartwheel'); // [0, 4, 8]
 */
export const subsequencePositions: (needle: Text, haystack: Text, options?: TextOptions) => number[] | null =
  /* @__PURE__ */ bindSubsequencePositions(scan);

/**
 * The first offset of one code point at or after `from`, or -1.
 *
 * @example
 * findCharIndex('e', 'cartwheel', 7); // 7
 */
export const findCharIndex: (char: string, haystack: Text, from?: number) => number =
  /* @__PURE__ */ bindFindCharIndex(scan);

/**
 * Prepares one needle for many haystacks.
 *
 * @example
 * ['cat', 'dog'].filter(compile('ct').test); // ['cat']
 */
export const compile: (needle: Text, options?: TextOptions) => Matcher = /* @__PURE__ */ bindCompile(byteKernel);

/**
 * Searches the items as they are now. The result is that of a Finder. An array that it is given again keeps its index.
 *
 * @example
 * search('fir', ['Forts of Iron', 'Firefox'])[0].item; // 'Firefox'
 */
export function search<T, Name extends string = never>(
  query: string | null | undefined,
  items: Iterable<T>,
  options?: FinderOptions<NoInfer<T>, Name> & SearchOptions<NoInfer<T>>,
): Hit<T>[] {
  return searchOnce(rankKernel, query, items, options);
}
