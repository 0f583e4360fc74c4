// The cost of one item: that of a text which is the query itself, or of the terms, whichever is less. `load` an item,
// ask whether it `matches`, and only then for its `cost` and its `trace`. The twin, score.ts, explains each step.
class Scorer {
 public:
  explicit Scorer(const Job& job) : job_(job), aligner_(job.priced), sharers_(countSharers(job)) {}

  SUBSEQ_INLINE void load(const Segment& segment, int32_t item) {
    const int32_t first = segment.firstText(item), end = segment.firstText(item + 1);
    room_.ensure(end - first);
    Field* next = room_.data();
    for (int32_t text = first; text < end; text++) {
      const int32_t rule = job_.roles[segment.roleOf(text)];
      if (rule == kLeftOut) continue;
      *next = Field(segment, text, rule, job_.padded);
      next++->number = text - first;
    }
    fields_ = {room_.data(), size_t(next - room_.data())};
  }

  bool matches() {
    int32_t left = job_.typos;
    int32_t* typos = groupTypos_;
    for (const Group& group : job_.groups) {
      int32_t fewest = kNoMatch;
      for (const Term& term : group) fewest = std::min(fewest, typosFor(term, left));
      if (fewest > left) return false;
      *typos++ = fewest;
      left -= fewest;
    }
    spareTypos_ = left;
    return job_.priced || left == 0;
  }

  // With `tracing`, the alignment that was priced is kept for `trace`.
  int32_t cost(int32_t ceiling, bool tracing = false) {
    marks_.clear();
    const Field* wholeField = nullptr;
    const int32_t whole = readWhole(wholeField);
    const int32_t budget = std::min(ceiling >= kMaxCost ? kUnlimited : ceiling, whole - 1) - kNotWhole;
    const int32_t terms = budget < 0 ? kNoMatch : readTerms(budget, tracing);
    if (terms > budget) {
      if (tracing && wholeField) priceWhole(*wholeField, true);
      return whole;
    }
    if (tracing) aligner_.chain.trace(marks_);
    return std::min(terms + kNotWhole, kMaxCost);
  }

  void trace(Traces& numbers) {
    sortMarks(0);
    const size_t count = numbers.size(), scored = marks_.size();
    numbers.push_back(0);
    size_t from = 0;
    for (Field& field : fields_) {
      size_t to = from;
      while (to < scored && marks_[to] >> 32 == field.number) to++;
      if (to > from) {
        writeTrace(field, from, to, to - from, numbers);
      } else {
        marks_.resize(scored);
        if (fields_.size > 1) markUnused(field);
        if (marks_.size() == scored) continue;
        sortMarks(scored);
        writeTrace(field, scored, marks_.size(), 0, numbers);
      }
      numbers[count]++;
      from = to;
    }
  }

 private:
  static constexpr int32_t kUnlimited = kNoMatch >> 1;

  void sortMarks(size_t from) {
    std::reverse(marks_.begin() + from, marks_.end());
    if (!std::is_sorted(marks_.begin() + from, marks_.end())) sortNumbers(&marks_[from], marks_.size() - from);
  }

  void writeTrace(const Field& field, size_t from, size_t to, size_t scored, Traces& numbers) const {
    const size_t header = numbers.size();
    const int32_t fixed[kTraceHeader] = {field.number, int32_t(scored), !field.details, 0};
    numbers.append(fixed, kTraceHeader);
    for (size_t at = from; at < to; at++) {
      numbers.push_back(static_cast<int32_t>(marks_[at]));
      while (at + 1 < to && marks_[at + 1] <= marks_[at] + 1) at++;
      numbers.push_back(static_cast<int32_t>(marks_[at] + 1));
      numbers[header + kTraceRuns]++;
    }
  }

  void markUnused(Field& field) {
    for (size_t at = 0; at < job_.groups.size(); at++) {
      for (const Term& term : job_.groups[at]) {
        const int32_t typos = typosOf(at, term, 0);
        if (!isPositive(term) || !mayHold(field, term, typos)) continue;
        aligner_.chain.begin(true);
        aligner_.chain.advance(true, false);
        field.endsFrom = field.endsTo = 0;
        aligner_.align(field, term, 0, typos, 0, kUnlimited);
        aligner_.chain.trace(marks_);
      }
    }
  }

  SUBSEQ_INLINE int32_t typosOf(size_t group, const Term& term, int32_t spare) const {
    return std::min(groupTypos_[group] + spare, term.allowance);
  }

  SUBSEQ_INLINE bool mayHold(const Field& field, const Term& term, int32_t typos) const {
    return fields_.size == 1 || typosNeeded(field, term, typos) <= typos;
  }

  SUBSEQ_INLINE int32_t typosIn(const Field& field, const Term& term, int32_t most) {
    const int32_t typos = typosNeeded(field, term, most);
    const bool isStrict = typos <= most && field.matching != kSubsequence && term.flags == 0;
    return isStrict ? aligner_.typosNeeded(field, term, typos, most) : typos;
  }

  int32_t typosFor(const Term& term, int32_t left) {
    const int32_t most = std::min(left, term.allowance);
    int32_t fewest = kNoMatch;
    for (Field& field : fields_) {
      if (field.hidden && !isPositive(term)) continue;
      fewest = std::min(fewest, typosIn(field, term, most));
      if (fewest == 0) break;
    }
    return isPositive(term) ? fewest : fewest == 0 ? kNoMatch : 0;
  }

  int32_t priceWhole(const Field& field, bool marking) {
    int32_t cost = field.surcharge;
    int32_t at = 0;
    for (size_t cell = 0; cell < job_.wholeDetails.size() && at < field.length; cell++) {
      const int32_t typed = job_.wholeDetails[cell], difference = field.detail(at) ^ typed;
      if (difference & job_.wholeMasks[cell]) continue;
      if (difference & kVariantBits && typed & kVariantBits) return kNoMatch;
      if (marking && job_.wholeMasks[cell] != kBetweenTerms) marks_.push_back(markOf(field, at));
      cost = std::min(cost + spellingPrice(typed, field.detail(at++)), kMaxCost);
    }
    return at < field.length ? kNoMatch : cost;
  }

  SUBSEQ_INLINE int32_t readWhole(const Field*& cheapest) {
    const int32_t length = wholeLength(job_);
    int32_t least = kNoMatch;
    for (const Field& field : fields_) {
      const int32_t cost = length > 0 && field.length == length ? priceWhole(field, false) : kNoMatch;
      if (cost >= least) continue;
      least = cost;
      cheapest = &field;
    }
    return least;
  }

  SUBSEQ_INLINE int32_t share(const Field& field) const {
    return sharers_ <= 1 ? field.baseCost() : (field.baseCost() + sharers_ - 1) / sharers_;
  }

  int32_t readTerms(int32_t budget, bool tracing) {
    Chain& chain = aligner_.chain;
    int32_t leastShare = kOnlyAbsent;
    for (Field& field : fields_) {
      field.endsFrom = field.endsTo = 0;
      leastShare = std::min(leastShare, share(field));
    }
    chain.begin(tracing);
    int32_t done = 0;
    for (size_t at = 0; at < job_.groups.size(); at++) {
      const Group& group = job_.groups[at];
      const bool isAlone = group.size() == 1, isFirst = done == 0;
      if (isAlone && !isPositive(group[0])) continue;
      done += isSharer(group);
      const int32_t room = budget - (sharers_ - done) * leastShare;
      if (chain.best.cost + leastShare > room) return kNoMatch;
      const Route apart = chain.advance(isFirst, isAlone && done < sharers_);
      for (const Term& term : group) {
        if (!isPositive(term)) {
          if (typosFor(term, 0) == 0) chain.end(-1, apart.plus(kOnlyAbsent));
          continue;
        }
        const int32_t typos = typosOf(at, term, spareTypos_);
        for (Field& field : fields_) {
          if (mayHold(field, term, typos)) {
            aligner_.align(field, term, groupTypos_[at], typos, share(field), room);
          } else {
            chain.enterField(field);
          }
          if (isAlone) chain.leaveField(field);
        }
      }
      if (chain.best.cost > room) return kNoMatch;
      if (isAlone) continue;
      for (Field& field : fields_) field.endsTo = field.endsFrom;
    }
    return chain.best.cost;
  }

  const Job& job_;
  Aligner aligner_;
  const int32_t sharers_;
  Buffer<Field, 4> room_;
  Span<Field> fields_;
  Marks marks_;
  int32_t groupTypos_[kMaxTerms] = {};
  int32_t spareTypos_ = 0;
};
