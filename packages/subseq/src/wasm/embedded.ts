// What `subseq/wasm` is where a runtime compiles bytes.
import {
  bindCompile,
  bindFindCharIndex,
  bindFinder,
  bindIsSubsequenceOf,
  bindIsSupersequenceOf,
  bindSearch,
  bindSubsequencePositions,
} from '@subseq/core/internal';
import type { Bound } from '../kernel/bind-kernel.js';
import { BINARY } from './binary.js';
import { decodeBinary } from './encoding.js';
import { compileBytes } from './instance.js';
import { selectKernel } from './select-kernel.js';

export { highlight, highlightHtml, indexText, keysOf, match, searchBox, snippet } from '@subseq/core';

const selected = selectKernel(() => compileBytes(decodeBinary(BINARY)));
const { kernel } = selected;
const { scan } = kernel;

export const { backend } = selected;

// Each is bound on its own, so that a browser's bundle has only those that it imports.
export const isSubsequenceOf: Bound['isSubsequenceOf'] = /* @__PURE__ */ bindIsSubsequenceOf(scan);
export const isSupersequenceOf: Bound['isSupersequenceOf'] = /* @__PURE__ */ bindIsSupersequenceOf(scan);
export const subsequencePositions: Bound['subsequencePositions'] = /* @__PURE__ */ bindSubsequencePositions(scan);
export const findCharIndex: Bound['findCharIndex'] = /* @__PURE__ */ bindFindCharIndex(scan);
export const compile: Bound['compile'] = /* @__PURE__ */ bindCompile(kernel);
export const search: Bound['search'] = /* @__PURE__ */ bindSearch(kernel);
export const Finder: Bound['Finder'] = /* @__PURE__ */ bindFinder(kernel);
