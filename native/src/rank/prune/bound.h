// The least that each candidate can cost: its cheapest path through the job's graph, which bound-graph.ts draws. At
// each node an item has one byte, its cost so far in steps.
//
// A plane has a bit for each item, so one vector of it, a stripe, needs eight vectors of costs. Moving bits between
// bytes is slow, so vector k takes bit k of every byte, and the costs are put back in order once, at the exit:
//
//   stripe     | items 0-7 | items 8-15 | items 16-23 | ...
//   vector 0   | item 0    | item 8     | item 16     | ...
//   vector 1   | item 1    | item 9     | item 17     | ...
class Bounder {
 public:
  explicit Bounder(const Job& job) : job_(job), nodes_(new Node[job.nodeCount]) {}

  void bound(const LiveSegment& live, uint8_t* bounds, uint8_t* floors) {
    const Segment& segment = *live.data;
    uint64_t candidates[kSegmentBlocks];
    const bool hasGraph = segment.planes && !job_.edges.empty();
    for (size_t at = 0; hasGraph && at < job_.edges.size(); at++) {
      for (const int32_t plane : job_.edges[at].planes) {
        prefetch(segment.planeBytes(plane));
        prefetch(segment.planeBytes(plane) + 64);
      }
    }
    markCandidates(live, job_, candidates);
    if (hasGraph) {
      crossGraph(segment, candidates, bounds, floors);
      for (const int32_t plane : job_.wholePlanes) {
        if (!keepHolders(segment, segment.planeBytes(plane), candidates)) return;
      }
    } else {
      std::fill_n(bounds, 64 * segment.wordCount, Search::kNoCandidate);
    }
    // What is left in `candidates` may be the query itself, or has no graph to go by. Its bound is 0.
    for (uint32_t word = 0; word < segment.wordCount; word++) {
      if (candidates[word] == 0) continue;
      floors[word] = 0;
      for (int lane = 0; lane < 64; lane += Vector::kWidth) {
        uint8_t* const items = bounds + 64 * word + lane;
        Vector::select(candidates[word] >> lane, Vector::splat(0), Vector::load(items)).store(items);
      }
    }
  }

 private:
  // So many stripes cross one edge before the next, which spreads the cost of reading the edge.
  static constexpr uint32_t kBatch = 128 / Vector::kWidth;

  struct Node {
    Vector stripes[kBatch][8];
  };

  struct Crossing {
    const Node* from;
    Node* to;
    const uint8_t* planes[3];
    const Edge* edge;
    bool isFirstIn;
    bool isAlikeForAll;
  };

  // Leaves out the edges that no item of this segment can use, such as those of folders where there are none.
  void resolveEdges(const Segment& segment) {
    bool reached[kMaxNodes] = {};
    reached[kEntryNode] = true;
    crossings_.clear();
    for (const Edge& edge : job_.edges) {
      if (!reached[edge.from] || segment.planes[edge.planes[0]] == 0) continue;
      const auto plane = [&](int at) { return segment.planeBytes(edge.planes[at]); };
      crossings_.push_back({&nodes_[edge.from],
                            &nodes_[edge.to],
                            {plane(0), plane(1), plane(2)},
                            &edge,
                            !reached[edge.to],
                            edge.planes[0] == kAllItems && edge.planes[1] == kNoItems && edge.planes[2] == kNoItems});
      reached[edge.to] = true;
    }
    if (!reached[kExitNode]) std::memset(&nodes_[kExitNode], 255, sizeof(Node));
  }

  // Writes the bounds and the floors of each stripe that has a candidate.
  void crossGraph(const Segment& segment, const uint64_t* candidates, uint8_t* bounds, uint8_t* floors) {
    uint16_t stripes[kSegmentItems / 8 / Vector::kWidth];
    const uint32_t count = listStripes(segment, candidates, stripes);
    if (count > 0) resolveEdges(segment);
    for (uint32_t first = 0; first < count; first += kBatch) {
      const Span<const uint16_t> batch = {stripes + first, std::min(kBatch, count - first)};
      for (size_t at = 0; at < batch.size; at++) {
        const uint8_t* baseCosts = &segment.baseCost(8 * batch[at]);
        for (int bit = 0; bit < 8; bit++) nodes_[kEntryNode].stripes[at][bit] = Vector::load(baseCosts + 64 * bit);
      }
      for (const Crossing& crossing : crossings_) {
        if (crossing.isAlikeForAll) {
          crossAlike(crossing, batch.size);
        } else {
          crossing.isFirstIn ? cross<true>(crossing, batch) : cross<false>(crossing, batch);
        }
      }
      for (size_t at = 0; at < batch.size; at++) {
        finish(nodes_[kExitNode].stripes[at], Vector::load(reinterpret_cast<const uint8_t*>(candidates) + batch[at]),
               bounds + 8 * batch[at], floors + batch[at] / 8);
      }
    }
  }

  // Lists the stripes that have a candidate, by the offsets of their first bytes. Narrow ones come 64 items at a time.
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

  // For an edge that costs all items the same.
  static SUBSEQ_INLINE void crossAlike(const Crossing crossing, size_t stripes) {
    const Vector weight = Vector::splat(crossing.edge->weights[0][1]);
    const Vector unreached = Vector::splat(crossing.isFirstIn ? 255 : 0);
    for (size_t at = 0; at < stripes; at++) {
      SUBSEQ_SMALL_LOOP
      for (int bit = 0; bit < 8; bit++) {
        Vector& to = crossing.to->stripes[at][bit];
        to = crossing.from->stripes[at][bit].addSaturating(weight).min(to | unreached);
      }
    }
  }

  template <bool kIsFirstIn>
  static SUBSEQ_INLINE void cross(const Crossing crossing, Span<const uint16_t> batch) {
    const Vector evenBits = Vector::splat(0x55);
    // A local copy stays in registers. The compiler would load the original again after each store.
    uint8_t weights[2][16];
    std::memcpy(weights, crossing.edge->weights, sizeof weights);
    for (size_t at = 0; at < batch.size; at++) {
      const size_t stripe = batch[at];
      for (const uint8_t* plane : crossing.planes) prefetch(plane + stripe + 128);
      const Vector gate = Vector::load(crossing.planes[0] + stripe);
      const Vector best = Vector::load(crossing.planes[2] + stripe) & gate;
      // An item's class is two bits, as `Edge::weights` lists them. They are laid side by side, for the even items of a
      // byte and for the odd ones, so that a table of 16 bytes gives the weights.
      const Vector low = gate - best, high = (Vector::load(crossing.planes[1] + stripe) & gate) | best;
      const Vector pairs[] = {(low & evenBits) | (high & evenBits).addSaturating(high & evenBits),
                              (low.shiftDown(1) & evenBits) | (high & Vector::splat(0xaa))};
      for (int bit = 0; bit < 8; bit++) {
        const Vector classes = pairs[bit & 1].shiftDown(bit & 4) & Vector::splat(15);
        const Vector weight = bit & 2 ? classes.pick<12>(weights[1]) : classes.pick<3>(weights[0]);
        const Vector cost = crossing.from->stripes[at][bit].addSaturating(weight);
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

  // Writes one stripe's bounds in the order of the items, and their floors.
  static SUBSEQ_INLINE void finish(const Vector* costs, Vector candidates, uint8_t* bounds, uint8_t* floors) {
    const Vector none = Vector::splat(Search::kNoCandidate);
    Vector rows[8], least = none;
    for (int bit = 0; bit < 8; bit++) {
      rows[bit] = costs[bit].min(Vector::splat(Search::kMaxBound)) |
                  none.where(candidates & Vector::splat(uint8_t(1 << bit)), Vector::splat(0));
      least = least.min(rows[bit]);
    }
    putInOrder(rows, bounds);
    for (int bits = 8; bits < 64 && Vector::kWidth > 1; bits *= 2) least = least.min(least.shiftDown(bits));
    uint8_t leasts[Vector::kWidth];
    least.store(leasts);
    for (int at = 0; at < Vector::kWidth; at += 8) floors[at / 8] = std::min(floors[at / 8], leasts[at]);
  }

  const Job& job_;
  std::unique_ptr<Node[]> nodes_;
  Buffer<Crossing, 64> crossings_;
};
