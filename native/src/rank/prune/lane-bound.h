// A second bound, from the texts themselves. It is close enough to the cost that few items are aligned in vain.
class LaneBounder {
 public:
  static constexpr uint32_t kMostItems = 1024;

  explicit LaneBounder(const Job& job) : job_(job), sharers_(countSharers(job)) {
    for (const Group& group : job.groups) {
      const Term* term = requiredTerm(group);
      // Where typos are counted, a drop is free, and would let every text through.
      if (term && term->size() <= LaneAligner::kMostCells && (job.priced || !mayErr(*term)))
        terms_[termCount_++] = term;
    }
  }

  // Whether it saves time for so many items. It does not without vectors, nor if most lanes would be empty.
  bool pays(uint32_t items) const {
    return Vector::kWidth > 1 && termCount_ > 0 && items > std::min(Vector::kWidth / 2, 16);
  }

  // Writes for each item a cost that its own is not below. The quantum is the finest that reaches the ceiling.
  void bound(const Segment& segment, Span<const uint16_t> items, int32_t ceiling, int32_t* bounds) {
    const int32_t each = (ceiling - kNotWhole) / ((termCount_ + 1) / 2);
    quantum_.shift = each < 255 * 16 ? 4 : each < 255 * 40 || ceiling == kMaxCost ? 5 : 6;
    if (!aligner_) aligner_.reset(new LaneAligner);
    // Terms that may lie in different texts are bounded one by one, each with its share of the base cost.
    chained_ = termCount_ == int32_t(job_.groups.size()) && (termCount_ == 1 || !segment.firstTexts);
    parts_ = chained_ ? 1 : termCount_;
    least_.resize(items.size * parts_);
    std::fill(least_.begin(), least_.end(), kMaxCost);
    listLanes(segment, items, bounds);
    lanes_.drain([&](const Lane* lanes) { align(lanes); });
    for (size_t at = 0; at < items.size; at++) {
      int32_t sum = kNotWhole;
      for (int32_t part = 0; part < parts_; part++) sum += least_[at * parts_ + part];
      bounds[at] = std::min(bounds[at], sum);
    }
  }

 private:
  bool mayErr(const Term& term) const { return job_.typos > 0 && term.allowance > 0; }

  bool mayBeWhole(const Field& field) const {
    if (field.length != wholeLength(job_) || field.length == 0) return false;
    if (field.length != int32_t(job_.wholeDetails.size())) return true;
    int32_t at = 0;
    while (at < field.length && !((field.detail(at) ^ job_.wholeDetails[at]) & job_.wholeMasks[at])) at++;
    return at == field.length;
  }

  void listLanes(const Segment& segment, Span<const uint16_t> items, int32_t* bounds) {
    for (size_t at = 0; at < items.size; at++) {
      bounds[at] = kMaxCost;
      for (int32_t text = segment.firstText(items[at]), end = segment.firstText(items[at] + 1); text < end; text++) {
        const int32_t rule = job_.roles[segment.roleOf(text)];
        if (rule == kLeftOut) continue;
        const Field field(segment, text, rule, job_.padded);
        if (field.length > kLongestInLane || mayBeWhole(field)) {
          bounds[at] = 0;
          continue;
        }
        prefetch(field.shapes);
        const int32_t share = chained_ ? field.baseCost() : field.baseCost() / sharers_;
        lanes_.add({field.shapes, uint8_t(field.length), uint8_t(field.name), uint16_t(at), share});
      }
    }
  }

  void align(const Lane* lanes) {
    aligner_->columns.fill(lanes, quantum_);
    Vector left = Vector::splat(0);
    int32_t spent[Vector::kWidth] = {};
    for (int32_t term = 0; term < termCount_; term++) {
      left = aligner_->align(*terms_[term], mayErr(*terms_[term]), chained_ && term > 0, left, quantum_);
      uint8_t quanta[Vector::kWidth];
      (Vector::splat(255) - left).store(quanta);
      for (int at = 0; at < Vector::kWidth; at++) spent[at] += quanta[at];
      if (chained_ && term + 1 < termCount_) continue;
      for (int at = 0; at < Vector::kWidth; at++) {
        int32_t& least = least_[lanes[at].owner * parts_ + (chained_ ? 0 : term)];
        least = std::min(least, lanes[at].baseCost + (std::exchange(spent[at], 0) << quantum_.shift));
      }
    }
  }

  const Job& job_;
  const int32_t sharers_;
  const Term* terms_[kMaxTerms];
  int32_t termCount_ = 0;
  bool chained_ = false;
  int32_t parts_ = 0;
  Quantum quantum_ = {};
  std::unique_ptr<LaneAligner> aligner_;
  Lanes lanes_;
  Buffer<int32_t, 256> least_;
};
