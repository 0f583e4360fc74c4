// Under a strict `matching`, most of a long text cannot be part of a match. This gives the start of the first block of
// 64 positions in which a match with so many typos could end, or -1. It allows all that the aligner does.
//
// Each mask has a bit for each position of the block. For one cell after another, `ways` says where that cell may
// stand: right after the cell before, or at the start of the next word.
inline int32_t skim(const Field& field, const Term& term, int32_t typos, bool opensAnywhere) {
  const int32_t size = std::min(term.neededSize(), kCellsInBits);
  const uint64_t jumps = opensAnywhere && term.size() == term.neededSize() ? 0 : ~uint64_t{0};
  // What each cell hands on to the next block, by the typos spent.
  struct {
    uint8_t next, swap, jump;
  } carries[kCellsInBits][kMaxTypos + 1] = {};
  const auto shift = [](uint64_t bits, uint8_t& carry) {
    return bits << 1 | std::exchange(carry, uint8_t(bits >> 63));
  };
  for (int32_t base = 0, carrying = 0; base < field.length; base += 64) {
    const WordBlock words = WordBlock().next(field, base);
    const Block block = Block::load(field.shapes + base);
    const uint64_t landings = ~words.inside | (field.details ? block.within(kUncasedShapes, kSymbolShapes - 1) : 0);
    // Where the cell may stand, and where the one before could, and did fit.
    uint64_t ways[kMaxTypos + 1], earlier[kMaxTypos + 1] = {}, fitted = 0;
    std::fill_n(ways, kMaxTypos + 1, opensAnywhere ? ~uint64_t{0} : landings);
    int32_t cell = 0;
    for (const int32_t carried = std::exchange(carrying, 0); cell < size && (ways[typos] != 0 || cell < carried);
         cell++) {
      const uint64_t fitting = block.equals(term.needed[cell].shape, term.needed[cell].fold);
      uint64_t dropping = 0, missing = 0, swapping = 0;
      for (int32_t spent = 0; spent <= typos; spent++) {
        auto& carry = carries[cell][spent];
        const uint64_t swapped = shift(swapping & fitting, carry.swap) & fitted;
        const uint64_t next = shift((ways[spent] & fitting) | dropping | missing | swapped, carry.next);
        // The carry of an addition runs on to the next start of a word.
        const uint64_t partial = (next & jumps & ~words.starts) + ~words.starts, sum = partial + carry.jump;
        carry.jump = partial < ~words.starts || sum < partial;
        if (carry.next | carry.swap | carry.jump) carrying = cell + 2;
        swapping = std::exchange(earlier[spent], ways[spent]);
        ways[spent] = next | ((sum ^ ~words.starts) & landings) | dropping;
        dropping = earlier[spent];
        missing = next;
      }
      fitted = fitting;
    }
    if (cell == size && (ways[typos] != 0 || carries[size - 1][typos].next)) return base;
  }
  return -1;
}

// A position before which no match starts that reaches `at`, since each cell or typo passes one word at most.
inline int32_t findEarliestStart(const Field& field, int32_t at, int32_t cells) {
  for (int32_t words = cells + 4; at > 0 && words > 0;) words -= kWordStarts[field.classesAround(--at)];
  return at;
}
