template <bool kTracing>
class Scorer {
 public:
  explicit Scorer(const Job& job) : job_(job) {
    bool alternatives = false;
    for (const Group& group : job.groups) {
      bool positive = false;
      for (const Term& term : group) positive |= !(term.flags & kNegated);
      sharers_ += positive;
      alternatives |= positive && group.size() > 1;
    }
    ordered_ = sharers_ > 1 && !alternatives;
  }

  SUBSEQ_INLINE void load(const Segment& segment, int32_t item) {
    segment_ = &segment;
    firstText_ = segment.firstText(item);
    endText_ = segment.firstText(item + 1);
  }

  SUBSEQ_INLINE bool matches() {
    int32_t left = job_.typos;
    int32_t* typos = groupTypos_;
    for (const Group& group : job_.groups) {
      int32_t fewest = kNoMatch;
      for (const Term& term : group) fewest = std::min(fewest, typosFor(term, left));
      if (fewest > left) return false;
      left -= * typos++ = fewest;
    }
    return left == 0;
  }

  int32_t cost(int32_t ceiling) {
    Trace wholeTrace;
    traces_.clear();
    const int32_t whole = readWhole(wholeTrace);
    const int32_t budget = std::min(ceiling >= kMaxCost ? kNoMatch >> 1 : ceiling, whole - 1) - kNotWhole;
    const int32_t terms = budget < 0 ? kNoMatch : readTerms(budget);
    if (terms <= budget) return std::min(terms + kNotWhole, kMaxCost);
    if constexpr (kTracing) traces_.assign(whole < kNoMatch, wholeTrace);
    return whole;
  }

  void trace(int32_t itemCost, std::vector<int32_t>& numbers) {
    cost(itemCost);
    const size_t scored = traces_.size();
    for (int32_t text = firstText_; text < endText_ && endText_ - firstText_ > 1; text++) {
      bool used = false;
      for (size_t at = 0; at < scored; at++) used |= traces_[at].text == text;
      if (!used) traceUnused(text);
    }
    numbers.push_back(static_cast<int32_t>(traces_.size()));
    for (size_t at = 0; at < traces_.size(); at++) {
      const auto& [text, positions] = traces_[at];
      numbers.insert(numbers.end(), {text - firstText_, at < scored, !Field(*segment_, text).details,
                                     static_cast<int32_t>(positions.size())});
      numbers.insert(numbers.end(), positions.begin(), positions.end());
    }
  }

 private:
  struct Trace {
    int32_t text = 0;
    std::vector<int32_t> positions;
  };

  void traceUnused(int32_t text) {
    for (size_t at = 0; at < job_.groups.size(); at++) {
      const int32_t typos = groupTypos_[at];
      for (const Term& term : job_.groups[at]) {
        if (term.flags & kNegated ||
            typosNeeded(Field(*segment_, text), term, std::min(typos, term.allowance)) != typos)
          continue;
        align(text, term, typos, kNoMatch >> 1, traces_.size());
      }
    }
  }

  SUBSEQ_INLINE int32_t typosFor(const Term& term, int32_t most) const {
    int32_t fewest = kNoMatch;
    for (int32_t text = firstText_; text < endText_ && fewest > 0; text++) {
      fewest = std::min(fewest, typosNeeded(Field(*segment_, text), term, std::min(most, term.allowance)));
    }
    return term.flags & kNegated ? (fewest == 0 ? kNoMatch : 0) : fewest;
  }

  int32_t readWhole(Trace& trace) const {
    const int32_t cells = static_cast<int32_t>(job_.wholeDetails.size());
    int32_t least = kNoMatch;
    for (int32_t text = firstText_; text < endText_; text++) {
      const Field field(*segment_, text);
      if (field.length == 0 || field.length != cells - job_.typos) continue;
      int32_t cost = field.surcharge;
      int32_t at = 0;
      std::vector<int32_t> positions;
      for (int32_t cell = 0; cell < cells && at < field.length; cell++) {
        if ((field.detail(at) ^ job_.wholeDetails[cell]) & job_.wholeMasks[cell]) continue;
        if (kTracing && job_.wholeMasks[cell] != kBetweenTerms) positions.push_back(at);
        cost += spellingPrice(job_.wholeDetails[cell], field.detail(at++));
      }
      if (at < field.length || cost >= least) continue;
      least = std::min(cost, kMaxCost);
      trace = {text, std::move(positions)};
    }
    return least;
  }

  int32_t share(const Field& field) const {
    return sharers_ == 1 ? field.handicap() : (field.handicap() + sharers_ - 1) / sharers_;
  }

  int32_t align(int32_t text, const Term& term, int32_t typos, int32_t budget, size_t slot) {
    const Field field(*segment_, text);
    const bool isLong = field.length > kLongestAligned;
    std::vector<int32_t> positions;
    aligner_.begin(budget);
    const int32_t cost =
        isLong ? alignLong(field, term, typos, kTracing ? &positions : nullptr) : aligner_.append(field, term, typos);
    if (kTracing && cost <= budget) {
      traces_.resize(slot);
      traces_.push_back({text, isLong ? std::move(positions) : aligner_.trace()});
    }
    return cost;
  }

  int32_t readGroup(const Group& group, int32_t typos, int32_t budget) {
    const size_t slot = traces_.size();
    int32_t least = budget + 1;
    for (const Term& term : group) {
      if (term.flags & kNegated) {
        if (group.size() == 1) return 0;
        if (kOnlyAbsent >= least || typosFor(term, 0) > 0) continue;
        least = kOnlyAbsent;
        traces_.resize(slot);
        continue;
      }
      for (int32_t text = firstText_; typos <= term.allowance && text < endText_; text++) {
        const int32_t own = share(Field(*segment_, text));
        if (own < least) least = std::min(least, own + align(text, term, typos, least - own - 1, slot));
      }
    }
    return least;
  }

  int32_t readTerms(int32_t budget) {
    int32_t sum = 0;
    for (size_t at = 0; at < job_.groups.size(); at++) {
      sum += readGroup(job_.groups[at], groupTypos_[at], budget - sum);
      if (sum > budget) return kNoMatch;
    }
    int32_t least = sum + kApart * std::max(0, sharers_ - 1);
    for (int32_t text = firstText_; ordered_ && text < endText_; text++) {
      const Field field(*segment_, text);
      const int32_t shares = share(field) * sharers_;
      const int32_t cost = shares + readInOrder(field, std::min(budget, least - 1) - shares);
      if (kTracing && cost < least) traces_.assign(1, {text, aligner_.trace()});
      least = std::min(least, cost);
    }
    return least;
  }

  int32_t readInOrder(const Field& field, int32_t budget) {
    if (field.length > kLongestAligned) return kNoMatch;
    int32_t cost = 0;
    aligner_.begin(budget);
    for (size_t at = 0; at < job_.groups.size() && cost < kNoMatch; at++) {
      const Term& term = job_.groups[at][0];
      if (!(term.flags & kNegated)) cost = aligner_.append(field, term, groupTypos_[at]);
    }
    return cost;
  }

  const Job& job_;
  Aligner<kTracing> aligner_;
  std::vector<Trace> traces_;
  const Segment* segment_ = nullptr;
  int32_t firstText_ = 0;
  int32_t endText_ = 0;
  int32_t groupTypos_[kMaxTerms] = {};
  int32_t sharers_ = 0;
  bool ordered_ = false;
};
