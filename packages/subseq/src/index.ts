import type * as core from '@subseq/core';
import {
  bindCompile,
  bindFindCharIndex,
  bindFinder,
  bindIsSubsequenceOf,
  bindIsSupersequenceOf,
  bindSubsequencePositions,
  searchOnce,
} from '@subseq/core/internal';
import { kernel } from './select-kernel.js';

export { highlight, highlightHtml, indexText, match } from '@subseq/core';
export { backend } from './select-kernel.js';

export const isSubsequenceOf: typeof core.isSubsequenceOf = bindIsSubsequenceOf(kernel.scan);
export const isSupersequenceOf: typeof core.isSupersequenceOf = bindIsSupersequenceOf(kernel.scan);
export const subsequencePositions: typeof core.subsequencePositions = bindSubsequencePositions(kernel.scan);
export const findCharIndex: typeof core.findCharIndex = bindFindCharIndex(kernel.scan);
export const compile: typeof core.compile = bindCompile(kernel);
export const search: typeof core.search = (query, items, options) => searchOnce(kernel, query, items, options);
export const Finder: typeof core.Finder = bindFinder(kernel);
