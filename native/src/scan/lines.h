// All the lines of a stretch of blocks are matched at once. Each has one marker bit, on the last character that it has
// found. Adding the markers to the bits that are not stops carries each one along to its next stop. With the lowest bit
// on the left, in search of a `b` after an `a`:
//
//   text      a y b z \n a z \n
//   markers   1 0 0 0 0  1 0 0
//   stops     0 0 1 0 1  0 0 1     each b, and each end of a line
//   result    0 0 1 0 0  0 0 1     the second line has run out
//
// `carry` is a marker that comes in from the block before, and then one that leaves for the next.
SUBSEQ_INLINE uint64_t carryTo(uint64_t markers, uint64_t stops, uint64_t& carry) {
  const uint64_t passable = ~stops | markers;
  const uint64_t sum = passable + markers + carry;
  carry = (markers | (passable & ~sum)) >> 63;
  return sum & stops;
}

// A block has about one line, and whether any is still matching cannot be predicted. So that is asked once for so many.
constexpr int kStretchBlocks = 8;
constexpr size_t kStretch = 64 * kStretchBlocks;

// A bit for each block that has any.
SUBSEQ_INLINE uint32_t listBlocks(const uint64_t* bits) {
  uint32_t blocks = 0;
  for (int block = 0; block < kStretchBlocks; block++) blocks |= uint32_t{bits[block] != 0} << block;
  return blocks;
}

class LineSweep {
 public:
  // With `anyBeyondAscii`, each byte beyond ASCII counts as any character.
  LineSweep(const Needle& needle, Bytes bytes, uint8_t separator, bool anyBeyondAscii)
      : needle_(needle),
        bytes_(bytes),
        separator_(separator),
        anyBeyondAscii_(anyBeyondAscii),
        size_(bytes.size + (bytes.size > 0 && bytes[bytes.size - 1] != separator)) {}

  // Reads the stretch at `at`, which must follow the last one read.
  SUBSEQ_INLINE void read(size_t at) {
    const uint8_t* bytes = at + kStretch + kLongestChar <= bytes_.size ? bytes_.data + at : copyTail(at);
    uint64_t anyNonAscii = 0;
    size_t lineStart = lineStart_;
    for (int block = 0; block < kStretchBlocks; block++) {
      const size_t start = at + 64 * block;
      prefetch(bytes_.data + std::min(start + 4096, bytes_.size));
      const Block loaded = Block::load(bytes + 64 * block);
      ends[block] = loaded.equals(separator_);
      starts_[block] = lineStart;
      const size_t afterLastEnd = start + highestBit(ends[block] | 1) + 1;
      lineStart = std::max(lineStart, afterLastEnd & -size_t{ends[block] != 0});
      nonAscii[block] = loaded.nonAscii();
      anyNonAscii |= nonAscii[block];
    }
    lineStart_ = lineStart;
    if (at + kStretch > size_) dropEndsPast(size_ - at);
    if (anyNonAscii != 0) {
      match<true>(bytes);
    } else {
      match<false>(bytes);
    }
  }

  // Where the line starts that ends at `bit` of a block of the stretch at `at`.
  SUBSEQ_INLINE size_t startOf(size_t at, int block, int bit) const {
    const uint64_t earlier = ends[block] & lowBits(bit);
    return earlier != 0 ? at + 64 * block + highestBit(earlier) + 1 : starts_[block];
  }

  bool reaches(size_t at) const { return at < size_; }

  // By block of the stretch last read. `matching` has the ends of the lines that hold the needle.
  uint64_t ends[kStretchBlocks];
  uint64_t nonAscii[kStretchBlocks];
  uint64_t matching[kStretchBlocks];

 private:
  static constexpr size_t kLongestChar = 4;

  template <bool kHasNonAscii>
  SUBSEQ_INLINE void match(const uint8_t* bytes) {
    // A line's first marker is on the end of the line before it.
    uint64_t markers[kStretchBlocks];
    std::copy(ends, ends + kStretchBlocks, markers);
    // Only one line comes in from the stretch before, and it joins at the character that it had got to.
    const size_t joinsAt = progress_;
    for (size_t index = 0; index < needle_.size(); index++) {
      const Char wanted = needle_[index];
      uint64_t carry = index == joinsAt;
      uint64_t any = 0;
      for (int block = 0; block < kStretchBlocks; block++) {
        const uint8_t* here = bytes + 64 * block;
        uint64_t found = matchChar(wanted, here, Block::load(here), kHasNonAscii && !anyBeyondAscii_);
        if (kHasNonAscii && anyBeyondAscii_) found |= nonAscii[block];
        markers[block] = carryTo(markers[block], found | ends[block], carry) & ~ends[block];
        any |= markers[block];
      }
      progress_ = carry != 0 ? index : progress_;
      if (any != 0) continue;
      if (index >= joinsAt) return std::fill(matching, matching + kStretchBlocks, 0);
      index = joinsAt - 1;
    }
    uint64_t carry = joinsAt == needle_.size();
    for (int block = 0; block < kStretchBlocks; block++) matching[block] = carryTo(markers[block], ends[block], carry);
    progress_ = carry != 0 ? needle_.size() : progress_;
  }

  // The caller's buffer must not be read past, so its last bytes are copied to where separators follow them.
  const uint8_t* copyTail(size_t at) {
    std::memset(tail_, separator_, sizeof tail_);
    std::memcpy(tail_, bytes_.data + at, bytes_.size - at);
    return tail_;
  }

  void dropEndsPast(size_t size) {
    for (size_t block = 0; block < kStretchBlocks; block++) ends[block] &= lowBits(size - std::min(size, 64 * block));
  }

  const Needle& needle_;
  const Bytes bytes_;
  const uint8_t separator_;
  const bool anyBeyondAscii_;
  // With the separator that the last line may lack.
  const size_t size_;
  size_t progress_ = 0;
  // Where the line starts that comes into each block, and into the next stretch. To look for it again could make lines
  // overlap, since another thread may change a shared buffer.
  size_t starts_[kStretchBlocks];
  size_t lineStart_ = 0;
  uint8_t tail_[kStretch + kLongestChar];
};

inline std::vector<LineRun> filterLines(const Needle& needle, Bytes bytes, uint8_t separator) {
  std::vector<LineRun> runs;
  LineSweep sweep(needle, bytes, separator, false);
  for (size_t at = 0; sweep.reaches(at); at += kStretch) {
    sweep.read(at);
    for (uint32_t blocks = listBlocks(sweep.matching); blocks != 0; blocks &= blocks - 1) {
      const int block = lowestBit(blocks);
      for (uint64_t matching = sweep.matching[block]; matching != 0; matching &= matching - 1) {
        const int bit = lowestBit(matching);
        const LineRun line = {sweep.startOf(at, block, bit), at + 64 * block + bit};
        if (!runs.empty() && runs.back().end + 1 == line.start) {
          runs.back().end = line.end;
        } else {
          runs.push_back(line);
        }
      }
    }
  }
  return runs;
}

inline std::vector<double> findLines(const Needle& needle, Bytes bytes, uint8_t separator, bool byteForEach) {
  std::vector<double> lines;
  LineSweep sweep(needle, bytes, separator, byteForEach);
  size_t count = 0;
  uint64_t nonAsciiSoFar = 0;
  for (size_t at = 0; sweep.reaches(at); at += kStretch) {
    sweep.read(at);
    for (int block = 0; block < kStretchBlocks; block++) {
      const uint64_t ends = sweep.ends[block];
      const uint64_t nonAscii = carryTo(sweep.nonAscii[block], ends, nonAsciiSoFar);
      for (uint64_t wanted = sweep.matching[block] | (byteForEach ? 0 : nonAscii); wanted != 0; wanted &= wanted - 1) {
        const int bit = lowestBit(wanted);
        double line[kLineStride];
        line[kLineStart] = static_cast<double>(sweep.startOf(at, block, bit));
        line[kLineEnd] = static_cast<double>(at + 64 * block + bit);
        line[kLineNumber] = static_cast<double>(count + countBits(ends & lowBits(bit)));
        line[kLineIsAscii] = (nonAscii >> bit & 1) == 0;
        for (const double number : line) lines.push_back(number);
      }
      count += countBits(ends);
    }
  }
  lines.push_back(static_cast<double>(count));
  return lines;
}
