// Each file of the folder `isa` includes this inside a namespace of its own, after it has defined `Vector`:
//
//   kWidth                     its bytes: 64, or a divisor of 64
//   load, store, splat         need no alignment
//   | & - min addSaturating    work on each byte, as unsigned
//   equals, highBits           give a bit for each byte
//   select(bits, a, b)         takes a byte from `a` where its bit is set, and from `b` elsewhere
//   least                      is the smallest byte
//
// So these files include nothing else and have no guards. What they need, "../kernel.h" has included already.

// clang-format off
#include "isa/block.h"
#include "scan/scan.h"
#include "scan/lines.h"
#include "rank/locate.h"
#include "rank/word-count.h"
#include "rank/align-long.h"
#include "rank/align.h"
#include "rank/score.h"
#include "rank/candidates.h"
#include "rank/bound.h"
#include "rank/search.h"
// clang-format on

constexpr Kernel describeKernel(const char* isa) {
  return {isa, scan, findRun, filterLines, findLines, rank, select, trace};
}
