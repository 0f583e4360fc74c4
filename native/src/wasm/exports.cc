// The binding for WebAssembly. The facade's folder `wasm` is its other side, and decides what stays in memory.
//
// It is the whole module as one unit, which is quick to compile and lets the compiler drop what nothing calls.
#include <cstdlib>

#include "isa/simd128.cc"
#include "rank/index/indexer.cc"
#include "rank/index/segment.cc"
#include "wasm/runtime.h"

// What runs once in a call is compiled for size.
#pragma clang attribute push(__attribute__((minsize)), apply_to = function)
#include "contract/job.cc"
#include "rank/search/tasks.cc"
#pragma clang attribute pop

#define SUBSEQ_EXPORT(name) extern "C" __attribute__((export_name(#name)))

namespace subseq {
namespace {

double lastCellsLeft = 0;

// What a function gives is valid until the next is called.
template <typename T, size_t kInline>
const Span<T>* give(const Buffer<T, kInline>& numbers) {
  static Span<T> span;
  delete[] span.data;
  span = {new T[numbers.size()], numbers.size()};
  std::copy(numbers.begin(), numbers.end(), span.data);
  return &span;
}

// Arrays arrive one after another, each as its size and then, at a multiple of eight, its elements.
class Inbox {
 public:
  explicit Inbox(uint64_t* start) : next_(start) {}

  template <typename T>
  Span<T> take() {
    const Span<T> span = {reinterpret_cast<T*>(next_ + 1), static_cast<uint32_t>(*next_)};
    next_ += 1 + (span.size * sizeof(T) + 7) / 8;
    return span;
  }

  Segments takeSegments() {
    const auto addresses = take<const Segment*>();
    Segments segments;
    segments.resize(addresses.size);
    for (size_t at = 0; at < addresses.size; at++) {
      segments[at].data = addresses[at];
      if (const auto removed = take<const uint32_t>(); removed.size > 0) segments[at].setRemoved(removed);
    }
    return segments;
  }

 private:
  uint64_t* next_;
};

}  // namespace

// Null if there is no room.
SUBSEQ_EXPORT(allocate) void* allocate(size_t size) { return std::malloc(size); }
SUBSEQ_EXPORT(release) void release(void* memory) { std::free(memory); }
SUBSEQ_EXPORT(relocate) void relocate(Segment* segment, uintptr_t origin) { segment->relocate(origin); }

// Gives the segment's block, which is null if there is no room.
SUBSEQ_EXPORT(createSegment)
const Span<uint8_t>* createSegment(uint64_t* arrays, bool paths, bool compact, bool indexed) {
  static Span<uint8_t> block;
  Inbox inbox(arrays);
  const Pack pack = {inbox.take<const uint8_t>(),
                     inbox.take<const int32_t>(),
                     inbox.take<const int32_t>(),
                     inbox.take<const int32_t>(),
                     paths,
                     compact};
  const SegmentWriter writer(pack, indexed);
  block = {static_cast<uint8_t*>(std::calloc(writer.size(), 1)), writer.size()};
  if (block.data) fillIndex(writer.write(block.data));
  return &block;
}

// Of the cells that the last search was allowed. If it is negative, that search gave up, and its answer is not whole.
SUBSEQ_EXPORT(cellsLeft) double cellsLeft() { return lastCellsLeft; }

SUBSEQ_EXPORT(search) const void* search(uint64_t* arrays, int32_t ceiling, bool selecting, double cells) {
  Inbox inbox(arrays);
  Job job = decodeJob(inbox.take<const int32_t>());
  job.maxCost = ceiling;
  const Segments segments = inbox.takeSegments();
  Search search(segments, job);
  search.cellsLeft = static_cast<int64_t>(cells);
  if (selecting) search.prepareSelection();
  search.run(selecting ? kSimd128Kernel.select : kSimd128Kernel.rank, 1);
  if (!selecting) search.report();
  lastCellsLeft = static_cast<double>(search.cellsLeft);
  return give(search.answer);
}

SUBSEQ_EXPORT(trace) const void* trace(uint64_t* arrays) {
  Inbox inbox(arrays);
  const Job job = decodeJob(inbox.take<const int32_t>());
  Hits hits;
  for (const double hit : inbox.take<const double>()) hits.push_back(static_cast<int64_t>(hit));
  Traces traces;
  kSimd128Kernel.trace(inbox.takeSegments(), job, hits, traces);
  return give(traces);
}

// Gives the positions of the characters that were found.
SUBSEQ_EXPORT(scan) const void* scan(uint64_t* arrays) {
  Inbox inbox(arrays);
  const auto needle = inbox.take<const int32_t>();
  Buffer<double, 1> positions;
  positions.resize(needle.size / kVariants);
  positions.resize(
      kSimd128Kernel.scan(needle.data, 0, positions.size(), inbox.take<const uint8_t>(), 0, positions.data()));
  return give(positions);
}

// Gives the lines, moved together where the bytes were. Those must end in the separator.
SUBSEQ_EXPORT(filterLines) const Span<uint8_t>* filterLines(uint64_t* arrays, uint8_t separator) {
  static Span<uint8_t> joined;
  Inbox inbox(arrays);
  const Needle needle = decodeNeedle(inbox.take<const int32_t>());
  const auto bytes = inbox.take<uint8_t>();
  joined = {bytes.data, 0};
  for (const LineRun& run : kSimd128Kernel.filterLines(needle, {bytes.data, bytes.size}, separator)) {
    std::memmove(joined.end(), bytes.data + run.start, run.end + 1 - run.start);
    joined.size += run.end + 1 - run.start;
  }
  return &joined;
}

}  // namespace subseq
