// For the `subseq` package and the addon's build, which must be of the same version. This is not public API.
import * as cells from './kernel/cells.js';
import * as job from './kernel/job.js';
import * as lines from './kernel/lines.js';
import * as needle from './kernel/needle.js';
import * as planes from './kernel/planes.js';
import * as weights from './kernel/weights.js';

export { bindCompile } from './exact/matcher.js';
export {
  bindFindCharIndex,
  bindIsSubsequenceOf,
  bindIsSupersequenceOf,
  bindSubsequencePositions,
} from './exact/subsequence.js';
export { type ByteKernel, byteKernel } from './kernel/byte-kernel.js';
export { EDGE_STRIDE, type Job, PACK_STRIDE, type Pack, type RankKernel, type Shelf } from './kernel/job.js';
export { rankKernel } from './kernel/search.js';
export { KernelFinder } from './ranked/finder.js';
export { type Chunk, LineSearch } from './ranked/line-search.js';
export { searchOnce } from './ranked/once.js';
export { bindBreakOnAll, bindFindAllInfixes, bindFindInfix, bindIsInfixOf } from './text/infixes.js';

/** The modules whose constants the addon is compiled with. */
export const kernelRules: object[] = [cells, job, lines, needle, planes, weights];
