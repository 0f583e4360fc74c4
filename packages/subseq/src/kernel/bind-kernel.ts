import type * as core from '@subseq/core';
import {
  type ByteKernel,
  bindCompile,
  bindFindCharIndex,
  bindFinder,
  bindIsSubsequenceOf,
  bindIsSupersequenceOf,
  bindSearch,
  bindSubsequencePositions,
  type RankKernel,
} from '@subseq/core/internal';

export type Bound = Pick<
  typeof core,
  'isSubsequenceOf' | 'isSupersequenceOf' | 'subsequencePositions' | 'findCharIndex' | 'compile' | 'search' | 'Finder'
>;

/** Those of the core's exports that use a kernel, on this one. */
export function bindKernel(kernel: ByteKernel & RankKernel): Bound {
  return {
    isSubsequenceOf: bindIsSubsequenceOf(kernel.scan),
    isSupersequenceOf: bindIsSupersequenceOf(kernel.scan),
    subsequencePositions: bindSubsequencePositions(kernel.scan),
    findCharIndex: bindFindCharIndex(kernel.scan),
    compile: bindCompile(kernel),
    search: bindSearch(kernel),
    Finder: bindFinder(kernel),
  };
}
