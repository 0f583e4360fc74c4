import { bindBreakOnAll, bindFindAllInfixes, bindFindInfix, bindIsInfixOf } from '@subseq/core/internal';
import type * as core from '@subseq/core/text';
import { kernel } from './addon/select-kernel.js';

export { byteLength, compare, compileWords, equalFold, isPrefixOf, isSuffixOf, overlap } from '@subseq/core/text';

export const isInfixOf: typeof core.isInfixOf = bindIsInfixOf(kernel.findRun);
export const findInfix: typeof core.findInfix = bindFindInfix(kernel.findRun);
export const findAllInfixes: typeof core.findAllInfixes = bindFindAllInfixes(kernel.findRun);
export const breakOnAll: typeof core.breakOnAll = bindBreakOnAll(kernel.findRun);
