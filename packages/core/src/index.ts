import type { TextOptions } from './calls/text-options.js';
import { bindCompile, type Matcher } from './exact/matcher.js';
import {
  bindFindCharIndex,
  bindIsSubsequenceOf,
  bindIsSupersequenceOf,
  bindSubsequencePositions,
} from './exact/subsequence.js';
import { byteKernel } from './kernel/scan/byte-kernel.js';
import { scan } from './kernel/scan/scan.js';
import type { Text } from './unicode/text.js';

export type { Scanner } from './exact/scanner.js';
export { indexText, type TextIndex } from './exact/text-index.js';
export { Finder, match, search } from './ranked/api/bind.js';
export * from './ranked/api/exports.js';
export type { Matcher, Text, TextOptions };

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
