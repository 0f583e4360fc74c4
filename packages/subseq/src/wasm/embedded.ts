// What `subseq/wasm` is where a runtime compiles bytes.
import { BINARY } from './binary.js';
import { compileBytes } from './door.js';
import { decodeBinary } from './encoding.js';
import { selectKernel } from './select-kernel.js';

export { highlight, highlightHtml, indexText, match } from '@subseq/core';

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
