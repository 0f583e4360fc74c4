#pragma once

#include <cstdint>
#include <vector>

#include "rules.h"
#include "span.h"

namespace subseq {

struct Cell {
  int32_t detail;
  int32_t border;
  uint8_t shape;
  uint8_t fold;
};

struct Term {
  int32_t flags;
  int32_t mask;
  int32_t allowance;
  // Whether equal shapes are proof of a match in an ASCII text.
  bool shapesDecide;
  std::vector<Cell> cells;

  int32_t size() const { return static_cast<int32_t>(cells.size()); }
};

using Group = std::vector<Term>;

// The term that every match must hold, if the group has no other choice.
inline const Term* requiredTerm(const Group& group) {
  return group.size() == 1 && !(group[0].flags & kNegated) ? &group[0] : nullptr;
}

struct Edge {
  int32_t from;
  int32_t to;
  int32_t planes[3];
  uint8_t tolls[3];
};

struct Job {
  int32_t typos;
  int32_t limit;
  int32_t maxCost;
  std::vector<Group> groups;
  std::vector<int32_t> wholeDetails;
  std::vector<int32_t> wholeMasks;

  std::vector<Edge> edges;
  int32_t nodeCount;
};

// Reads what the facade's `encodeJob` wrote. Throws unless every number is one that the kernel can safely use.
Job decodeJob(Span<const int32_t> numbers);

}  // namespace subseq
