// Each file of the folder `isa` includes this inside a namespace of its own, after it has defined `Vector`:
//
//   kWidth                     its bytes: 64, or a divisor of 64
//   load, store, splat         need no alignment
//   | & - min max              work on each byte, as unsigned
//   addSaturating, minus       stop at 255 and at 0
//   where(a, b)                keeps a byte where `a` equals `b`, and is 0 elsewhere
//   gather(texts, at)          takes 16 bytes from every sixteenth text. The scalar one has no need of it
//   zipLow, zipHigh            interleave half of each 16 bytes with the same half of another vector's. Likewise
//   shiftDown(bits)            shifts each 64 bits as one
//   pick<kBits>(table)         looks each byte up in 16, whose entries depend on those bits alone
//   equals, highBits           give a bit for each byte
//   select(bits, a, b)         takes a byte from `a` where its bit is set, and from `b` elsewhere
//   least                      is the smallest byte
//
// So these files include nothing else and have no guards. What they need, "../kernel.h" has included already.

// clang-format off
#include "isa/block.h"
#include "scan/scan.h"
#include "scan/lines.h"
#include "rank/align/locate.h"
#include "rank/align/word-count.h"
#include "rank/align/skim.h"
#include "rank/align/align-long.h"
#include "rank/align/align-plain.h"
#include "rank/align/sweep.h"
#include "rank/align/align.h"
#include "rank/align/score.h"
#include "rank/prune/candidates.h"
#include "rank/prune/bound.h"
#include "rank/prune/lanes.h"
#include "rank/prune/columns.h"
#include "rank/prune/lane-aligner.h"
#include "rank/prune/lane-bound.h"
#include "rank/prune/prefilter.h"
#include "rank/prune/series.h"
#include "rank/search/queue.h"
#include "rank/search/search.h"
// clang-format on

constexpr Kernel describeKernel(const char* isa) {
  return {isa, scan, findRun, filterLines, findLines, rank, select, trace};
}
