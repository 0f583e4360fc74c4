// Only the latest rows are kept. With `kTracing`, each way also leaves a step in a history, to be followed back.
template <bool kTracing>
class Aligner {
 public:
  void begin(int32_t budget) {
    budget_ = budget;
    follows_ = surveyed_ = false;
    history_.clear();
  }

  int32_t append(const Field& field, const Term& term, int32_t typos) {
    if (field.length > room_) reserve(field.length);
    if (term.size() - typos > field.length) return kNoMatch;
    if (typos == 0) findEnds(field, term);
    for (int32_t spent = 0; spent <= typos; spent++) rows_[spent].size = 0;
    for (int32_t index = 0; index < term.size(); index++) {
      const Cell& cell = term.cells[index];
      bool alive = index < typos;
      for (int32_t spent = std::min(typos, index); spent >= 0; spent--) {
        const int32_t end =
            typos == 0 ? ends_[index] : field.length - std::max(0, term.size() - 1 - index - (typos - spent));
        fresh_.size = 0;
        if (spent == index) {
          open(field, term, cell, end);
        } else if (rows_[spent].size > 0) {
          extend(field, term, cell, end, rows_[spent]);
        }
        if (spent > 0) {
          merge(fresh_, rows_[spent - 1], rows_[spent]);
        } else {
          std::swap(fresh_, rows_[0]);
        }
        alive |= rows_[spent].size > 0;
      }
      if (!alive) return kNoMatch;
    }
    return close(field, rows_[typos]);
  }

  std::vector<int32_t> trace() const {
    std::vector<int32_t> positions;
    for (int32_t step = cheapest_.step; step != kNone; step = history_[step].parent)
      positions.push_back(history_[step].position);
    std::reverse(positions.begin(), positions.end());
    return positions;
  }

 private:
  static constexpr int32_t kNone = -1;

  struct Route {
    int32_t cost = kNoMatch;
    int32_t step = kNone;

    SUBSEQ_INLINE Route plus(int32_t price) const { return {cost + price, step}; }
    // Of equals, this one stays.
    SUBSEQ_INLINE Route orCheaper(Route other) const {
      return {std::min(cost, other.cost), kTracing && other.cost < cost ? other.step : kTracing ? step : kNone};
    }
  };

  struct Way {
    int32_t position;
    Route route;
  };

  struct Step {
    int32_t position;
    int32_t parent;
  };

  struct Row {
    Way* ways = nullptr;
    int32_t size = 0;
  };

  void reserve(int32_t length) {
    room_ = std::max(64, std::min(2 * length, kLongestAligned));
    memory_.reset(new Way[(kMaxTypos + 3) * (room_ + 1)]);
    Way* next = memory_.get();
    for (Row* row : {&rows_[0], &rows_[1], &rows_[2], &fresh_, &last_}) {
      row->ways = next;
      next += room_ + 1;
    }
  }

  // Matches shapes from the right. A cell any further on than that would leave no room for the rest.
  SUBSEQ_INLINE void findEnds(const Field& field, const Term& term) {
    for (int32_t index = term.size() - 1, end = field.length; index >= 0; index--) {
      const int32_t base = std::max(0, end - 64);
      // With none in this block, its start is a safe answer.
      const int32_t last = base + highestBit(matchShape(field, term.cells[index], base, end) | 1);
      ends_[index] = static_cast<uint16_t>(std::min(end, last + 1));
      end = last;
    }
  }

  // The masks say what `kKinds` does, for 64 positions at a time.
  void survey(const Field& field) {
    uint64_t wasSmall = 0, wasCapital = 0, wasDigit = 0, wasUncased = 0;
    for (int32_t word = 0, before = 0; word * 64 <= field.length; word++) {
      const Block block = Block::load(field.shapes + word * 64);
      const uint64_t inText = lowBits(field.length - word * 64);
      uint64_t small = block.within('a', 'z'), capital = block.within('A', 'Z'), uncased = 0;
      if (field.details) {
        small |= block.within(kSmallShapes, 0xff);
        capital |= block.within(kCapitalShapes, kSmallShapes - 1);
        uncased = block.within(kUncasedShapes, kSymbolShapes - 1);
      }
      const uint64_t digit = block.within('0', '9');
      const uint64_t beforeSmall = (small & inText) >> 1 | uint64_t{field.classAt(word * 64 + 64) == kSmall} << 63;
      const uint64_t afterCapital = capital << 1 | wasCapital;
      inside_[word] = (small & (small << 1 | wasSmall | afterCapital)) | (capital & afterCapital & ~beforeSmall) |
                      (digit & (digit << 1 | wasDigit)) | (uncased & (uncased << 1 | wasUncased));
      starts_[word] = (small | capital | digit | uncased) & ~inside_[word];
      startsBefore_[word] = before;
      before += countBits(starts_[word]);
      wasSmall = small >> 63;
      wasCapital = capital >> 63;
      wasDigit = digit >> 63;
      wasUncased = uncased >> 63;
    }
    surveyed_ = true;
  }

  SUBSEQ_INLINE int32_t skipped(uint32_t at) const {
    return kSkipChar * at + kSkipWord * (startsBefore_[at / 64] + countBits(starts_[at / 64] & lowBits(at % 64)));
  }

  SUBSEQ_INLINE int32_t leavingPrice(uint32_t at) const {
    return kLeaveWord * int32_t(inside_[at / 64] >> at % 64 & 1);
  }

  // Writes a way at `next`, and returns where the one after it goes: the same place, if this one is over the budget.
  SUBSEQ_INLINE Way* push(Way* next, int32_t at, Route route) {
    if (kTracing && route.cost <= budget_) {
      history_.push_back({at, route.step});
      route.step = static_cast<int32_t>(history_.size()) - 1;
    }
    const bool affordable = route.cost <= budget_;
    *next = {at, route};
    return next + affordable;
  }

  void open(const Field& field, const Term& term, const Cell& cell, int32_t limit) {
    int32_t from = follows_ ? last_.ways[0].position + 1 : 0;
    int32_t end = limit;
    if (term.flags & (kAtTextStart | kAtTextEnd)) {
      const int32_t anchor = findAnchor(field, term);
      from = std::max(from, anchor);
      end = anchor + 1;
    }
    if (follows_ && !surveyed_) survey(field);
    const Way* before = last_.ways;
    Way* next = fresh_.ways;
    Route nearby, distant;
    for (int32_t base = from; base < end; base += 64) {
      for (uint64_t bits = matchShape(field, cell, base, end); bits != 0; bits &= bits - 1) {
        const int32_t at = base + lowestBit(bits);
        if (!fits(field, at, term, cell)) continue;
        for (; follows_ && before < last_.ways + last_.size && before->position < at; before++) {
          nearby = nearby.orCheaper(before->route.plus(-skipped(before->position + 1)));
          distant = distant.orCheaper(before->route.plus(kFarApart));
        }
        const Route route = follows_ ? distant.orCheaper(nearby.plus(skipped(at))) : Route{0, kNone};
        next = push(next, at, route.plus(openingPrice(field, at) + cellPrice(field, at, cell.detail)));
      }
    }
    fresh_.size = static_cast<int32_t>(next - fresh_.ways);
  }

  SUBSEQ_INLINE void extend(const Field& field, const Term& term, const Cell& cell, int32_t end, Row& row) {
    if (!surveyed_) survey(field);
    const int32_t noJumps = term.flags & kContiguous ? kNoMatch : 0;
    row.ways[row.size].position = INT32_MAX;
    const Way* before = row.ways;
    Way* next = fresh_.ways;
    Route leaving;
    Way passed = {-3, {}};
    for (int32_t base = before->position + 1; base < end; base += 64) {
      for (uint64_t bits = matchShape(field, cell, base, end); bits != 0; bits &= bits - 1) {
        const int32_t at = base + lowestBit(bits);
        if (!fits(field, at, term, cell)) continue;
        for (; before->position < at - 1; before++) {
          leaving =
              leaving.orCheaper(before->route.plus(leavingPrice(before->position + 1) - skipped(before->position + 1)));
          passed = *before;
        }
        const bool overVowel = (passed.position == at - 2) & kVowels[field.shapes[at - 1]];
        const Route jumping = leaving.plus(skipped(at) + kJump[field.kind(at)])
                                  .orCheaper(passed.route.plus(overVowel ? kDropVowel : kNoMatch));
        const Route adjacent = {before->position == at - 1 ? before->route.cost : kNoMatch, before->route.step};
        next = push(next, at, adjacent.orCheaper(jumping.plus(noJumps)).plus(cellPrice(field, at, cell.detail)));
      }
    }
    fresh_.size = static_cast<int32_t>(next - fresh_.ways);
  }

  static void merge(Row& one, Row& other, Row& merged) {
    one.ways[one.size].position = other.ways[other.size].position = INT32_MAX;
    merged.size = 0;
    for (const Way *a = one.ways, *b = other.ways; a->position < INT32_MAX || b->position < INT32_MAX;) {
      const int32_t position = std::min(a->position, b->position);
      const Route route = a->position == position ? (a++)->route : Route{};
      merged.ways[merged.size++] = {position, b->position == position ? route.orCheaper((b++)->route) : route};
    }
  }

  int32_t close(const Field& field, Row& row) {
    cheapest_ = {};
    for (Way* way = row.ways; way < row.ways + row.size; way++) {
      way->route.cost += closingPrice(field, way->position);
      cheapest_ = cheapest_.orCheaper(way->route);
    }
    std::swap(row, last_);
    follows_ = true;
    return cheapest_.cost > budget_ ? kNoMatch : cheapest_.cost;
  }

  static constexpr int kWords = kLongestAligned / 64 + 1;

  // Each row has room for a way at every position, and one more to mark its end.
  std::unique_ptr<Way[]> memory_;
  int32_t room_ = -1;
  Row rows_[kMaxTypos + 1];
  Row fresh_;
  // The row that ends the latest term.
  Row last_;
  Route cheapest_;
  std::vector<Step> history_;
  bool follows_ = false;
  bool surveyed_ = false;
  int32_t budget_ = 0;
  uint16_t ends_[kLongestAligned];
  uint64_t inside_[kWords];
  uint64_t starts_[kWords];
  int32_t startsBefore_[kWords];
};
