// What `subseq/wasm` is in workerd, which compiles only the files that a program imports.
import { bindKernel } from '../kernel/bind-kernel.js';
import compiled from './kernel.wasm';
import { selectKernel } from './select-kernel.js';

export { highlight, highlightHtml, indexText, keysOf, match, searchBox, snippet } from '@subseq/core';

const selected = selectKernel(() => compiled);

export const { backend } = selected;
export const { isSubsequenceOf, isSupersequenceOf, subsequencePositions, findCharIndex, compile, search, Finder } =
  bindKernel(selected.kernel);
