// The cheapest alignment of a term that must be a subsequence and has no edits. It fills fzy's table a row for each
// cell, but keeps only the arrivals: the positions that hold the cell within the budget. The twin, align-plain.ts,
// draws it.
class PlainAligner {
 public:
  void align(Chain& chain, const Field& field, const Term& term, int32_t share, int32_t budget, int32_t slack) {
    latest_.ensure(term.cells.size());
    if (!findLatest(field, term, latest_.data())) return;
    if (field.shapes != shapes_ || field.length != length_) readWords(field);
    Arrival* spare = arrivals_.data() + field.length + 1;
    Row row = open(chain, field, term, share, budget, arrivals_.data());
    for (int32_t cell = 1, size = term.size(); cell < size && row.end > row.begin; cell++)
      row = extend(chain, field, term, cell, row, budget, std::exchange(spare, row.begin));
    for (const Arrival* last = row.begin; last < row.end; last++) {
      const Route route = last->route.plus(closingPrice(field, last->at, term.size()));
      if (route.cost > budget) continue;
      chain.end(last->at, route);
      budget = std::min(budget, route.cost + slack);
    }
  }

 private:
  static constexpr int32_t kLeastGap = std::min(kDropVowel, *std::min_element(kJump, std::end(kJump)) + kSkipChar);

  struct Arrival {
    int32_t at;
    Route route;
  };

  // The arrivals of one cell in order of position, and the least of their costs.
  struct Row {
    Arrival* begin;
    Arrival* end;
    int32_t least;

    SUBSEQ_INLINE void add(Chain& chain, const Field& field, int32_t at, Route route, int32_t budget) {
      if (route.cost > budget) return;
      *end++ = {at, chain.mark(field, at, route)};
      least = std::min(least, route.cost);
    }
  };

  // Finds where words start. That is kept for the next term, which mostly comes to the same text.
  void readWords(const Field& field) {
    shapes_ = field.shapes;
    length_ = field.length;
    arrivals_.ensure(2 * (length_ + 1));
    WordBlock block;
    for (int32_t base = 0; base < length_; base += 64) words_[base / 64] = block = block.next(field, base);
  }

  // The price of a gap from the text's start up to here. That of any other gap is the difference of two of these.
  SUBSEQ_INLINE int32_t skipped(uint32_t at) const {
    return kSkipChar * at + kSkipWord * words_[at / 64].before(at % 64);
  }

  // The positions of one block, up to the cell's latest, that have its shape. Those inside a word count only before
  // `insideEnd`.
  SUBSEQ_INLINE uint64_t find(const Field& field, const Term& term, int32_t cell, int32_t base,
                              int32_t insideEnd) const {
    return matchShape(field, term.cells[cell], base, latest_[cell] + 1) &
           (~words_[uint32_t(base) / 64].inside | lowBits(std::max(0, insideEnd - base)));
  }

  SUBSEQ_INLINE Row open(Chain& chain, const Field& field, const Term& term, int32_t share, int32_t budget,
                         Arrival* room) const {
    Row row = {room, room, kNoMatch};
    const int32_t insideEnd = share + kOpen[kInside] > budget ? 0 : field.length;
    for (int32_t base = 0; base <= latest_[0]; base += 64) {
      for (uint64_t left = find(field, term, 0, base, insideEnd); left != 0; left &= left - 1) {
        const int32_t at = base + lowestBit(left);
        if (!fits(field, at, term, term.cells[0])) continue;
        const int32_t price = openingPrice(field, at, field.kind(at)) + cellPrice(field, at, term.cells[0].detail);
        row.add(chain, field, at, chain.enter(field, at).plus(share + price), budget);
      }
    }
    return row;
  }

  // Fills the row of this cell, in `room`, from that of the cell before.
  SUBSEQ_INLINE Row extend(Chain& chain, const Field& field, const Term& term, int32_t cell, const Row from,
                           int32_t budget, Arrival* room) const {
    Row row = {room, room, kNoMatch};
    const int32_t first = from.begin->at + 1;
    // If a jump into a word is over the budget, only the two positions after an arrival may lie inside one.
    const int32_t insideEnd = from.least + kJump[kInside] >= budget ? from.end[-1].at + 3 : field.length;
    // The arrivals before `passed` have a gap between them and the position, and `leaving` is the best to jump from.
    const Arrival *passed = from.begin, *weighed = from.begin;
    Route leaving;
    uint64_t unread = ~uint64_t{0} << first % 64;
    for (int32_t base = first & ~63; base <= latest_[cell]; base += 64, unread = ~uint64_t{0}) {
      for (uint64_t left = find(field, term, cell, base, insideEnd) & unread; left != 0; left &= left - 1) {
        const int32_t at = base + lowestBit(left);
        if (!fits(field, at, term, term.cells[cell])) continue;
        while (passed < from.end && passed->at + 1 < at) passed++;
        Route route = passed < from.end && passed->at + 1 == at ? passed->route : Route{};
        if (passed > from.begin && route.cost > from.least + kLeastGap) {
          for (; weighed < passed; weighed++) {
            const uint32_t after = weighed->at + 1;
            const bool isMidWord = words_[after / 64].inside >> after % 64 & 1;
            leaving.consider(weighed->route.plus(isMidWord * kLeaveWord - skipped(after)));
          }
          route.consider(leaving.plus(skipped(at) + kJump[field.kind(at)]));
          const bool dropsVowel = (passed[-1].at + 2 == at) & kVowels[field.shapes[at - 1]];
          route.consider(passed[-1].route.plus(dropsVowel ? kDropVowel : kNoMatch));
        }
        row.add(chain, field, at, route.plus(cellPrice(field, at, term.cells[cell].detail)), budget);
      }
    }
    return row;
  }

  Numbers latest_;
  Buffer<Arrival, 256> arrivals_;
  const uint8_t* shapes_ = nullptr;
  int32_t length_ = 0;
  WordBlock words_[kLongestAligned / 64];
};
