SUBSEQ_INLINE bool hasAny(Vector bits) { return bits.equals(Vector::splat(0)) != lowBits(Vector::kWidth); }

// The planes of one segment, with those that the job's formulas derive from them.
class Planes {
 public:
  explicit Planes(const Job& job) : job_(job) {
    int32_t last = kPlaneCount - 1;
    for (const int32_t plane : job.formulas) last = std::max(last, plane);
    count_ = last + 1 - kPlaneCount;
  }

  void derive(const Segment& segment) {
    if (std::exchange(segment_, &segment) == &segment || !segment.planes || count_ == 0) return;
    // The spare vector keeps the planes in different sets of the cache.
    stride_ = (segment.wordCount * 8 + 127) & ~63u;
    derived_.ensure(count_ * stride_);
    for (const int32_t* formula = job_.formulas.begin(); formula < job_.formulas.end(); formula += kFormulaStride) {
      uint8_t* const to = &derived_[(formula[0] - kPlaneCount) * stride_];
      const uint8_t *gate = bytes(formula[1]), *one = bytes(formula[2]), *other = bytes(formula[3]),
                    *rest = bytes(formula[4]);
      SUBSEQ_SMALL_LOOP
      for (uint32_t at = 0, end = segment.wordCount * 8; at < end; at += Vector::kWidth)
        ((Vector::load(gate + at) & (Vector::load(one + at) | Vector::load(other + at))) | Vector::load(rest + at))
            .store(to + at);
    }
  }

  // The job's `gradePlanes`, or null if it has none or so few items are to be read that they would not repay deriving.
  const uint8_t* const* listGradePlanes(const Segment& segment, uint32_t items) {
    if (!segment.planes || job_.gradePlanes.empty() || (segment_ != &segment && 4 * items < segment.wordCount))
      return nullptr;
    derive(segment);
    for (size_t at = 0; at < job_.gradePlanes.size(); at++) gradePlanes_[at] = bytes(job_.gradePlanes[at]);
    return gradePlanes_;
  }

  SUBSEQ_INLINE const uint8_t* bytes(int32_t plane) const {
    if (plane < kPlaneCount) return segment_->planeBytes(plane);
    return plane - kPlaneCount < count_ ? &derived_[(plane - kPlaneCount) * stride_] : segment_->planeBytes(kNoItems);
  }

  SUBSEQ_INLINE bool isUnused(int32_t plane) const { return plane < kPlaneCount && segment_->planes[plane] == 0; }

 private:
  const Job& job_;
  const Segment* segment_ = nullptr;
  int32_t count_;
  size_t stride_ = 0;
  Buffer<uint8_t, 1> derived_;
  const uint8_t* gradePlanes_[3 * kMaxTerms];
};
