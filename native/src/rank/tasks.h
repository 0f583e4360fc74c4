// One search, as a queue of tasks that any number of threads take from. A task is one segment in one round. The first
// round bounds every item; each later one scores the items whose bounds lie in a higher band than the last.
#pragma once

#include <memory>

#include "contract/job.h"
#include "rank/best.h"
#include "rank/segment.h"
#include "threads.h"

namespace subseq {

struct Shelf {
  const Segment* segment;
  // A bit for each item, or empty.
  Buffer<uint64_t, 1> removed;

  void setRemoved(Span<const uint32_t> bits) {
    require(bits.size >= 2 * segment->wordCount, "each of removed must have a bit for each item");
    removed.resize(segment->wordCount);
    for (size_t word = 0; word < removed.size(); word++)
      removed[word] = bits[2 * word] | uint64_t{bits[2 * word + 1]} << 32;
  }
};

using Shelves = Buffer<Shelf, 16>;

// Throws unless the job says something of every role that the texts have.
void checkRoles(const Shelves& shelves, const Job& job);

class Search {
 public:
  static constexpr uint8_t kMaxBound = 254;
  static constexpr uint8_t kNoCandidate = 255;

  struct Task {
    size_t shelf;
    // One for each item, and the lowest of each 64.
    uint8_t* bounds;
    uint8_t* floors;
    uint8_t low;
    uint8_t high;
  };

  // Both must outlast it.
  Search(const Shelves& shelves, const Job& job);

  void prepareSelection();
  // Runs `work` on several threads. If one of them throws, the others stop.
  void run(void (*work)(Search&), size_t threads);
  void stop();
  bool stopped() const { return stopped_.load(); }

  // A task of the first round, which must be followed by `finishBounding` if there are to be more rounds.
  bool takeSegment(Task& task);
  void finishBounding();
  // A task of a later round. It waits for the first round to end.
  bool takeBand(Task& task);

  // After `rank`, writes what the facade's `decodeRanking` reads.
  void report();

  const Shelves& shelves;
  const Job& job;
  Best best;
  // Whether the limit or the ceiling leaves enough items out to make a close bound worth its time.
  bool mayPassOver;
  // What `report` writes, or `select` once `prepareSelection` has made room.
  Traces answer;

 private:
  Task taskFor(size_t shelf);
  void chooseBands();

  Buffer<size_t, 16> firstWords_;
  std::unique_ptr<uint8_t[]> bounds_;
  Buffer<uint8_t, 2560> floors_;
  Buffer<uint8_t, 32> bandTops_;
  Atomic<size_t> nextSegment_{0};
  Atomic<size_t> bounded_{0};
  Atomic<size_t> nextBandTask_{0};
  Gate banded_;
  Atomic<bool> stopped_{false};
};

}  // namespace subseq
