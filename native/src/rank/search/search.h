// Best-first search. Each item of a segment first gets a bound from the index. Those whose bounds are low enough then
// go through ever dearer tests, and each test drops most of what it is given:
//
//   Bounder  ->  Series  ->  Prefilter  ->  LaneBounder  ->  Scorer
//   the index    copies      has it the     the cost,        the cost,
//                            letters?       rounded down     exactly

// Scores the items of one task after another, and offers the hits to the search.
class Ranker {
 public:
  explicit Ranker(Search& search) : search_(search), scorer_(search.job), laneBounder_(search.job) {}

  void visit(const Search::Task& task) {
    const Segment& segment = *search_.segments[task.segment].data;
    const int32_t high = std::clamp<int32_t>(search_.best.ceiling() / kStep, task.low, task.high);
    queue_.fill(segment, task, task.low, static_cast<uint8_t>(high));
    queue_.cutSeries(segment, search_.job);
    search_.spend(queue_.size * segment.meanCells() / Search::kLanesPerAlignment);
    if (search_.stopped()) return;
    queue_.prefilter(segment, search_.job);
    if (search_.mayPassOver && laneBounder_.pays(queue_.size)) {
      for (uint32_t from = 0; from < queue_.size && !search_.stopped(); from += LaneBounder::kMostItems)
        visitByLaneBound(segment, task, queue_.slice(from, LaneBounder::kMostItems));
      return;
    }
    for (uint32_t at = 0; at < queue_.size && !search_.stopped(); at++) {
      const int32_t item = queue_.take(segment, at);
      if (task.bounds[item] * kStep <= search_.best.ceiling()) score(segment, task, item);
    }
  }

  void flush() {
    search_.best.offer(hits_, traces_);
    hits_.clear();
    traces_.clear();
  }

 private:
  // Scores the items in order of their closer bounds. The heap has its highest number first, so they go in negated.
  void visitByLaneBound(const Segment& segment, const Search::Task& task, Span<const uint16_t> items) {
    int32_t bounds[LaneBounder::kMostItems];
    int64_t heap[LaneBounder::kMostItems];
    laneBounder_.bound(segment, items, search_.best.ceiling(), bounds);
    size_t size = 0;
    for (size_t at = 0, ceiling = search_.best.ceiling(); at < items.size; at++) {
      const size_t bound = std::max(bounds[at], task.bounds[items[at]] * kStep);
      heap[size] = -int64_t(bound * kSegmentItems + items[at]);
      size += bound <= ceiling;
    }
    makeHeap(heap, size);
    while (size > 0 && -heap[0] / kSegmentItems <= search_.best.ceiling() && !search_.stopped()) {
      score(segment, task, -heap[0] % kSegmentItems);
      heap[0] = heap[--size];
      siftDown(heap, size, 0);
    }
  }

  void score(const Segment& segment, const Search::Task& task, int32_t item) {
    const Job& job = search_.job;
    const int64_t place = int64_t(task.segment) * kSegmentItems + item;
    const int32_t ceiling = search_.best.ceiling(place);
    scorer_.load(segment, item);
    search_.spend(segment.cellsOf(item));
    const int32_t cost = scorer_.matches() ? scorer_.cost(ceiling, job.traced) : kNoMatch;
    if (cost > ceiling) return;
    hits_.push_back(cost * kPlaces + place);
    if (job.traced) {
      const size_t start = traces_.size();
      traces_.push_back(0);
      scorer_.trace(traces_);
      traces_[start] = static_cast<int32_t>(traces_.size() - start - 1);
    }
    // With a small limit each hit is shared at once, to lower the ceiling. With a large one, threads would mostly wait
    // for the lock.
    if (hits_.size() > size_t(std::min(job.limit, kSegmentItems) / 32)) flush();
  }

  Search& search_;
  Scorer scorer_;
  LaneBounder laneBounder_;
  Hits hits_;
  Traces traces_;
  Queue queue_;
};

inline void rank(Search& search) {
  Search::Task task;
  Bounder bounder(search.job);
  while (search.takeSegment(task)) {
    bounder.bound(search.segments[task.segment], task.bounds, task.floors);
    search.finishBounding();
  }
  Ranker ranker(search);
  while (search.takeRound(task)) ranker.visit(task);
  ranker.flush();
}

// Sets the bits of the items that match within the job's ceiling.
class Selector {
 public:
  explicit Selector(Search& search) : search_(search), scorer_(search.job), laneBounder_(search.job) {}

  void visit(const Search::Task& task) {
    const Segment& segment = *search_.segments[task.segment].data;
    const int32_t ceiling = search_.job.maxCost;
    queue_.fill(segment, task, 0, static_cast<uint8_t>(std::min<int32_t>(ceiling / kStep, Search::kMaxBound)));
    queue_.prefilter(segment, search_.job);
    uint32_t* const bits = reinterpret_cast<uint32_t*>(&search_.answer[task.segment * kSegmentWords]);
    for (uint32_t from = 0; from < queue_.size && !search_.stopped(); from += LaneBounder::kMostItems) {
      const Span<const uint16_t> items = queue_.slice(from, LaneBounder::kMostItems);
      int32_t bounds[LaneBounder::kMostItems];
      const bool isBounded = ceiling < kMaxCost && laneBounder_.pays(items.size);
      if (isBounded) laneBounder_.bound(segment, items, ceiling, bounds);
      search_.spend(items.size * segment.meanCells() / Search::kLanesPerAlignment);
      for (uint32_t at = 0; at < items.size && !search_.stopped(); at++) {
        const int32_t item = queue_.take(segment, from + at);
        if (isBounded && bounds[at] > ceiling) continue;
        scorer_.load(segment, item);
        search_.spend(segment.cellsOf(item));
        const bool fits = scorer_.matches() && (ceiling == kMaxCost || scorer_.cost(ceiling) <= ceiling);
        bits[item / 32] |= uint32_t{fits} << item % 32;
      }
    }
  }

 private:
  Search& search_;
  Scorer scorer_;
  LaneBounder laneBounder_;
  Queue queue_;
};

inline void select(Search& search) {
  Bounder bounder(search.job);
  Selector selector(search);
  for (Search::Task task; search.takeSegment(task);) {
    bounder.bound(search.segments[task.segment], task.bounds, task.floors);
    selector.visit(task);
  }
}

inline void trace(const Segments& segments, const Job& job, const Hits& hits, Traces& traces) {
  checkRoles(segments, job);
  Scorer scorer(job);
  for (const int64_t hit : hits) {
    const size_t number = hit % kPlaces / kSegmentItems;
    const uint32_t item = hit % kSegmentItems;
    require(number < segments.size() && item < segments[number].data->count, "a hit must be an item of the segments");
    scorer.load(*segments[number].data, item);
    if (!scorer.matches()) {
      traces.push_back(0);
      continue;
    }
    scorer.cost(static_cast<int32_t>(hit / kPlaces), true);
    scorer.trace(traces);
  }
}
