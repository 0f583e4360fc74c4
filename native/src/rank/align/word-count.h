// Where words start, with a bit for each of 64 positions. It follows the same rules as the table `kKinds`:
//
//   text     H T M L P a r s e r _ v 2
//   starts   1 0 0 0 1 0 0 0 0 0 0 1 1
//   inside   0 1 1 1 0 1 1 1 1 1 0 0 0
struct WordBlock {
  uint64_t starts = 0;
  uint64_t inside = 0;
  // How many start in the blocks before.
  int32_t earlier = 0;

  SUBSEQ_INLINE int32_t before(int32_t bit) const { return earlier + countBits(starts & ((uint64_t{1} << bit) - 1)); }

  // The block after this one, which begins at `base`.
  SUBSEQ_INLINE WordBlock next(const Field& field, int32_t base) const {
    const Block block = Block::load(field.shapes + base);
    uint64_t small = block.within('a', 'z'), capital = block.within('A', 'Z'), uncased = 0;
    if (field.details) {
      small |= block.within(kSmallShapes, 0xff);
      capital |= block.within(kCapitalShapes, kSmallShapes - 1);
      uncased = block.within(kUncasedShapes, kSymbolShapes - 1);
    }
    const uint64_t digit = block.within('0', '9');
    const uint32_t previous = field.classAt(base - 1);
    const uint64_t beforeSmall =
        (small & lowBits(field.length - base)) >> 1 | uint64_t{field.classAt(base + 64) == kSmall} << 63;
    const uint64_t afterCapital = capital << 1 | (previous == kCapital);
    const uint64_t within = (small & (small << 1 | (previous == kSmall) | afterCapital)) |
                            (capital & afterCapital & ~beforeSmall) | (digit & (digit << 1 | (previous == kDigit))) |
                            (uncased & (uncased << 1 | (previous == kUncased)));
    return {(small | capital | digit | uncased) & ~within, within, earlier + countBits(starts)};
  }
};

// Counts the words that start before a position, in one pass over a text of any length.
class WordCount {
 public:
  // No position before `from` will be asked about.
  void reset(bool unspacedAreWords, int32_t from) {
    unspacedAreWords_ = unspacedAreWords;
    base_ = (from & ~63) - 64;
    block_ = {};
  }

  // `at` must not lie before the last one asked about.
  SUBSEQ_INLINE int32_t before(const Field& field, int32_t at) {
    while (at >= base_ + 64) advance(field);
    return block_.before(at - base_);
  }

  // Of the position last asked about.
  SUBSEQ_INLINE int32_t startsAt(int32_t at) const { return block_.starts >> (at - base_) & 1; }

 private:
  void advance(const Field& field) {
    base_ += 64;
    block_ = block_.next(field, base_);
    if (!unspacedAreWords_ || !field.details) return;
    for (uint64_t left = block_.inside & lowBits(field.length - base_); left != 0; left &= left - 1)
      block_.starts |= uint64_t{field.isUnspaced(base_ + lowestBit(left))} << lowestBit(left);
  }

  bool unspacedAreWords_ = false;
  int32_t base_ = 0;
  WordBlock block_;
};
