// What `subseq/wasm` is in workerd, which compiles only the files that a program imports.
import compiled from './kernel.wasm';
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
} = selectKernel(() => compiled);
