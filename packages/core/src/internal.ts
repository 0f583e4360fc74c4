// For the `subseq` package and the addon's build, which must be of the same version. This is not public API.
import * as cells from './kernel/contract/cells.js';
import * as job from './kernel/contract/job.js';
import * as planes from './kernel/contract/planes.js';
import * as weights from './kernel/contract/weights.js';
import * as lines from './kernel/scan/lines.js';
import * as needle from './kernel/scan/needle.js';

export { withRoom } from './arrays/growth.js';
export type { Signal } from './calls/signal.js';
export { runToEnd, type Work } from './calls/slices.js';
export { bindCompile } from './exact/matcher.js';
export {
  bindFindCharIndex,
  bindIsSubsequenceOf,
  bindIsSupersequenceOf,
  bindSubsequencePositions,
} from './exact/subsequence.js';
export { encodeJob, weighJob } from './kernel/contract/encode.js';
export {
  type Job,
  type LiveSegment,
  PACK_STRIDE,
  type Pack,
  type Ranking,
  type RankKernel,
  SEGMENT_ITEMS,
  SEGMENT_WORDS,
  segmentOf,
} from './kernel/contract/job.js';
export { Best } from './kernel/rank/search/best.js';
export { rankKernel } from './kernel/rank/search/search.js';
export { type ByteKernel, byteKernel } from './kernel/scan/byte-kernel.js';
export { VARIANTS } from './kernel/scan/needle.js';
export { bindFinder, bindSearch } from './ranked/api/bind.js';
export type { Chunk, Cutoff, LineSearch, LineVisitor } from './ranked/api/line-search.js';
export { type ChooseParts, searchLines } from './ranked/api/lines.js';
export { bindBreakOnAll, bindFindAllInfixes, bindFindInfix, bindIsInfixOf } from './text/infixes.js';

/** The modules whose constants the addon is compiled with. */
export const kernelRules: object[] = [cells, job, lines, needle, planes, weights];
