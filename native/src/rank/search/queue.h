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
    for (uint32_t at = 0; at < std::min(size, 2 * kAhead); at++) fetchPlace(segment, at);
    for (uint32_t at = 0; at < std::min(size, kAhead); at++) fetchText(segment, at);
  }

  // Drops the items that come after `limit` of their own series.
  void cutSeries(const Segment& segment, const Job& job) {
    const uint32_t limit = job.limit, stride = std::max(limit, 32u);
    if (segment.firstTexts || size <= stride || !Series::suits(job)) return;
    uint32_t kept = 0;
    for (uint32_t at = 0; at < size;) {
      const uint32_t end = std::min(size, at + stride);
      // Most lists have no series. Only if the item `stride` places on belongs to this one are those between compared.
      if (end < size && uint32_t(items_[end] - items_[at]) < 2 * stride) {
        const Series series(segment, job, items_[at]);
        const bool isLong = series.compare(items_[end]) != Series::kStranger;
        for (uint32_t equals = 0; isLong && at < size; at++) {
          const Series::Kin kin = series.compare(items_[at]);
          if (kin == Series::kStranger) break;
          if (kin == Series::kRelative || equals < limit) items_[kept++] = items_[at];
          equals += kin == Series::kEqual;
        }
      }
      while (at < end) items_[kept++] = items_[at++];
    }
    size = kept;
  }

  // Drops most of the items that do not match.
  void prefilter(const Segment& segment, const Job& job) {
    for (const Group& group : job.groups) {
      const Term* term = requiredTerm(group);
      if (term && term->neededSize() > 1 && size > Vector::kWidth / 4)
        prefilterBy(segment, *term, std::min(job.typos, term->allowance));
    }
  }

  SUBSEQ_INLINE int32_t take(const Segment& segment, uint32_t at) const {
    if (at + 2 * kAhead < size) fetchPlace(segment, at + 2 * kAhead);
    if (at + kAhead < size) fetchText(segment, at + kAhead);
    return items_[at];
  }

  Span<const uint16_t> slice(uint32_t from, uint32_t most) const {
    return {items_ + from, std::min(most, size - from)};
  }

  uint32_t size = 0;

 private:
  static constexpr uint32_t kAhead = 24;

  SUBSEQ_INLINE void fetchPlace(const Segment& segment, uint32_t at) const {
    prefetch(&segment.texts[segment.firstText(items_[at])]);
  }

  SUBSEQ_INLINE void fetchText(const Segment& segment, uint32_t at) const {
    const uint8_t* shapes = segment.shapes + segment.texts[segment.firstText(items_[at])].start;
    prefetch(shapes);
    prefetch(shapes + 64);
    if (segment.hasLongTexts) prefetch(shapes + 127);
    if (segment.details) prefetch(segment.details + std::max(0, segment.detailStarts[segment.firstText(items_[at])]));
  }

  void prefilterBy(const Segment& segment, const Term& term, int32_t typos) {
    // So many texts stay in the cache between being listed and being read.
    constexpr uint32_t kAtOnce = 512;
    const Prefilter filter(term, typos);
    uint32_t kept = 0;
    for (uint32_t from = 0; from < size; from += kAtOnce) {
      uint8_t marks[kAtOnce] = {};
      const uint32_t count = std::min(kAtOnce, size - from);
      for (uint32_t at = 0; at < count; at++) {
        const int32_t item = take(segment, from + at);
        for (int32_t text = segment.firstText(item), end = segment.firstText(item + 1); text < end; text++) {
          const uint32_t start = segment.texts[text].start, length = segment.texts[text + 1].start - start;
          if (length > kLongestInLane) {
            marks[at] = 1;
          } else {
            lanes_.add({segment.shapes + start, uint8_t(length), 0, uint16_t(at), 0});
          }
        }
      }
      lanes_.drain([&](const Lane* lanes) { filter.mark(lanes, marks); });
      for (uint32_t at = 0; at < count; at++) {
        items_[kept] = items_[from + at];
        kept += marks[at];
      }
    }
    size = kept;
  }

  Lanes lanes_;
  uint16_t items_[kSegmentItems];
};
