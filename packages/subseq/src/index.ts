import { kernel } from './addon/select-kernel.js';
import { bindKernel } from './kernel/bind-kernel.js';

export { highlight, highlightHtml, indexText, keysOf, match, searchBox, snippet } from '@subseq/core';
export { backend } from './addon/select-kernel.js';

export const { isSubsequenceOf, isSupersequenceOf, subsequencePositions, findCharIndex, compile, search, Finder } =
  bindKernel(kernel);
