// What `subseq/wasm` is where a runtime compiles bytes.
import { BINARY } from './binary.js';
import { decodeBinary } from './encoding.js';
import { compileBytes } from './instance.js';
import { selectKernel } from './select-kernel.js';

export { highlight, highlightHtml, indexText, match, searchBox } from '@subseq/core';

export const {
  backend,
  isSubsequenceOf,
  isSupersequenceOf,
  subsequencePositions,
  findCharIndex,
  compile,
  search,
  Finder,
} = selectKernel(() => compileBytes(decodeBinary(BINARY)));
