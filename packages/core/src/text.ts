import type { TextOptions } from './calls/text-options.js';
import { findRun } from './kernel/scan/scan.js';
import {
  type BreakOnAll,
  bindBreakOnAll,
  bindFindAllInfixes,
  bindFindInfix,
  bindIsInfixOf,
  type FindAllOptions,
  type FindOptions,
  type Span,
} from './text/infixes.js';
import type { Text } from './unicode/text.js';

export { isPrefixOf, isSuffixOf, overlap } from './text/affixes.js';
export { byteLength, compare, equalFold } from './text/comparison.js';
export { compileWords, type WordMatch, type WordMatcher } from './text/words.js';
export type { FindAllOptions, FindOptions, Span, Text, TextOptions };

/**
 * Whether the needle stands unbroken in the haystack. Linear in the worst case.
 *
 * @example
 * isInfixOf('wheel', 'cartwheels'); // true
 */
export const isInfixOf: (needle: Text, haystack: Text, options?: TextOptions) => boolean =
  /* @__PURE__ */ bindIsInfixOf(findRun);

/**
 * The first occurrence at or after `from`, as offsets into the haystack.
 *
 * @example
 * findInfix('ss', 'Straße', { diacritics: 'ignore' }); // [4, 5]
 */
export const findInfix: (needle: Text, haystack: Text, options?: FindOptions) => Span | null =
  /* @__PURE__ */ bindFindInfix(findRun);

/**
 * @example
 * findAllInfixes('aa', 'aaa', { overlapping: true }); // [[0, 2], [1, 3]]
 */
export const findAllInfixes: (needle: Text, haystack: Text, options?: FindAllOptions) => Span[] =
  /* @__PURE__ */ bindFindAllInfixes(findRun);

/**
 * For each occurrence, the haystack before it and the haystack from it on.
 *
 * @example
 * breakOnAll('/', 'a/b/'); // [['a', '/b/'], ['a/b', '/']]
 */
export const breakOnAll: BreakOnAll = /* @__PURE__ */ bindBreakOnAll(findRun);
