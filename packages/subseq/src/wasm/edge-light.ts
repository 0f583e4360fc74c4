// What `subseq/wasm` is in Vercel's edge runtime, which compiles only the files that a program imports.
import compiled from './kernel.wasm?module';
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
