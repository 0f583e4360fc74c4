// What `subseq/wasm` is in Vercel's edge runtime, which compiles only the files that a program imports.
import { bindKernel } from '../kernel/bind-kernel.js';
import compiled from './kernel.wasm?module';
import { selectKernel } from './select-kernel.js';

export { highlight, highlightHtml, indexText, keysOf, match, searchBox, snippet } from '@subseq/core';

const selected = selectKernel(() => compiled);

export const { backend } = selected;
export const { isSubsequenceOf, isSupersequenceOf, subsequencePositions, findCharIndex, compile, search, Finder } =
  bindKernel(selected.kernel);
