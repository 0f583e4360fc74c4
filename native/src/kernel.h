// The functions that each instruction set compiles from the folders `scan` and `rank`. The core's folder `kernel` has
// their twins, where what they do is specified.
#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <utility>
#include <vector>

#include "contract/job.h"
#include "contract/planes.h"
#include "portability.h"
#include "rank/align/chain.h"
#include "rank/align/field.h"
#include "rank/align/prices.h"
#include "rank/align/states.h"
#include "rank/search/tasks.h"
#include "scan/needle.h"

namespace subseq {

using Bytes = Span<const uint8_t>;

// Lines from `start` up to `end`, where the last one's separator is or would be.
struct LineRun {
  size_t start;
  size_t end;
};

inline constexpr size_t kNotFound = SIZE_MAX;
inline constexpr size_t kLongestRun = 64;

struct Kernel {
  const char* isa;
  size_t (*scan)(const int32_t* needle, size_t first, size_t last, Bytes bytes, size_t from, double* positions);
  // The needle has from 1 to `kLongestRun` characters.
  size_t (*findRun)(const Needle& needle, Bytes bytes, size_t from);
  std::vector<LineRun> (*filterLines)(const Needle& needle, Bytes bytes, uint8_t separator);
  std::vector<double> (*findLines)(const Needle& needle, Bytes bytes, uint8_t separator, bool byteForEach);
  // Each does one thread's share of a search.
  void (*rank)(Search& search);
  void (*select)(Search& search);
  void (*trace)(const Segments& segments, const Job& job, const Hits& hits, Traces& traces);
};

// Those that this processor runs, best first.
const std::vector<const Kernel*>& supportedKernels();

}  // namespace subseq
