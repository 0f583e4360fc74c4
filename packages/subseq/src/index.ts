import { bindKernel } from './bind-kernel.js';
import { kernel } from './select-kernel.js';

export { highlight, highlightHtml, indexText, match } from '@subseq/core';
export { backend } from './select-kernel.js';

export const { isSubsequenceOf, isSupersequenceOf, subsequencePositions, findCharIndex, compile, search, Finder } =
  bindKernel(kernel);
