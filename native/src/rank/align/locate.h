// Whether a term is in a field, and where it first is. Everything here is linear in the field.
//
// A segment is padded, so a block may be loaded at any cell. What lies past the text is masked off.

SUBSEQ_INLINE bool fits(const Field& field, int32_t at, const Term& term, const Cell& cell) {
  return ((field.detail(at) ^ cell.detail) & term.mask) == 0;
}

// The positions from `from`, before `to` and no more than 64, that have the cell's shape.
SUBSEQ_INLINE uint64_t matchShape(const Field& field, const Cell& cell, int32_t from, int32_t to) {
  return Block::load(field.shapes + from).equals(cell.shape, cell.fold) & lowBits(to - from);
}

inline int32_t findCell(const Field& field, const Term& term, const Cell& cell, int32_t from, int32_t to) {
  for (int32_t base = from; base < to; base += 64) {
    for (uint64_t bits = matchShape(field, cell, base, to); bits != 0; bits &= bits - 1) {
      if (fits(field, base + lowestBit(bits), term, cell)) return base + lowestBit(bits);
    }
  }
  return -1;
}

inline int32_t findAnchor(const Field& field, const Term& term) {
  int32_t first = 0;
  int32_t end = field.length;
  while (!isBlank(term.cells.front().shape) && first < field.length && isBlank(field.shapes[first])) first++;
  while (!isBlank(term.cells.back().shape) && end > 0 && isBlank(field.shapes[end - 1])) end--;
  if (!(term.flags & kAtTextEnd)) return first + term.size() <= field.length ? first : -1;
  return end < term.size() || (term.flags & kAtTextStart && end - term.size() != first) ? -1 : end - term.size();
}

inline int32_t findContiguous(const Field& field, const Term& term, bool atWord = false) {
  if (term.flags & (kAtTextStart | kAtTextEnd)) {
    const int32_t anchor = findAnchor(field, term);
    for (int32_t cell = 0; anchor >= 0 && cell < term.size(); cell++) {
      if (!fits(field, anchor + cell, term, term.cells[cell])) return -1;
    }
    return anchor;
  }
  for (int32_t at = 0, matched = 0; at < field.length; at++) {
    if (matched == 0) at = findCell(field, term, term.cells[0], at, field.length);
    if (at < 0) break;
    while (matched > 0 && !fits(field, at, term, term.cells[matched])) matched = term.cells[matched - 1].border;
    if (!fits(field, at, term, term.cells[matched]) || ++matched < term.size()) continue;
    if (!atWord || field.mayOpen(at + 1 - matched)) return at + 1 - matched;
    matched = term.cells.back().border;
  }
  return -1;
}

// By cell: the last position, going by shapes, that leaves room for the cells after it. False if there is no match.
SUBSEQ_INLINE bool findLatest(const Field& field, const Term& term, int32_t* latest) {
  int32_t base = (field.length - 1) & ~63;
  if (base < 0) return false;
  Block block = Block::load(field.shapes + base);
  uint64_t room = lowBits(field.length - base);
  for (int32_t cell = term.size() - 1; cell >= 0;) {
    if (const uint64_t bits = block.equals(term.cells[cell].shape, term.cells[cell].fold) & room) {
      latest[cell--] = base + highestBit(bits);
      room = (uint64_t{1} << highestBit(bits)) - 1;
    } else {
      if ((base -= 64) < 0) return false;
      block = Block::load(field.shapes + base);
      room = ~uint64_t{0};
    }
  }
  return true;
}

// By the number of cells dropped: how far the earliest match reaches, and which cells it dropped, 16 bits each.
struct GreedyMatch {
  int32_t reach[kMaxTypos + 1] = {0, kNoMatch, kNoMatch};
  uint32_t dropped[kMaxTypos + 1] = {};

  int32_t run(const Field& field, const Term& term, int32_t most) {
    for (int32_t cell = 0; cell < term.neededSize(); cell++) {
      for (int32_t typos = most; typos >= 0; typos--) {
        const int32_t byDropping = typos > 0 ? reach[typos - 1] : kNoMatch;
        const int32_t found =
            findCell(field, term, term.needed[cell], reach[typos], std::min(byDropping, field.length));
        reach[typos] = found < 0 ? byDropping : found + 1;
        if (found < 0 && typos > 0) dropped[typos] = dropped[typos - 1] << 16 | (cell + 1);
      }
      if (std::min({reach[0], reach[1], reach[2]}) == kNoMatch) return kNoMatch;
    }
    return reach[0] < kNoMatch ? 0 : reach[1] < kNoMatch ? 1 : 2;
  }
};

// How many of the term's cells must be dropped for the rest to stand in the text, going by shapes alone. The text must
// fit in `kBlocks` blocks of 64.
//
// This is the longest common subsequence by the method of Crochemore and others. The row has a bit for each position.
// After each cell of the term, it has as many zeros as the longest common subsequence so far has cells.
template <int kBlocks>
SUBSEQ_INLINE int32_t shapesDropped(const uint8_t* shapes, int32_t length, const Term& term) {
  const Block low = Block::load(shapes), high = Block::load(shapes + 64 * (kBlocks - 1));
  uint64_t lowRow = ~uint64_t{0}, highRow = ~uint64_t{0};
  for (const Cell& cell : term.needed) {
    const uint64_t lowFound = lowRow & low.equals(cell.shape, cell.fold);
    const uint64_t lowSum = lowRow + lowFound;
    if constexpr (kBlocks > 1) {
      const uint64_t highFound = highRow & high.equals(cell.shape, cell.fold);
      highRow = (highRow + highFound + (lowSum < lowRow)) | (highRow - highFound);
    }
    lowRow = lowSum | (lowRow - lowFound);
  }
  // Carries only go up, so what lies past the text has had no effect on the bits within it.
  return term.neededSize() - countBits(~lowRow & lowBits(length)) -
         countBits(~highRow & lowBits(std::max(0, length - 64)));
}

SUBSEQ_INLINE int32_t typosNeeded(const Field& field, const Term& term, int32_t most) {
  if (term.flags & kContiguous) return findContiguous(field, term) < 0 ? kNoMatch : 0;
  if (field.length > 128) return GreedyMatch().run(field, term, most);
  const int32_t typos = field.length > 64 ? shapesDropped<2>(field.shapes, field.length, term)
                                          : shapesDropped<1>(field.shapes, field.length, term);
  if (typos > most) return kNoMatch;
  return field.details || !term.shapesDecide ? GreedyMatch().run(field, term, most) : typos;
}
