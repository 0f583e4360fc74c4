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
//   pick<kBits>(table)         looks each byte up in 16, whose entries depend on those bits alone. One above 15 gives
//   anything equals, highBits           give a bit for each byte select(bits, a, b)         takes a byte from `a` where
//   its bit is set, and from `b` elsewhere least                      is the smallest byte
//
// So these files include nothing else and have no guards. What they need, "../kernel.h" has included already.

// clang-format off
#include "isa/block.h"
#include "scan/scan.h"
#include "scan/lines.h"
#include "rank/locate.h"
#include "rank/word-count.h"
#include "rank/align-long.h"
#include "rank/align-plain.h"
#include "rank/align.h"
#include "rank/score.h"
#include "rank/candidates.h"
#include "rank/bound.h"
#include "rank/columns.h"
#include "rank/lanes.h"
#include "rank/estimate.h"
#include "rank/sift.h"
#include "rank/series.h"
#include "rank/queue.h"
#include "rank/search.h"
// clang-format on

constexpr Kernel describeKernel(const char* isa) {
  return {isa, scan, findRun, filterLines, findLines, rank, select, trace};
}
