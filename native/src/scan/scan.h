// A caller's buffer, which must not be read past. Its last bytes are copied to where a whole block can be loaded.
class Haystack {
 public:
  explicit Haystack(Bytes bytes) : bytes_(bytes), tailStart_(bytes.size > kReach ? bytes.size - kReach : 0) {
    if (bytes.size > 0) std::memcpy(tail_, bytes.data + tailStart_, bytes.size - tailStart_);
  }

  // `kReach` bytes can be read from here, for any `at` up to the size. Those past the end are zero.
  SUBSEQ_INLINE const uint8_t* from(size_t at) const {
    return at < tailStart_ ? bytes_.data + at : tail_ + (at - tailStart_);
  }

  SUBSEQ_INLINE uint64_t inside(size_t at) const { return lowBits(bytes_.size - at); }

 private:
  // A block, and the rest of a character that starts at its last byte.
  static constexpr size_t kReach = 64 + 3;

  Bytes bytes_;
  size_t tailStart_;
  uint8_t tail_[2 * kReach] = {};
};

// Where the character starts in `block`, which was loaded from `bytes`. The whole of a sequence is compared, since in
// most scripts every letter has much the same lead byte.
SUBSEQ_INLINE uint64_t matchChar(const Char& wanted, const uint8_t* bytes, const Block& block, bool hasNonAscii) {
  uint64_t found = wanted.hasAscii ? block.equals(wanted.ascii, wanted.fold) : 0;
  if (!hasNonAscii) return found;
  for (int at = 0; at < wanted.sequenceCount; at++) {
    const Char::Sequence& sequence = wanted.sequences[at];
    uint64_t starts = block.equals(sequence.bytes[0]) & Block::load(bytes + 1).equals(sequence.bytes[1]);
    if (sequence.size > 2) starts &= Block::load(bytes + 2).equals(sequence.bytes[2]);
    if (sequence.size > 3) starts &= Block::load(bytes + 3).equals(sequence.bytes[3]);
    found |= starts;
  }
  return found;
}

SUBSEQ_INLINE uint64_t matchChar(const Char& wanted, const uint8_t* bytes) {
  const Block block = Block::load(bytes);
  return matchChar(wanted, bytes, block, wanted.sequenceCount > 0 && (!wanted.hasAscii || block.nonAscii() != 0));
}

// Steps on to the next address that is a multiple of 64, so that no later load is split between two cache lines.
SUBSEQ_INLINE size_t nextBlock(Bytes bytes, size_t at) {
  return at + 64 - (reinterpret_cast<uintptr_t>(bytes.data) + at) % 64;
}

// Passes over the stretches that do not hold an ASCII character, with one branch for four blocks.
SUBSEQ_INLINE size_t skipAhead(const Char& wanted, Bytes bytes, size_t from) {
  const Vector fold = Vector::splat(wanted.fold), ascii = Vector::splat(wanted.ascii);
  size_t at = from;
  for (; at + 256 <= bytes.size; at += 256) {
    // The processor's own prefetching stops at the end of each page.
    for (size_t line = 0; line < 256; line += 64) prefetch(bytes.data + std::min(at + 4096, bytes.size - 256) + line);
    Vector nearest = Vector::splat(255);
    for (int lane = 0; lane < 256; lane += Vector::kWidth)
      nearest = nearest.min((Vector::load(bytes.data + at + lane) | fold) - ascii);
    if (nearest.equals(Vector::splat(0)) != 0) break;
  }
  return at;
}

SUBSEQ_INLINE size_t findChar(const Char& wanted, const Haystack& haystack, Bytes bytes, size_t from) {
  for (size_t at = from; at < bytes.size;) {
    const uint64_t found = matchChar(wanted, haystack.from(at));
    if (found != 0) return at + lowestBit(found) < bytes.size ? at + lowestBit(found) : kNotFound;
    if (at > from) {
      at += 64;
    } else {
      at = wanted.sequenceCount == 0 ? skipAhead(wanted, bytes, nextBlock(bytes, at)) : nextBlock(bytes, at);
    }
  }
  return kNotFound;
}

inline size_t scan(const int32_t* needle, size_t first, size_t last, Bytes bytes, size_t from, double* positions) {
  const Haystack haystack(bytes);
  for (size_t index = first, at = from; index < last; index++) {
    at = findChar(Char(needle + index * kVariants), haystack, bytes, at);
    if (at == kNotFound) return index;
    positions[index] = static_cast<double>(at++);
  }
  return last;
}

inline bool standsAt(const Needle& needle, Bytes bytes, size_t start) {
  size_t at = start;
  for (const Char& wanted : needle) {
    const size_t size = wanted.sizeAt(bytes.data + at, bytes.size - at);
    if (size == 0) return false;
    at += size;
  }
  return true;
}

// Two characters, as far apart as can be, are compared in vectors, and the rest only where both fit. How far apart they
// are in bytes is known in ASCII text, and elsewhere up to the first character whose variants differ in size.
inline size_t findRun(const Needle& needle, Bytes bytes, size_t from) {
  const Haystack haystack(bytes);
  const size_t last = needle.size() - 1;
  size_t probe = 0;
  size_t distance = 0;
  while (probe < last && needle[probe].fixedSize() > 0) distance += needle[probe++].fixedSize();
  const Char head = needle[0], middle = needle[probe], tail = needle[last];
  for (size_t at = from; at + std::max(last, distance) < bytes.size; at += 64) {
    const uint8_t* here = haystack.from(at);
    const bool ascii =
        probe < last && (Block::load(here).nonAscii() | Block::load(haystack.from(at + last)).nonAscii()) == 0;
    uint64_t starts = matchChar(head, here);
    starts &= ascii ? matchChar(tail, haystack.from(at + last)) : matchChar(middle, haystack.from(at + distance));
    if (starts == 0) continue;
    for (starts &= haystack.inside(at); starts != 0; starts &= starts - 1) {
      if (standsAt(needle, bytes, at + lowestBit(starts))) return at + lowestBit(starts);
    }
  }
  return kNotFound;
}
