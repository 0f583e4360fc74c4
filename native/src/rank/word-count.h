// Counts the words that start before a position, 64 positions at a time. The masks say what `kKinds` does.
class WordCount {
 public:
  void reset(bool unspacedAreWords) {
    unspacedAreWords_ = unspacedAreWords;
    base_ = -64;
    before_ = 0;
    starts_ = 0;
  }

  // `at` must not lie before the last one asked about.
  SUBSEQ_INLINE int32_t before(const Field& field, int32_t at) {
    while (at >= base_ + 64) advance(field);
    return before_ + countBits(starts_ & lowBits(at - base_));
  }

  // Of the position last asked about.
  SUBSEQ_INLINE int32_t startsAt(int32_t at) const { return starts_ >> (at - base_) & 1; }

 private:
  void advance(const Field& field) {
    before_ += countBits(starts_);
    base_ += 64;
    const Block block = Block::load(field.shapes + base_);
    const uint64_t inText = lowBits(field.length - base_);
    uint64_t small = block.within('a', 'z'), capital = block.within('A', 'Z'), uncased = 0;
    if (field.details) {
      small |= block.within(kSmallShapes, 0xff);
      capital |= block.within(kCapitalShapes, kSmallShapes - 1);
      uncased = block.within(kUncasedShapes, kSymbolShapes - 1);
    }
    const uint64_t digit = block.within('0', '9');
    const uint32_t previous = field.classAt(base_ - 1);
    const uint64_t beforeSmall = (small & inText) >> 1 | uint64_t{field.classAt(base_ + 64) == kSmall} << 63;
    const uint64_t afterCapital = capital << 1 | (previous == kCapital);
    const uint64_t inside = (small & (small << 1 | (previous == kSmall) | afterCapital)) |
                            (capital & afterCapital & ~beforeSmall) | (digit & (digit << 1 | (previous == kDigit))) |
                            (uncased & (uncased << 1 | (previous == kUncased)));
    starts_ = (small | capital | digit | uncased) & ~inside;
    for (uint64_t left = unspacedAreWords_ ? uncased & inText : 0; left != 0; left &= left - 1)
      starts_ |= uint64_t{field.isUnspaced(base_ + lowestBit(left))} << lowestBit(left);
  }

  bool unspacedAreWords_ = false;
  int32_t base_ = 0;
  int32_t before_ = 0;
  uint64_t starts_ = 0;
};
