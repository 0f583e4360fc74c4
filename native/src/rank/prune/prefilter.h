// Whether texts may hold a term, for a whole vector of lanes at once. Each lane counts how many of the term's cells its
// text has had so far. That count picks the cell to look for next, out of a table of the term's first 16.
class Prefilter {
 public:
  Prefilter(const Term& term, int32_t typos) : size_(std::min(term.neededSize(), 16)), typos_(typos) {
    for (int32_t at = 0; at < size_; at++) cells_[at] = term.needed[at].shape | kSmallBit;
  }

  // Sets the mark of each lane's owner if its text may hold the term with `typos` of its cells dropped.
  void mark(const Lane* lanes, uint8_t* marks) const {
    Batch batch;
    for (int at = 0; at < Vector::kWidth; at++) {
      batch.texts[at] = lanes[at].shapes;
      batch.lengths[at] = lanes[at].length;
    }
    const Vector behind = typos_ == 0 ? advance<0>(batch) : typos_ == 1 ? advance<1>(batch) : advance<2>(batch);
    for (uint64_t left = behind.max(Vector::splat(uint8_t(size_))).equals(behind); left != 0; left &= left - 1)
      marks[lanes[lowestBit(left)].owner] = 1;
  }

 private:
  struct Batch {
    const uint8_t* texts[Vector::kWidth];
    uint8_t lengths[Vector::kWidth];
  };

  // Gives each lane's count at the end of its text. Case is ignored by setting the small bit in every byte. That makes
  // some punctuation alike too, which only lets more texts through.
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
};
