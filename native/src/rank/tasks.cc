#include "rank/tasks.h"

namespace subseq {

void checkRoles(const std::vector<Shelf>& shelves, const Job& job) {
  for (const Shelf& shelf : shelves) require(shelf.segment->lastRole < job.roles.size(), "a text's role is unknown");
}

Search::Search(std::vector<Shelf> allShelves, Job theJob)
    : shelves(std::move(allShelves)), job(std::move(theJob)), best(job.limit, job.maxCost) {
  checkRoles(shelves, job);
  firstWords_.reserve(shelves.size());
  size_t words = 0, items = 0;
  for (const Shelf& shelf : shelves) {
    firstWords_.push_back(words);
    items += shelf.segment->count;
    // Floors are read a block at a time, and no block may hold those that another thread writes.
    words += (shelf.segment->wordCount + 63) & ~63u;
  }
  mayPassOver = job.maxCost < kMaxCost || size_t(job.limit) < items / 4;
  // A bound is read only where its floor says that it was written.
  bounds_.reset(new uint8_t[words * 64]);
  floors_.assign(words, kNoCandidate);
}

void Search::run(void (*work)(Search&), size_t threads) {
  if (shelves.empty()) return;
  runOnThreads(std::min(threads, shelves.size()), [&] {
    std::unique_ptr<Search, void (*)(Search*)> stopsOnFailure(this, [](Search* search) { search->stop(); });
    work(*this);
    static_cast<void>(stopsOnFailure.release());
  });
}

void Search::stop() {
  stopped_.store(true);
  banded_.open();
}

Search::Task Search::taskFor(size_t shelf) {
  return {shelf, bounds_.get() + firstWords_[shelf] * 64, floors_.data() + firstWords_[shelf], 0, 0};
}

bool Search::takeSegment(Task& task) {
  const size_t shelf = nextSegment_++;
  if (shelf >= shelves.size() || stopped()) return false;
  task = taskFor(shelf);
  return true;
}

void Search::finishBounding() {
  if (++bounded_ < shelves.size()) return;
  chooseBands();
  banded_.open();
}

// Within a band items are read in memory order, which is quick but blind. So the first bands are narrow, to bring the
// ceiling down early, and each later one takes in a few times as many blocks.
void Search::chooseBands() {
  // Neighbours are mostly alike, and would wait on each other for one counter.
  uint32_t blocks[256][4] = {};
  for (size_t at = 0; at < floors_.size(); at += 4) {
    for (int part = 0; part < 4; part++) blocks[floors_[at + part]][part]++;
  }
  bandTops_.reserve(32);
  size_t quota = job.limit;
  size_t taken = 0;
  for (int bound = 0, width = 0, widest = 8; bound < kMaxBound && !job.edges.empty(); bound++) {
    for (const uint32_t count : blocks[bound]) taken += count;
    if (taken > 0 || !bandTops_.empty()) width++;
    if (taken < quota && width < widest) continue;
    bandTops_.push_back(static_cast<uint8_t>(bound));
    quota = std::max(quota, 3 * taken);
    if (width == widest) widest += widest / 2;
    taken = width = 0;
  }
  bandTops_.push_back(kMaxBound);
}

bool Search::takeBand(Task& task) {
  banded_.pass();
  if (stopped()) return false;
  const size_t number = nextBandTask_++;
  const size_t band = number / shelves.size();
  if (band >= bandTops_.size()) return false;
  task = taskFor(number % shelves.size());
  task.low = band == 0 ? 0 : bandTops_[band - 1] + 1;
  task.high = bandTops_[band];
  return task.low * kStep <= best.ceiling();
}

}  // namespace subseq
