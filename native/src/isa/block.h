// 64 bytes in as many vectors as it takes, so that on every instruction set a comparison gives one 64-bit mask.
struct Block {
  static constexpr int kParts = 64 / Vector::kWidth;
  Vector parts[kParts];

  static SUBSEQ_INLINE Block load(const uint8_t* bytes) {
    Block block;
    for (int at = 0; at < kParts; at++) block.parts[at] = Vector::load(bytes + at * Vector::kWidth);
    return block;
  }

  SUBSEQ_INLINE uint64_t equals(uint8_t byte, uint8_t fold = 0) const {
    uint64_t bits = 0;
    for (int at = 0; at < kParts; at++)
      bits |= (parts[at] | Vector::splat(fold)).equals(Vector::splat(byte)) << at * Vector::kWidth;
    return bits;
  }

  SUBSEQ_INLINE uint64_t within(uint8_t low, uint8_t high) const {
    uint64_t bits = 0;
    for (int at = 0; at < kParts; at++) {
      const Vector above = parts[at] - Vector::splat(low);
      bits |= above.min(Vector::splat(high - low)).equals(above) << at * Vector::kWidth;
    }
    return bits;
  }

  SUBSEQ_INLINE uint64_t nonAscii() const {
    uint64_t bits = 0;
    for (int at = 0; at < kParts; at++) bits |= parts[at].highBits() << at * Vector::kWidth;
    return bits;
  }
};

// One round of a transposition: each 16 bytes of all the rows are shuffled as a deck of cards is.
template <int kRows, typename V>
SUBSEQ_INLINE void zipRows(const V* from, V* to) {
  for (int at = 0; at < kRows / 2; at++) {
    to[2 * at] = from[at].zipLow(from[at + kRows / 2]);
    to[2 * at + 1] = from[at].zipHigh(from[at + kRows / 2]);
  }
}

// Gives 16 vectors, each with one position of all the texts.
template <typename V>
SUBSEQ_INLINE void transpose(const uint8_t* const* texts, int32_t from, V* columns) {
  if constexpr (V::kWidth == 1) {
    std::memcpy(columns, texts[0] + from, 16);
  } else {
    V rows[16], zipped[16];
    for (int at = 0; at < 16; at++) rows[at] = V::gather(texts + at, from);
    zipRows<16>(rows, zipped);
    zipRows<16>(zipped, rows);
    zipRows<16>(rows, zipped);
    zipRows<16>(zipped, columns);
  }
}
