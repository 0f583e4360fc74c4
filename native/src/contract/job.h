#pragma once

#include <algorithm>
#include <cstdint>

#include "buffer.h"
#include "rules.h"
#include "span.h"

namespace subseq {

struct Cell {
  int32_t detail = 0;
  // The longest proper border of the cells up to this one, as Knuth, Morris and Pratt use.
  int32_t border = 0;
  uint8_t shape = 0;
  uint8_t fold = 0;
  // Its edits.
  uint8_t typos = 1;
  int32_t drop = 0;
  int32_t wrong = 0;
  int32_t swap = kBarred;
  // The cell before it of the same shape, or -1. The price of leaving out all before it, and how many typos that is.
  int32_t previous = -1;
  int32_t dropPrice = 0;
  int32_t dropTypos = 0;
};

struct Term {
  int32_t flags = 0;
  int32_t mask = kKeyBits;
  int32_t allowance = 0;
  bool mayEdit = false;
  Buffer<Cell, 16> cells;

  // What follows is derived from the above by `complete`.
  Buffer<Cell, 16> needed;
  // Whether equal shapes are proof of a match in an ASCII text.
  bool shapesDecide = false;
  // The least that a typo costs where there may be gaps.
  int32_t leastEdit = 0;
  // By shape: its last cell.
  int16_t last[256];
  // By shape: a bit for each of the first `kCellsInBits` needed cells that has it.
  uint32_t bits[256];

  void complete();
  int32_t size() const { return static_cast<int32_t>(cells.size()); }
  int32_t neededSize() const { return static_cast<int32_t>(needed.size()); }
};

using Group = Buffer<Term, 1>;

inline bool isPositive(const Term& term) { return !(term.flags & kNegated); }

// Whether the group can be aligned. Each such group pays an equal share of its field's base cost.
inline bool isSharer(const Group& group) { return std::any_of(group.begin(), group.end(), isPositive); }

struct Edge {
  int32_t from;
  int32_t to;
  int32_t planes[3];
  // An item's class is two bits: 0 outside the first plane, 1 in that alone, 2 in the third too, and 3 in the second
  // too. Each table is looked up by four bits, the classes of two items. The first gives the lower item's weight, and
  // the second the upper one's.
  uint8_t weights[2][16];

  void setWeights(uint8_t usual, uint8_t good, uint8_t best);
};

using Numbers = Buffer<int32_t, 32>;

struct Job {
  int32_t typos = 0;
  bool priced = false;
  bool padded = false;
  bool traced = false;
  int32_t limit = 1;
  int32_t maxCost = kMaxCost;
  Buffer<Group, 4> groups;
  Numbers roles;
  Numbers wholeDetails;
  Numbers wholeMasks;
  Numbers wholePlanes;
  Numbers requiredPlanes;
  Buffer<Edge, 64> edges;
  int32_t nodeCount = 2;
};

// The term that every match must hold, if the group has no other choice.
inline const Term* requiredTerm(const Group& group) {
  return group.size() == 1 && isPositive(group[0]) ? &group[0] : nullptr;
}

inline int32_t countSharers(const Job& job) {
  return static_cast<int32_t>(std::count_if(job.groups.begin(), job.groups.end(), isSharer));
}

// The length of a text that is the query itself.
inline int32_t wholeLength(const Job& job) {
  return static_cast<int32_t>(job.wholeDetails.size()) - (job.priced ? 0 : job.typos);
}

// Reads what the core's `encodeJob` wrote. Throws unless every number is one that the kernel can safely use.
Job decodeJob(Span<const int32_t> numbers);

}  // namespace subseq
