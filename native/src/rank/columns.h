// Texts side by side, one in each byte lane of a vector, with the prices of each position. They are those of
// "prices.h", rounded down to grains.
inline constexpr int32_t kLongestInLane = Segment::kPadding;

// A lane counts up to 255 grains, each worth `1 << shift`.
struct Grain {
  int32_t shift;

  SUBSEQ_INLINE Vector operator()(int32_t price) const { return Vector::splat(uint8_t(std::min(255, price >> shift))); }
};

// One text for a lane.
struct Lane {
  const uint8_t* shapes;
  uint8_t length;
  uint8_t name;
  uint16_t owner;
  int32_t handicap;
};

struct Column {
  // Those of small letters, for either case.
  Vector shape;
  // All ones where the shape is of a word, and where no word starts.
  Vector isWordy, continues;
  Vector open, jump, skip, leave, close, dropVowel, inFolder, noSpace;
};

class Columns {
 public:
  // There must be a whole vector of lanes.
  void fill(const Lane* lanes, Grain grain) {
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
    price(Vector::load(lengths), Vector::load(names), grain);
  }

  const Column* begin() const { return columns_ + 1; }
  const Column* end() const { return begin() + size_; }

 private:
  struct Classes {
    Vector shape, small, capital, digit, uncased;
  };

  static SUBSEQ_INLINE Vector ones() { return Vector::splat(255); }
  static SUBSEQ_INLINE Vector is(Vector shape, uint8_t byte) { return ones().where(shape, Vector::splat(byte)); }

  static SUBSEQ_INLINE Vector within(Vector shape, uint8_t low, uint8_t high) {
    const Vector above = shape - Vector::splat(low);
    return ones().where(above, above.min(Vector::splat(high - low)));
  }

  // What lies past a text's end reads as punctuation.
  SUBSEQ_INLINE Classes classify(int32_t at, Vector lengths) const {
    const Vector shape = at < size_ ? shapes_[at].where(lengths, lengths.max(Vector::splat(at + 1))) : Vector::splat(0);
    const Vector folded = shape | Vector::splat(kSmallBit);
    const Vector letter = within(folded, 'a', 'z') | ones().where(shape, shape.max(Vector::splat(kCapitalShapes)));
    const Vector small = letter.where(shape, folded);
    return {shape, small, letter.minus(small), within(shape, '0', '9'),
            within(shape, kUncasedShapes, kSymbolShapes - 1)};
  }

  // The masks say what `kKinds` does. A position's ending is known only at the next, so one is read past the last.
  void price(Vector lengths, Vector names, const Grain toGrains) {
    const Vector zero = Vector::splat(0);
    Classes before = {zero, zero, zero, zero, zero}, here = classify(0, lengths);
    Vector wasWordy = zero, afterSlash = ones();
    for (int32_t at = 0; at <= size_; at++) {
      const Classes next = classify(at + 1, lengths);
      const Vector position = Vector::splat(uint8_t(at));
      const Vector wordy = here.small | here.capital | here.digit | here.uncased;
      const Vector inside = (here.small & (before.small | before.capital)) |
                            (here.capital & before.capital).minus(next.small) | (here.digit & before.digit) |
                            (here.uncased & before.uncased);
      const Vector starts = wordy.minus(inside), hump = starts & wasWordy, slash = is(here.shape, '/');
      const Vector inFolder = ones().minus(ones().where(names, names.min(position)));
      const Vector folder = wordy & afterSlash & inFolder, word = starts.minus(hump | folder);
      const Vector name = ones().where(names, position);
      const auto byKind = [&](const int32_t* prices) {
        const Vector usual = (inside & toGrains(prices[kInside])) | (hump & toGrains(prices[kHump])) |
                             (word & toGrains(prices[kWord])) | (folder & toGrains(prices[kFolder])) |
                             toGrains(prices[kSeparator]).minus(wordy);
        return usual.minus(name) | (name & toGrains(prices[kName]));
      };
      Vector vowel = zero;
      for (const int32_t shape : kVowelShapes) vowel = vowel | is(here.shape, uint8_t(shape));

      Column& previous = columns_[at];
      const Vector stem = slash | is(here.shape, '.');
      previous.leave = inside & toGrains(kLeaveWord);
      previous.close = ((inside & toGrains(kClose[kMidWord])) | (hump & toGrains(kClose[kAtHump])) |
                        (stem & toGrains(kClose[kAtStem])) | toGrains(kClose[kAtWord]).minus(inside | hump | stem))
                           .minus(ones().where(lengths, position));
      static_assert(kClose[kAtEnd] == 0);
      Column& column = columns_[at + 1];
      column.shape = here.shape | (here.capital & Vector::splat(kSmallBit));
      column.isWordy = wordy;
      column.continues = ones().minus(starts);
      column.open = byKind(kOpen);
      column.jump = byKind(kJump);
      column.skip = starts & toGrains(kSkipWord);
      column.dropVowel = ones().minus(vowel) | toGrains(kDropVowel);
      column.inFolder = inFolder;
      column.noSpace = toGrains(kNoSpace).minus(is(before.shape, ' '));
      before = here;
      here = next;
      wasWordy = wordy;
      afterSlash = slash;
    }
  }

  int32_t size_;
  Vector shapes_[kLongestInLane];
  Column columns_[kLongestInLane + 2];
};
