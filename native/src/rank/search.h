// Items of one segment that are about to be read. Knowing them ahead lets their text be fetched ahead.
class Queue {
 public:
  // Takes the items whose bounds are from `low` to `high`.
  void fill(const Segment& segment, const Search::Task& task, uint8_t low, uint8_t high) {
    size = 0;
    for (uint32_t first = 0; first < segment.wordCount; first += 64) {
      uint64_t words = Block::load(task.floors + first).within(0, high) & lowBits(segment.wordCount - first);
      for (; words != 0; words &= words - 1) {
        const uint32_t base = 64 * (first + lowestBit(words));
        for (uint64_t items = Block::load(task.bounds + base).within(low, high); items != 0; items &= items - 1)
          items_[size++] = static_cast<uint16_t>(base + lowestBit(items));
      }
    }
  }

  // Drops most of the items that do not match, in a loop that has no branch to guess wrong.
  void sift(const Segment& segment, const Job& job) {
    for (const Group& group : job.groups) {
      const Term* term = requiredTerm(group);
      if (!term || term->neededSize() == 1 || segment.firstTexts) continue;
      const int32_t most = std::min(job.typos, term->allowance);
      segment.hasLongTexts ? siftBy<2>(segment, *term, most) : siftBy<1>(segment, *term, most);
    }
  }

  SUBSEQ_INLINE int32_t take(const Segment& segment, uint32_t at) const {
    constexpr uint32_t kAhead = 8;
    prefetch(&segment.texts[segment.firstText(items_[std::min(at + 2 * kAhead, size - 1)])]);
    const uint8_t* shapes =
        segment.shapes + segment.texts[segment.firstText(items_[std::min(at + kAhead, size - 1)])].start;
    prefetch(shapes);
    prefetch(shapes + 64);
    return items_[at];
  }

  uint32_t size = 0;

 private:
  template <int kBlocks>
  void siftBy(const Segment& segment, const Term& term, int32_t most) {
    uint32_t kept = 0;
    for (uint32_t at = 0; at < size; at++) {
      const int32_t item = take(segment, at);
      const uint32_t start = segment.texts[item].start;
      const int32_t length = static_cast<int32_t>(segment.texts[item + 1].start - start);
      items_[kept] = static_cast<uint16_t>(item);
      kept += (shapesDropped<kBlocks>(segment.shapes + start, length, term) <= most) | (length > 64 * kBlocks);
    }
    size = kept;
  }

  uint16_t items_[kSegmentItems];
};

inline void rank(Search& search) {
  Search::Task task;
  Bounder bounder(search.job);
  while (search.takeSegment(task)) {
    bounder.bound(search.shelves[task.shelf], task.bounds, task.floors);
    search.finishBounding();
  }

  // With a small limit each hit is shared at once, to lower the ceiling. With a large one that would mostly be waiting.
  const size_t hitsPerOffer = 1 + std::min(search.job.limit, kSegmentItems) / 32;
  std::vector<int64_t> hits;
  Scorer scorer(search.job);
  Queue queue;
  while (search.takeBand(task)) {
    const Segment& segment = *search.shelves[task.shelf].segment;
    const uint8_t high = static_cast<uint8_t>(std::clamp<int32_t>(search.best.ceiling() / kStep, task.low, task.high));
    queue.fill(segment, task, task.low, high);
    queue.sift(segment, search.job);
    for (uint32_t at = 0; at < queue.size && !search.stopped(); at++) {
      const int32_t item = queue.take(segment, at);
      const int32_t ceiling = search.best.ceiling();
      if (task.bounds[item] * kStep > ceiling) continue;
      scorer.load(segment, item);
      const int32_t cost = scorer.matches() ? scorer.cost(ceiling) : kNoMatch;
      if (cost > ceiling) continue;
      hits.push_back(cost * kPlaces + int64_t(task.shelf) * kSegmentItems + item);
      if (hits.size() < hitsPerOffer) continue;
      search.best.offer(hits);
      hits.clear();
    }
  }
  search.best.offer(hits);
}

inline void select(Search& search) {
  const Job& job = search.job;
  const uint8_t highest = static_cast<uint8_t>(std::min<int32_t>(job.maxCost / kStep, Search::kMaxBound));
  Bounder bounder(job);
  Scorer scorer(job);
  Queue queue;
  for (Search::Task task; search.takeSegment(task);) {
    const Segment& segment = *search.shelves[task.shelf].segment;
    bounder.bound(search.shelves[task.shelf], task.bounds, task.floors);
    queue.fill(segment, task, 0, highest);
    queue.sift(segment, job);
    uint32_t* const bits = &search.selected[task.shelf * kSegmentWords];
    for (uint32_t at = 0; at < queue.size; at++) {
      const int32_t item = queue.take(segment, at);
      scorer.load(segment, item);
      const bool fits = scorer.matches() && (job.maxCost == kMaxCost || scorer.cost(job.maxCost) <= job.maxCost);
      bits[item / 32] |= uint32_t{fits} << item % 32;
    }
  }
}

inline std::vector<int32_t> trace(const std::vector<Shelf>& shelves, const Job& job, const std::vector<int64_t>& hits) {
  checkRoles(shelves, job);
  Scorer scorer(job);
  std::vector<int32_t> numbers;
  for (const int64_t hit : hits) {
    const size_t shelf = hit % kPlaces / kSegmentItems;
    const uint32_t item = hit % kSegmentItems;
    require(shelf < shelves.size() && item < shelves[shelf].segment->count, "a hit must be an item of the segments");
    scorer.load(*shelves[shelf].segment, item);
    require(scorer.matches(), "a hit must match");
    scorer.trace(static_cast<int32_t>(hit / kPlaces), numbers);
  }
  return numbers;
}
