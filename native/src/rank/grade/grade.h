class Grader {
 public:
  Grader(const Field& field, const Term& term) : field_(field), term_(term) {}

  int32_t grade(int32_t worst) const {
    const bool inside = term_.grading[kGradingInside] > 0, isNumber = inside && isDigit(0);
    const bool mayBeInside = inside && worst >= kLoose, isParted = term_.grading[kGradingParted] & 2;
    int32_t grade = kAbsent, firstOpening = -1;
    for (int32_t base = 0; base < field_.length; base += 64) {
      const uint64_t firsts = find(0, base), openings = firsts & findOpenings(base);
      if (const uint64_t all = isNumber ? firsts : openings; firstOpening < 0 && all != 0)
        firstOpening = base + lowestBit(all);
      const uint64_t paired = term_.neededSize() == 1 || isParted ? ~uint64_t{0} : find(1, base + 1);
      for (uint64_t left = (mayBeInside ? firsts : openings) & paired; left != 0; left &= left - 1) {
        const int32_t at = base + lowestBit(left), end = follow(0, at, 0, 0);
        if (end < 0) continue;
        const bool isStart = opens(at);
        if (isStart && (end == field_.length || term_.neededSize() > kGradedCells || field_.mayOpen(end)))
          return kWholeWord;
        if (isStart || mayBeInside) grade = std::min(grade, isStart ? kWordStart : kLoose);
      }
    }
    if (grade <= kLoose || worst < kLoose) return grade;
    return firstOpening >= 0 && isAbbreviated(firstOpening, isNumber) ? kLoose : kAbsent;
  }

  bool isMisspelt() const {
    const int32_t typos = term_.grading[kGradingTypos];
    for (int32_t base = 0; typos > 0 && base < field_.length; base += 64) {
      const uint64_t first = find(0, base), second = find(1, base), secondAfter = find(1, base + 1);
      for (uint64_t left = (first | second | secondAfter) & findOpenings(base); left != 0; left &= left - 1) {
        const int32_t bit = lowestBit(left), at = base + bit;
        const bool isTried = (first | second) >> bit & 1 || field_.classAt(at) < uint32_t{kPunctuation};
        if (isTried && field_.mayOpen(at) && follow(0, at, 0, typos) >= 0) return true;
      }
    }
    return false;
  }

 private:
  SUBSEQ_INLINE bool fitsAt(int32_t at, int32_t cell) const { return fits(field_, at, term_, term_.needed[cell]); }
  SUBSEQ_INLINE bool isDigit(int32_t cell) const { return kClasses[term_.needed[cell].shape] == kDigit; }

  SUBSEQ_INLINE uint64_t find(int32_t cell, int32_t base) const {
    return matchShape(field_, term_.needed[cell], base, field_.length);
  }

  // At least the positions of one block at which the term may open.
  uint64_t findOpenings(int32_t base) const {
    const bool mayBeAny = isDigit(0) || (field_.details && kClasses[term_.needed[0].shape] == kUncased);
    const uint64_t uncased =
        field_.details ? Block::load(field_.shapes + base).within(kUncasedShapes, kSymbolShapes - 1) : 0;
    return mayBeAny ? ~uint64_t{0} : ~WordBlock().next(field_, base).inside | uncased;
  }

  bool opens(int32_t at) const {
    int32_t first = at;
    while (field_.classAt(at) == kDigit && first > 0 && at - first < 8 && field_.shapes[first - 1] == '0') first--;
    return field_.mayOpen(first);
  }

  int32_t follow(int32_t cell, int32_t at, int32_t spent, int32_t typos) const {
    const int32_t size = std::min(term_.neededSize(), kGradedCells), length = field_.length;
    for (; cell < size; cell++, at++) {
      if (cell >= kCellsInBits || term_.grading[kGradingParted] >> cell & 1) {
        while (at < length && field_.classAt(at) >= uint32_t{kPunctuation} && !fitsAt(at, cell)) at++;
      }
      if (at < length && fitsAt(at, cell)) continue;
      if (spent == typos || (spent > 0 && cell < kSecondTypoCell) || isDigit(cell)) return -1;
      const auto goesOn = [&](int32_t cells, int32_t positions) {
        return at + positions <= length && follow(cell + cells, at + positions, spent + 1, typos) >= 0;
      };
      const bool isSwap =
          cell + 1 < size && at + 1 < length && !isDigit(cell + 1) && fitsAt(at, cell + 1) && fitsAt(at + 1, cell);
      const bool isTypo = (isSwap && goesOn(2, 2)) || ((cell > 0 || size > 2) && (goesOn(1, 0) || goesOn(1, 1))) ||
                          (cell > 0 && field_.classAt(at) != kDigit && goesOn(0, 1));
      return isTypo ? at : -1;
    }
    return at;
  }

  bool isAbbreviated(int32_t at, bool opensInside) const {
    const uint32_t goal = 1u << std::min(term_.neededSize(), kCellsInBits);
    const int32_t last = term_.grading[kGradingStretches];
    const uint32_t consonants = term_.grading[kGradingConsonants], loose = ~(term_.grading[kGradingDigits] | 1);
    const uint32_t parted = term_.grading[kGradingParted] & loose;
    uint32_t near[kMaxStretches + 1] = {}, inWord[kMaxStretches + 1] = {}, passed[kMaxStretches + 1] = {};
    while (at >= 0 && at < field_.length) {
      const uint8_t shape = field_.shapes[at];
      const int32_t kind = kKinds[field_.classesAround(at)];
      uint32_t fitting = term_.bits[shape];
      for (uint32_t left = field_.details || !term_.shapesDecide ? fitting : 0; left != 0; left &= left - 1)
        fitting ^= uint32_t{!fitsAt(at, lowestBit(left))} << lowestBit(left);
      const uint32_t opening = fitting & 1 && (opensInside || opens(at));
      for (int32_t row = last; row >= 0; row--) {
        uint32_t ways = near[row];
        if (kind == kInside) {
          ways |= (inWord[row] & consonants) | (row > 0 ? inWord[row - 1] & loose : 0);
        } else if (kind == kSeparator) {
          ways |= (inWord[row] | passed[row]) & parted;
        } else {
          passed[row] = ((ways | inWord[row]) & loose) | (passed[row] & parted) | (row > 0 ? passed[row - 1] : 0);
          ways |= passed[row];
          inWord[row] = 0;
        }
        const uint32_t reached = ((ways | opening) & fitting) << 1;
        if (reached & goal) return true;
        near[row] = reached | (kind == kSeparator ? near[row] : kVowels[shape | kSmallBit] ? ways & consonants : 0);
        inWord[row] |= reached;
      }
      const bool isAlive = near[last] | inWord[last] | (passed[last] & parted) | (last > 0 ? passed[last - 1] : 0);
      at = isAlive ? at + 1 : findCell(field_, term_, term_.needed[0], at + 1, field_.length);
    }
    return false;
  }

  const Field& field_;
  const Term& term_;
};
