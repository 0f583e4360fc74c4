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
    const int32_t whole = readWhole();
    const int32_t budget = std::min(ceiling >= kMaxCost ? kNoMatch >> 1 : ceiling, whole - 1) - kNotWhole;
    const int32_t terms = budget < 0 ? kNoMatch : readTerms(budget);
    return terms > budget ? whole : std::min(terms + kNotWhole, kMaxCost);
  }

 private:
  SUBSEQ_INLINE int32_t typosFor(const Term& term, int32_t most) const {
    int32_t fewest = kNoMatch;
    for (int32_t text = firstText_; text < endText_ && fewest > 0; text++) {
      fewest = std::min(fewest, typosNeeded(Field(*segment_, text), term, std::min(most, term.allowance)));
    }
    return term.flags & kNegated ? (fewest == 0 ? kNoMatch : 0) : fewest;
  }

  int32_t readWhole() const {
    const int32_t cells = static_cast<int32_t>(job_.wholeDetails.size());
    int32_t least = kNoMatch;
    for (int32_t text = firstText_; text < endText_; text++) {
      const Field field(*segment_, text);
      if (field.length == 0 || field.length != cells - job_.typos) continue;
      int32_t cost = field.surcharge;
      int32_t at = 0;
      for (int32_t cell = 0; cell < cells && at < field.length; cell++) {
        if ((field.detail(at) ^ job_.wholeDetails[cell]) & job_.wholeMasks[cell]) continue;
        cost += spellingPrice(job_.wholeDetails[cell], field.detail(at++));
      }
      if (at == field.length) least = std::min({least, cost, kMaxCost});
    }
    return least;
  }

  int32_t share(const Field& field) const {
    return sharers_ == 1 ? field.handicap() : (field.handicap() + sharers_ - 1) / sharers_;
  }

  int32_t align(const Field& field, const Term& term, int32_t typos, int32_t budget) {
    if (field.length > kLongestAligned) return alignLong(field, term, typos);
    aligner_.begin(budget);
    return aligner_.append(field, term, typos);
  }

  int32_t readGroup(const Group& group, int32_t typos, int32_t budget) {
    int32_t least = budget + 1;
    for (const Term& term : group) {
      if (term.flags & kNegated) {
        if (group.size() == 1) return 0;
        if (kOnlyAbsent < least && typosFor(term, 0) == 0) least = kOnlyAbsent;
        continue;
      }
      for (int32_t text = firstText_; typos <= term.allowance && text < endText_; text++) {
        const Field field(*segment_, text);
        const int32_t own = share(field);
        if (own < least) least = std::min(least, own + align(field, term, typos, least - own - 1));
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
      least = std::min(least, shares + readInOrder(field, std::min(budget, least - 1) - shares));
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
  Aligner aligner_;
  const Segment* segment_ = nullptr;
  int32_t firstText_ = 0;
  int32_t endText_ = 0;
  int32_t groupTypos_[kMaxTerms] = {};
  int32_t sharers_ = 0;
  bool ordered_ = false;
};
