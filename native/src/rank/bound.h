// Runs the job's graph with a byte lane for each item.
class Bounder {
 public:
  explicit Bounder(const Job& job) : job_(job), lanes_(new uint8_t[job.nodeCount * kNodeBytes + 64]) {}

  void bound(const Shelf& shelf, uint8_t* bounds, uint8_t* floors) {
    const Segment& segment = *shelf.segment;
    uint64_t candidates[kSegmentBlocks];
    markCandidates(shelf, job_, candidates);
    uint16_t words[kSegmentBlocks];
    uint32_t count = 0;
    for (uint32_t word = 0; word < segment.wordCount; word++) {
      words[count] = static_cast<uint16_t>(word);
      count += candidates[word] != 0;
    }
    const bool informed = segment.planes && !job_.edges.empty();
    if (informed && count > 0) resolveEdges(segment);
    for (uint32_t first = 0; first < count; first += kBatch) {
      const uint32_t size = std::min(kBatch, count - first);
      if (informed) crossGraph(segment, words + first, size);
      for (uint32_t at = 0; at < size; at++) {
        const uint32_t word = words[first + at];
        uint64_t unbounded = ~uint64_t{0};
        for (size_t plane = 0; informed && plane < job_.wholePlanes.size(); plane++)
          unbounded &= segment.plane(job_.wholePlanes[plane])[word];
        floors[word] =
            finish(informed ? node(kExitNode) + at * 64 : kZeros, unbounded, candidates[word], bounds + word * 64);
      }
    }
  }

 private:
  // So many blocks cross one edge before the next, which spreads the cost of reading the edge.
  static constexpr uint32_t kBatch = 8;
  static constexpr uint32_t kNodeBytes = kBatch * 64;
  static constexpr uint8_t kZeros[64] = {};

  struct Crossing {
    const uint8_t* from;
    uint8_t* to;
    const uint64_t* planes[3];
    const uint8_t* tolls;
    bool isFirstIn;
  };

  uint8_t* node(int32_t number) const {
    return lanes_.get() + (64 - reinterpret_cast<uintptr_t>(lanes_.get()) % 64) + number * kNodeBytes;
  }

  // Leaves out the edges that no item of this segment can use, such as those of folders where there are none.
  void resolveEdges(const Segment& segment) {
    bool reached[kMaxNodes] = {};
    reached[kEntryNode] = reached[kExitNode] = true;
    crossings_.clear();
    for (const Edge& edge : job_.edges) {
      if (!reached[edge.from] || segment.planes[edge.planes[0]] == 0) continue;
      crossings_.push_back(
          {node(edge.from),
           node(edge.to),
           {segment.plane(edge.planes[0]), segment.plane(edge.planes[1]), segment.plane(edge.planes[2])},
           edge.tolls,
           !reached[edge.to]});
      reached[edge.to] = true;
    }
  }

  void crossGraph(const Segment& segment, const uint16_t* words, uint32_t size) {
    for (uint32_t at = 0; at < size; at++)
      std::memcpy(node(kEntryNode) + at * 64, segment.handicaps + words[at] * 64, 64);
    std::memset(node(kExitNode), 255, kNodeBytes);
    const Vector closed = Vector::splat(255);
    for (const Crossing crossing : crossings_) {
      const Vector usual = Vector::splat(crossing.tolls[0]);
      const Vector good = Vector::splat(crossing.tolls[1]);
      const Vector best = Vector::splat(crossing.tolls[2]);
      for (const uint64_t* plane : crossing.planes) prefetch(plane + words[size - 1] + kBatch);
      for (uint32_t at = 0; at < size; at++) {
        const uint32_t word = words[at];
        const uint64_t gate = crossing.planes[0][word], isGood = crossing.planes[1][word],
                       isBest = crossing.planes[2][word];
        for (int lane = 0; lane < 64; lane += Vector::kWidth) {
          Vector toll = Vector::select(isGood >> lane, good, usual);
          toll = Vector::select(isBest >> lane, best, toll);
          toll = Vector::select(gate >> lane, toll, closed);
          const Vector cost = Vector::load(crossing.from + at * 64 + lane).addSaturating(toll);
          uint8_t* to = crossing.to + at * 64 + lane;
          (crossing.isFirstIn ? cost : cost.min(Vector::load(to))).store(to);
        }
      }
    }
  }

  // Writes one block's bounds, and returns the lowest.
  static uint8_t finish(const uint8_t* costs, uint64_t unbounded, uint64_t candidates, uint8_t* bounds) {
    const Vector none = Vector::splat(Search::kNoCandidate);
    Vector least = none;
    for (int lane = 0; lane < 64; lane += Vector::kWidth) {
      Vector bound = Vector::load(costs + lane).addSaturating(Vector::splat(kNotWhole / kStep));
      bound = Vector::select(unbounded >> lane, Vector::splat(0), bound.min(Vector::splat(Search::kMaxBound)));
      bound = Vector::select(candidates >> lane, bound, none);
      bound.store(bounds + lane);
      least = least.min(bound);
    }
    return least.least();
  }

  const Job& job_;
  std::unique_ptr<uint8_t[]> lanes_;
  std::vector<Crossing> crossings_;
};
