// Texts side by side, one in each byte lane of a vector, with the prices of each position. They are those of
// "prices.h", rounded down to quanta.

// A lane counts up to 255 quanta, each worth `1 << shift`.
struct Quantum {
  int32_t shift;

  SUBSEQ_INLINE uint8_t count(int32_t price) const { return uint8_t(std::min(255, price >> shift)); }
  SUBSEQ_INLINE Vector operator()(int32_t price) const { return Vector::splat(count(price)); }
};

// One position of all the texts.
struct Column {
  // Those of small letters, for either case.
  Vector shape;
  // All ones where the shape is of a word, and where no word starts.
  Vector isWordy, continues;
  // The prices of opening, landing and closing here, of passing it in a gap, and of starting a gap after it.
  Vector open, jump, skip, leave, close, dropVowel, inFolder, noSpace;
};

class Columns {
 public:
  // There must be a whole vector of lanes.
  void fill(const Lane* lanes, Quantum quantum) {
    const uint8_t* texts[Vector::kWidth];
    uint8_t lengths[Vector::kWidth], names[Vector::kWidth];
    size_ = 0;
    for (int at = 0; at < Vector::kWidth; at++) {
      texts[at] = lanes[at].shapes;
      lengths[at] = lanes[at].length;
      names[at] = lanes[at].name;
      size_ = std::max<int32_t>(size_, lengths[at]);
    }
    for (int32_t at = 0; at < size_; at += 16) transpose(texts, at, shapes_ + at);
    classify(Vector::load(lengths), quantum);
    price(Vector::load(lengths), Vector::load(names), quantum);
  }

  const Column* begin() const { return columns_ + 1; }
  const Column* end() const { return begin() + size_; }

 private:
  // What stands at a position, as far as any price asks.
  enum Place : uint8_t { kPunctuated, kStem, kPastEnd, kWordStart, kFolderStart, kHumpStart, kInWord, kNameStart };

  struct Classes {
    Vector shape, isSmall;
    // Alike within a word: all ones for a letter, 1 for a digit, 2 without case, and 0 for what is of no word.
    Vector family;
  };

  static SUBSEQ_INLINE Vector ones() { return Vector::splat(255); }
  static SUBSEQ_INLINE Vector is(Vector shape, uint8_t byte) { return ones().where(shape, Vector::splat(byte)); }

  static SUBSEQ_INLINE Vector within(Vector shape, uint8_t low, uint8_t high) {
    const Vector above = shape - Vector::splat(low);
    return ones().where(above, above.min(Vector::splat(high - low)));
  }

  // What lies past a text's end reads as punctuation.
  void classify(Vector unread, const Quantum quantize) {
    for (int32_t at = 0; at < size_; at++, unread = unread.minus(Vector::splat(1))) {
      const Vector shape = shapes_[at].minus(is(unread, 0)), folded = shape | Vector::splat(kSmallBit);
      const Vector letter = within(folded, 'a', 'z') | ones().where(shape, shape.max(Vector::splat(kCapitalShapes)));
      const Vector other = (within(shape, '0', '9') & Vector::splat(1)) |
                           (within(shape, kUncasedShapes, kSymbolShapes - 1) & Vector::splat(2));
      classes_[at] = {shape, letter.where(shape, folded), letter | other};
      columns_[at + 1].shape = shape | (letter & folded);
    }
    classes_[size_] = classes_[size_ + 1] = {Vector::splat(0), Vector::splat(0), Vector::splat(0)};
    for (int32_t at = 0; at < size_; at++) {
      Vector vowel = Vector::splat(0);
      for (const int32_t shape : kVowelShapes) vowel = vowel | is(classes_[at].shape, uint8_t(shape));
      columns_[at + 1].dropVowel = ones().minus(vowel) | quantize(kDropVowel);
    }
  }

  // Finds each position's place, by the rules of `kKinds`, and looks its prices up. The price of closing depends on
  // what follows, so one position is read past the last.
  void price(Vector unread, Vector beforeName, const Quantum quantize) {
    uint8_t open[16] = {}, jump[16] = {}, close[16] = {};
    constexpr int32_t kKindOf[] = {kSeparator, kSeparator, kSeparator, kWord, kFolder, kHump, kInside, kName};
    constexpr int32_t kEndingOf[] = {kAtWord, kAtStem, kAtEnd, kAtWord, kAtWord, kAtHump, kMidWord, kAtWord};
    for (int place = kPunctuated; place <= kNameStart; place++) {
      open[place] = quantize.count(kOpen[kKindOf[place]]);
      jump[place] = quantize.count(kJump[kKindOf[place]]);
      close[place] = quantize.count(kClose[kEndingOf[place]]);
    }
    const Vector zero = Vector::splat(0), one = Vector::splat(1);
    Classes before = {Vector::splat('/'), zero, zero};
    Vector wasWordy = zero, wasInFolder = ones();
    for (int32_t at = 0; at <= size_; at++) {
      const Classes here = classes_[at];
      const Vector isWordy = is(is(here.family, 0), 0), inFolder = is(is(beforeName, 0), 0);
      const Vector isCaseHump =
          (before.isSmall | classes_[at + 1].isSmall).where(here.family, ones()).minus(here.isSmall);
      const Vector inside = isWordy.where(here.family, before.family).minus(isCaseHump);
      // A true lane is all ones, or -1, so taking it away adds 1. After punctuation this gives `kWordStart`, or 1 more
      // after a folder's slash. After a letter or a digit it is 2 more, `kHumpStart`, or 3 more inside a word.
      const Vector wordy =
          Vector::splat(kWordStart) - wasWordy - wasWordy - (inside | (is(before.shape, '/') & inFolder));
      const Vector place = (wordy & isWordy) | one.where(here.shape | one, Vector::splat('/')) |
                           Vector::splat(kPastEnd).where(unread, zero);
      const Vector named = place | Vector::splat(kNameStart).where(wasInFolder - inFolder, ones());
      const Vector starts = isWordy - inside;
      columns_[at].leave = inside & quantize(kLeaveWord);
      columns_[at].close = place.pick<7>(close);
      Column& column = columns_[at + 1];
      column.isWordy = isWordy;
      column.continues = ones() - starts;
      column.open = named.pick<7>(open);
      column.jump = named.pick<7>(jump);
      column.skip = starts & quantize(kSkipWord);
      column.inFolder = inFolder;
      column.noSpace = quantize(kNoSpace).minus(is(before.shape, ' '));
      before = here;
      wasWordy = isWordy;
      wasInFolder = inFolder;
      unread = unread.minus(one);
      beforeName = beforeName.minus(one);
    }
  }

  int32_t size_;
  Vector shapes_[kLongestInLane];
  Classes classes_[kLongestInLane + 2];
  Column columns_[kLongestInLane + 2];
};
