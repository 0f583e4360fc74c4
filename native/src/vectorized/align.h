// Only costs are found here. The core traces the positions of the few hits that are shown.
class Aligner {
 public:
  void begin(int32_t budget) {
    budget_ = budget;
    follows_ = surveyed_ = false;
  }

  int32_t append(const Field& field, const Term& term, int32_t typos) {
    if (field.length > room_) reserve(field.length);
    for (int32_t spent = 0; spent <= typos; spent++) rows_[spent].size = 0;
    for (int32_t index = 0; index < term.size(); index++) {
      const Cell& cell = term.cells[index];
      bool alive = index < typos;
      for (int32_t spent = std::min(typos, index); spent >= 0; spent--) {
        const int32_t end = field.length - std::max(0, term.size() - 1 - index - (typos - spent));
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

 private:
  struct Way {
    int32_t position;
    int32_t cost;
  };

  struct Row {
    Way* ways = nullptr;
    int32_t size = 0;
  };

  void reserve(int32_t length) {
    room_ = std::max(256, length);
    memory_.reset(new Way[(kMaxTypos + 3) * (room_ + 1)]);
    Way* next = memory_.get();
    for (Row* row : {&rows_[0], &rows_[1], &rows_[2], &fresh_, &last_}) {
      row->ways = next;
      next += room_ + 1;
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
    int32_t nearby = kNoMatch;
    int32_t distant = kNoMatch;
    for (int32_t base = from; base < end; base += 64) {
      for (uint64_t bits = matchShape(field, cell, base, end); bits != 0; bits &= bits - 1) {
        const int32_t at = base + lowestBit(bits);
        if (!fits(field, at, term, cell)) continue;
        int32_t cost = openingPrice(field, at) + cellPrice(field, at, cell.detail);
        if (follows_) {
          for (; before < last_.ways + last_.size && before->position < at; before++) {
            nearby = std::min(nearby, before->cost - skipped(before->position + 1));
            distant = std::min(distant, before->cost + kFarApart);
          }
          cost += std::min(nearby + skipped(at), distant);
        }
        fresh_.ways[fresh_.size] = {at, cost};
        fresh_.size += cost <= budget_;
      }
    }
  }

  SUBSEQ_INLINE void extend(const Field& field, const Term& term, const Cell& cell, int32_t end, Row& row) {
    if (!surveyed_) survey(field);
    const int32_t noJumps = term.flags & kContiguous ? kNoMatch : 0;
    const int32_t budget = budget_;
    row.ways[row.size].position = INT32_MAX;
    const Way* before = row.ways;
    Way* next = fresh_.ways;
    int32_t leaving = kNoMatch;
    Way passed = {-3, kNoMatch};

    for (int32_t base = before->position + 1; base < end; base += 64) {
      for (uint64_t bits = matchShape(field, cell, base, end); bits != 0; bits &= bits - 1) {
        const int32_t at = base + lowestBit(bits);
        if (!fits(field, at, term, cell)) continue;
        for (; before->position < at - 1; before++) {
          const int32_t gap = before->position + 1;
          leaving = std::min(leaving, before->cost - skipped(gap) + leavingPrice(gap));
          passed = *before;
        }
        const bool overVowel = (passed.position == at - 2) & kVowels[field.shapes[at - 1]];
        const int32_t jumping =
            std::min(leaving + skipped(at) + kJump[field.kind(at)], overVowel ? passed.cost + kDropVowel : kNoMatch) +
            noJumps;
        const int32_t adjacent = before->position == at - 1 ? before->cost : kNoMatch;
        const int32_t cost = std::min(jumping, adjacent) + cellPrice(field, at, cell.detail);
        *next = {at, cost};
        next += cost <= budget;
      }
    }
    fresh_.size = static_cast<int32_t>(next - fresh_.ways);
  }

  static void merge(Row& one, Row& other, Row& merged) {
    one.ways[one.size].position = other.ways[other.size].position = INT32_MAX;
    merged.size = 0;
    for (const Way *a = one.ways, *b = other.ways; a->position < INT32_MAX || b->position < INT32_MAX;) {
      const int32_t position = std::min(a->position, b->position);
      const int32_t cost = a->position == position ? (a++)->cost : kNoMatch;
      merged.ways[merged.size++] = {position, b->position == position ? std::min(cost, (b++)->cost) : cost};
    }
  }

  int32_t close(const Field& field, Row& row) {
    int32_t least = kNoMatch;
    for (Way* way = row.ways; way < row.ways + row.size; way++) {
      way->cost += closingPrice(field, way->position);
      least = std::min(least, way->cost);
    }
    std::swap(row, last_);
    follows_ = true;
    return least > budget_ ? kNoMatch : least;
  }

  static constexpr int kWords = kLongestAligned / 64 + 1;

  // Each row has room for a way at every position, and one more to mark its end.
  std::unique_ptr<Way[]> memory_;
  int32_t room_ = -1;
  Row rows_[kMaxTypos + 1];
  Row fresh_;
  // The row that ends the latest term.
  Row last_;
  bool follows_ = false;
  bool surveyed_ = false;
  int32_t budget_ = 0;
  uint64_t inside_[kWords];
  uint64_t starts_[kWords];
  int32_t startsBefore_[kWords];
};
