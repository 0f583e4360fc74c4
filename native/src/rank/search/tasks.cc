#include "rank/search/tasks.h"

#include <cstring>

namespace subseq {

void checkRoles(const Segments& segments, const Job& job) {
  for (const LiveSegment& live : segments) require(live.data->lastRole < job.roles.size(), "a text's role is unknown");
}

Search::Search(const Segments& allSegments, const Job& theJob)
    : segments(allSegments), job(theJob), best(job.limit, job.maxCost) {
  checkRoles(segments, job);
  size_t words = 0, items = 0;
  for (const LiveSegment& live : segments) {
    firstWords_.push_back(words);
    items += live.data->count;
    // Floors are read a block at a time, and no block may hold those that another thread writes.
    words += (live.data->wordCount + 63) & ~63u;
  }
  mayPassOver = job.maxCost < kMaxCost || size_t(job.limit) < items / 4;
  // A bound is read only where its floor says that it was written.
  bounds_.reset(new uint8_t[words * 64]);
  floors_.resize(words);
  std::fill(floors_.begin(), floors_.end(), kNoCandidate);
}

void Search::prepareSelection() {
  answer.resize(segments.size() * kSegmentWords);
  std::fill(answer.begin(), answer.end(), 0);
}

void Search::report() {
  const Hits& hits = best.sort();
  answer.resize(2 + 2 * hits.size());
  answer[0] = static_cast<int32_t>(hits.size());
  answer[1] = 0;
  for (size_t at = 0; at < hits.size(); at++) {
    const double hit = static_cast<double>(hits[at]);
    std::memcpy(&answer[2 + 2 * at], &hit, sizeof hit);
  }
  best.collect(answer);
}

void Search::run(void (*work)(Search&), size_t threads) {
  if (segments.empty()) return;
  if (threads <= 1) return work(*this);
  runOnThreads(std::min(threads, segments.size()), [&] {
    std::unique_ptr<Search, void (*)(Search*)> stopsOnFailure(this, [](Search* search) { search->stop(); });
    work(*this);
    static_cast<void>(stopsOnFailure.release());
  });
}

void Search::stop() {
  stopped_.store(true);
  planned_.open();
}

Search::Task Search::taskFor(size_t segment) {
  return {segment, bounds_.get() + firstWords_[segment] * 64, floors_.data() + firstWords_[segment], 0, 0};
}

bool Search::takeSegment(Task& task) {
  const size_t segment = nextSegment_++;
  if (segment >= segments.size() || stopped()) return false;
  task = taskFor(segment);
  return true;
}

void Search::finishBounding() {
  if (++bounded_ < segments.size()) return;
  chooseRounds();
  planned_.open();
}

// Within a round items are read in the order of memory, which is quick, but may not meet the best first. So the first
// rounds are narrow, to bring the ceiling down early, and each later one takes in a few times as many blocks of 64
// items.
void Search::chooseRounds() {
  // How many blocks have each floor. Neighbours mostly have the same, so four counters spare them waiting for one.
  uint32_t blocks[256][4] = {};
  for (size_t at = 0; at < floors_.size(); at += 4) {
    for (int part = 0; part < 4; part++) blocks[floors_[at + part]][part]++;
  }
  size_t quota = job.limit;
  size_t taken = 0;
  for (int bound = 0, width = 0, widest = 8; bound < kMaxBound && !job.edges.empty(); bound++) {
    for (const uint32_t count : blocks[bound]) taken += count;
    if (taken > 0 || !roundTops_.empty()) width++;
    if (taken < quota && width < widest) continue;
    roundTops_.push_back(static_cast<uint8_t>(bound));
    quota = std::max(quota, 3 * taken);
    if (width == widest) widest += widest / 2;
    taken = width = 0;
  }
  roundTops_.push_back(kMaxBound);
}

bool Search::takeRound(Task& task) {
  planned_.pass();
  if (stopped()) return false;
  const size_t number = nextRoundTask_++;
  const size_t round = number / segments.size();
  if (round >= roundTops_.size()) return false;
  task = taskFor(number % segments.size());
  task.low = round == 0 ? 0 : roundTops_[round - 1] + 1;
  task.high = roundTops_[round];
  return task.low * kStep <= best.ceiling();
}

}  // namespace subseq
