// Tells of as many texts at once as a vector has bytes whether they may hold a term. A lane counts the cells behind it.
class Sifter {
 public:
  // Sets a text's mark if the text may hold the term with `typos` of its cells dropped, at the latest by `finish`.
  Sifter(const Term& term, int32_t typos, uint8_t* marks)
      : size_(std::min(term.neededSize(), 16)), typos_(typos), marks_(marks) {
    for (int32_t at = 0; at < size_; at++) cells_[at] = term.needed[at].shape | kSmallBit;
  }

  SUBSEQ_INLINE void add(const uint8_t* shapes, uint32_t length, uint32_t mark) {
    if (length > kLongestInLane) {
      marks_[mark] = 1;
      return;
    }
    put(batches_[length / 32], shapes, uint8_t(length), uint16_t(mark));
  }

  void finish() {
    Batch rest;
    for (const Batch& batch : batches_) {
      for (unsigned at = 0; at < batch.size; at++) put(rest, batch.texts[at], batch.lengths[at], batch.marks[at]);
    }
    while (rest.size > 0) put(rest, rest.texts[0], 0, rest.marks[0]);
  }

 private:
  // Texts of about one length, since a vector takes as long as its longest.
  struct Batch {
    unsigned size = 0;
    const uint8_t* texts[Vector::kWidth];
    uint8_t lengths[Vector::kWidth];
    uint16_t marks[Vector::kWidth];
  };

  SUBSEQ_INLINE void put(Batch& batch, const uint8_t* shapes, uint8_t length, uint16_t mark) {
    const unsigned at = batch.size++ % Vector::kWidth;
    batch.texts[at] = shapes;
    batch.marks[at] = mark;
    batch.lengths[at] = length;
    if (batch.size >= Vector::kWidth) flush(batch);
  }

  void flush(Batch& batch) {
    const Vector behind = typos_ == 0 ? advance<0>(batch) : typos_ == 1 ? advance<1>(batch) : advance<2>(batch);
    for (uint64_t left = behind.max(Vector::splat(uint8_t(size_))).equals(behind); left != 0; left &= left - 1)
      marks_[batch.marks[lowestBit(left)]] = 1;
    batch.size = 0;
  }

  // Setting the small bit everywhere only lets more through.
  template <int kTypos>
  SUBSEQ_INLINE Vector advance(const Batch& batch) const {
    const Vector one = Vector::splat(1);
    Vector unread = Vector::load(batch.lengths), behind[kTypos + 1];
    for (int typos = 0; typos <= kTypos; typos++) behind[typos] = Vector::splat(uint8_t(typos));
    for (int32_t from = 0, end = 255 - (Vector::splat(255) - unread).least(); from < end; from += 16) {
      Vector columns[16];
      transpose(batch.texts, from, columns);
      SUBSEQ_SMALL_LOOP
      for (const Vector column : columns) {
        const Vector shape = column | Vector::splat(kSmallBit), step = unread.min(one);
        unread = unread.minus(one);
        for (int typos = 0; typos <= kTypos; typos++) {
          behind[typos] = behind[typos].addSaturating(step.where(shape, behind[typos].template pick<15>(cells_)));
          if (typos > 0) behind[typos] = behind[typos].max(behind[typos - 1].addSaturating(one));
        }
      }
    }
    return behind[kTypos];
  }

  uint8_t cells_[16] = {};
  const int32_t size_;
  const int32_t typos_;
  uint8_t* const marks_;
  Batch batches_[kLongestInLane / 32 + 1];
};
