// One search, as a queue of tasks that any number of threads take from. A task is one segment in one round. The first
// round gives every item a bound. Each later one scores the items whose bounds lie in the next range up, until a range
// starts above the cost of the last hit wanted.
#pragma once

#include <memory>

#include "contract/job.h"
#include "rank/index/segment.h"
#include "rank/search/best.h"
#include "threads.h"

namespace subseq {

struct LiveSegment {
  const Segment* data;
  // A bit for each item, or empty.
  Buffer<uint64_t, 1> removed;

  void setRemoved(Span<const uint32_t> bits) {
    require(bits.size >= 2 * data->wordCount, "each of removed must have a bit for each item");
    removed.resize(data->wordCount);
    for (size_t word = 0; word < removed.size(); word++)
      removed[word] = bits[2 * word] | uint64_t{bits[2 * word + 1]} << 32;
  }
};

using Segments = Buffer<LiveSegment, 16>;

// Throws unless the job says something of every role that the texts have.
void checkRoles(const Segments& segments, const Job& job);

class Search {
 public:
  static constexpr uint8_t kMaxBound = 254;
  static constexpr uint8_t kNoCandidate = 255;

  // About how many texts are read in lanes in the time that one is aligned.
  static constexpr size_t kLanesPerAlignment = 16;

  struct Task {
    size_t segment;
    // A bound for each item, in steps. A floor is the lowest of 64 bounds, so that a round can pass those over at once.
    uint8_t* bounds;
    uint8_t* floors;
    // The range of bounds that the round takes.
    uint8_t low;
    uint8_t high;
  };

  // Both must outlast it.
  Search(const Segments& segments, const Job& job);

  void prepareSelection();
  // Runs `work` on several threads. If one of them throws, the others stop.
  void run(void (*work)(Search&), size_t threads);
  void stop();
  bool stopped() const { return stopped_.load(); }

  // Notes that so many cells of text are about to be aligned. Where there is one thread, a search that has used up
  // `cellsLeft` stops, so that its caller can cut it into smaller ones.
  void spend([[maybe_unused]] size_t cells) {
#ifdef __wasm__
    if ((cellsLeft -= cells) < 0) stop();
#endif
  }

  // A task of the first round, which must be followed by `finishBounding` if there are to be more rounds.
  bool takeSegment(Task& task);
  void finishBounding();
  // A task of a later round. It waits for the first round to end.
  bool takeRound(Task& task);

  // After `rank`, writes what the facade's `decodeRanking` reads.
  void report();

  const Segments& segments;
  const Job& job;
  Best best;
  int64_t cellsLeft = INT64_MAX;
  // Whether the limit or the ceiling leaves enough items out to make a close bound worth its time.
  bool mayPassOver;
  // What `report` writes, or `select` once `prepareSelection` has made room.
  Traces answer;

 private:
  Task taskFor(size_t segment);
  void chooseRounds();

  Buffer<size_t, 16> firstWords_;
  std::unique_ptr<uint8_t[]> bounds_;
  Buffer<uint8_t, 2560> floors_;
  Buffer<uint8_t, 32> roundTops_;
  Atomic<size_t> nextSegment_{0};
  Atomic<size_t> bounded_{0};
  Atomic<size_t> nextRoundTask_{0};
  Gate planned_;
  Atomic<bool> stopped_{false};
};

}  // namespace subseq
