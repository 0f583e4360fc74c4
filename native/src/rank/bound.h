// Runs the job's graph with a byte lane for each item.
//
// A stripe is one vector of a plane. Its items fill eight vectors of lanes, one for each bit of a byte, so no bit has
// to leave its byte. They are put in order once, at the exit.
class Bounder {
 public:
  explicit Bounder(const Job& job) : job_(job), nodes_(new Node[job.nodeCount]) {}

  void bound(const Shelf& shelf, uint8_t* bounds, uint8_t* floors) {
    const Segment& segment = *shelf.segment;
    uint64_t candidates[kSegmentBlocks];
    markCandidates(shelf, job_, candidates);
    const bool informed = segment.planes && !job_.edges.empty();
    if (informed) crossGraph(segment, candidates, bounds);
    uint16_t words[kSegmentBlocks];
    uint32_t count = 0;
    for (uint32_t word = 0; word < segment.wordCount; word++) {
      words[count] = static_cast<uint16_t>(word);
      count += candidates[word] != 0;
    }
    for (const uint32_t word : Span<uint16_t>{words, count}) {
      uint64_t unbounded = candidates[word];
      for (size_t plane = 0; informed && plane < job_.wholePlanes.size(); plane++)
        unbounded &= segment.plane(job_.wholePlanes[plane])[word];
      uint8_t* const block = bounds + word * 64;
      floors[word] = informed ? finish(block, segment.handicaps + word * 64, unbounded, candidates[word], block)
                              : finish(kZeros, kZeros, unbounded, candidates[word], block);
    }
  }

 private:
  // So many stripes cross one edge before the next, which spreads the cost of reading the edge.
  static constexpr uint32_t kBatch = 128 / Vector::kWidth;
  static constexpr uint8_t kZeros[64] = {};

  struct Node {
    Vector stripes[kBatch][8];
  };

  struct Crossing {
    const Node* from;
    Node* to;
    const uint8_t* planes[3];
    // For no way, and the edge's three.
    uint8_t tolls[16];
    bool isFirstIn;
    bool isAlikeForAll;
  };

  // Leaves out the edges that no item of this segment can use, such as those of folders where there are none.
  void resolveEdges(const Segment& segment) {
    bool reached[kMaxNodes] = {};
    reached[kEntryNode] = reached[kExitNode] = true;
    crossings_.clear();
    for (const Edge& edge : job_.edges) {
      if (!reached[edge.from] || segment.planes[edge.planes[0]] == 0) continue;
      const auto plane = [&](int at) { return reinterpret_cast<const uint8_t*>(segment.plane(edge.planes[at])); };
      crossings_.push_back({&nodes_[edge.from],
                            &nodes_[edge.to],
                            {plane(0), plane(1), plane(2)},
                            {255, edge.tolls[0], edge.tolls[1], edge.tolls[2]},
                            !reached[edge.to],
                            edge.planes[0] == kAllItems && edge.planes[1] == kNoItems && edge.planes[2] == kNoItems});
      reached[edge.to] = true;
    }
  }

  // Writes what the cheapest way costs, for the items of each stripe that has a candidate.
  void crossGraph(const Segment& segment, const uint64_t* candidates, uint8_t* costs) {
    uint16_t stripes[kSegmentItems / 8 / Vector::kWidth];
    const uint32_t count = listStripes(segment, candidates, stripes);
    if (count > 0) resolveEdges(segment);
    for (uint32_t first = 0; first < count; first += kBatch) {
      const Span<const uint16_t> batch = {stripes + first, std::min(kBatch, count - first)};
      for (size_t at = 0; at < batch.size; at++) {
        for (Vector& lanes : nodes_[kEntryNode].stripes[at]) lanes = Vector::splat(0);
        for (Vector& lanes : nodes_[kExitNode].stripes[at]) lanes = Vector::splat(255);
      }
      for (const Crossing crossing : crossings_) {
        if (crossing.isAlikeForAll) {
          crossAlike(crossing, batch.size);
        } else {
          crossing.isFirstIn ? cross<true>(crossing, batch) : cross<false>(crossing, batch);
        }
      }
      for (size_t at = 0; at < batch.size; at++) putInOrder(nodes_[kExitNode].stripes[at], costs + 8 * batch[at]);
    }
  }

  // By their first bytes. They cover whole words.
  static uint32_t listStripes(const Segment& segment, const uint64_t* candidates, uint16_t* stripes) {
    constexpr uint32_t kWords = (Vector::kWidth + 7) / 8;
    uint32_t count = 0;
    for (uint32_t word = 0; word < segment.wordCount; word += kWords) {
      uint64_t any = 0;
      for (uint32_t at = 0; at < kWords; at++) any |= candidates[word + at];
      for (uint32_t at = 0; at < 8 * kWords; at += Vector::kWidth) {
        stripes[count] = static_cast<uint16_t>(8 * word + at);
        count += any != 0;
      }
    }
    return count;
  }

  static SUBSEQ_INLINE void crossAlike(const Crossing& crossing, size_t stripes) {
    const Vector toll = Vector::splat(crossing.tolls[1]), unreached = Vector::splat(crossing.isFirstIn ? 255 : 0);
    for (size_t at = 0; at < stripes; at++) {
      SUBSEQ_SMALL_LOOP
      for (int bit = 0; bit < 8; bit++) {
        Vector& to = crossing.to->stripes[at][bit];
        to = crossing.from->stripes[at][bit].addSaturating(toll).min(to | unreached);
      }
    }
  }

  template <bool kIsFirstIn>
  static SUBSEQ_INLINE void cross(const Crossing& crossing, Span<const uint16_t> batch) {
    const Vector evenBits = Vector::splat(0x55);
    for (size_t at = 0; at < batch.size; at++) {
      for (const uint8_t* plane : crossing.planes) prefetch(plane + batch[at] + 128);
      const Vector gate = Vector::load(crossing.planes[0] + batch[at]);
      const Vector good = Vector::load(crossing.planes[1] + batch[at]) & gate;
      const Vector best = Vector::load(crossing.planes[2] + batch[at]) & gate;
      // The two bits of the number of each item's toll, and then those side by side.
      const Vector low = (gate - good) | best, high = good | best;
      const Vector pairs[] = {(low & evenBits) | (high & evenBits).addSaturating(high & evenBits),
                              (low.shiftDown(1) & evenBits) | (high & Vector::splat(0xaa))};
      for (int bit = 0; bit < 8; bit++) {
        const Vector toll = (pairs[bit & 1].shiftDown(bit & 6) & Vector::splat(3)).pick<4>(crossing.tolls);
        const Vector cost = crossing.from->stripes[at][bit].addSaturating(toll);
        Vector& to = crossing.to->stripes[at][bit];
        to = kIsFirstIn ? cost : cost.min(to);
      }
    }
  }

  template <typename V>
  static SUBSEQ_INLINE void putInOrder(V* rows, uint8_t* costs) {
    if constexpr (V::kWidth == 1) {
      std::memcpy(costs, rows, 8);
    } else {
      V zipped[8];
      zipRows<8>(rows, zipped);
      zipRows<8>(zipped, rows);
      zipRows<8>(rows, zipped);
      for (int part = 0; part < V::kWidth; part += 16) {
        for (int row = 0; row < 8; row++)
          std::memcpy(costs + 8 * part + 16 * row, reinterpret_cast<const uint8_t*>(zipped + row) + part, 16);
      }
    }
  }

  // Writes one block's bounds, and returns the lowest.
  static SUBSEQ_INLINE uint8_t finish(const uint8_t* costs, const uint8_t* handicaps, uint64_t unbounded,
                                      uint64_t candidates, uint8_t* bounds) {
    const Vector none = Vector::splat(Search::kNoCandidate);
    Vector least = none;
    for (int lane = 0; lane < 64; lane += Vector::kWidth) {
      Vector bound = Vector::load(costs + lane).addSaturating(Vector::load(handicaps + lane));
      bound = bound.addSaturating(Vector::splat(kNotWhole / kStep)).min(Vector::splat(Search::kMaxBound));
      if (unbounded != 0) bound = Vector::select(unbounded >> lane, Vector::splat(0), bound);
      bound = Vector::select(candidates >> lane, bound, none);
      bound.store(bounds + lane);
      least = least.min(bound);
    }
    return least.least();
  }

  const Job& job_;
  std::unique_ptr<Node[]> nodes_;
  Buffer<Crossing, 64> crossings_;
};
