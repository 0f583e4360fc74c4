// All the lines of a block are matched at once. Each has one marker bit, at the place from which it looks for its next
// character. Adding the markers to the bits that are not stops carries each one along to its next stop. With the lowest
// bit on the left, in search of a `b`:
//
//   text      x y b z \n y z \n
//   markers   1 0 0 0 0  1 0 0
//   stops     0 0 1 0 1  0 0 1     each b, and each end of a line
//   result    0 0 1 0 0  0 0 1     the second line has run out
SUBSEQ_INLINE uint64_t carryTo(uint64_t markers, uint64_t stops, bool& leftBlock) {
  const uint64_t sum = markers + ~stops;
  leftBlock = sum < markers;
  return sum & stops;
}

class LineSweep {
 public:
  LineSweep(const Needle& needle, Bytes bytes, uint8_t separator)
      : chars_(needle.data()),
        charCount_(needle.size()),
        haystack_(bytes),
        separator_(separator),
        size_(bytes.size),
        unterminated_(bytes.size > 0 && bytes[bytes.size - 1] != separator) {}

  // Reads the block at `at`, which must follow the last one read. Returns the ends of its matching lines.
  SUBSEQ_INLINE uint64_t read(size_t at) {
    if (ends != 0) lineStart_ = at - 64 + highestBit(ends) + 1;
    const uint8_t* bytes = haystack_.from(at);
    const Block block = Block::load(bytes);
    const uint64_t inside = haystack_.inside(at);
    ends = (block.equals(separator_) & inside) | (unterminated_ ? inside + 1 : 0);
    nonAscii = block.nonAscii();

    // Only one line comes in from the block before, and it joins at the character that it had got to.
    const size_t joinsAt = progress_;
    progress_ = 0;
    uint64_t markers = ends << 1;
    bool left;
    for (size_t index = 0; index < charCount_; index++) {
      markers |= index == joinsAt;
      if (markers == 0) {
        if (index > joinsAt) break;
        index = joinsAt - 1;
        continue;
      }
      const uint64_t found = matchChar(chars_[index], bytes, block, nonAscii != 0) & inside & ~ends;
      markers = carryTo(markers, found | ends, left) & found;
      progress_ |= (index & -size_t{left}) | ((index + 1) & -size_t(markers >> 63));
      markers <<= 1;
    }
    const uint64_t matching = carryTo(markers | (joinsAt == charCount_), ends, left);
    progress_ |= charCount_ & -size_t{left};
    return matching;
  }

  // Where the line starts that ends at `bit` of the block at `at`.
  SUBSEQ_INLINE size_t startOf(size_t at, int bit) const {
    const uint64_t earlier = ends & lowBits(bit);
    const size_t inBlock = at + highestBit(earlier | 1) + 1;
    return earlier != 0 ? inBlock : lineStart_;
  }

  bool reaches(size_t at) const { return at < size_ + unterminated_; }

  // Of the block last read.
  uint64_t ends = 0;
  uint64_t nonAscii = 0;

 private:
  const Char* const chars_;
  const size_t charCount_;
  const Haystack haystack_;
  const uint8_t separator_;
  const size_t size_;
  const bool unterminated_;
  size_t lineStart_ = 0;
  size_t progress_ = 0;
};

inline std::vector<LineRun> filterLines(const Needle& needle, Bytes bytes, uint8_t separator) {
  std::vector<LineRun> runs;
  LineSweep sweep(needle, bytes, separator);
  for (size_t at = 0; sweep.reaches(at); at += 64) {
    for (uint64_t matching = sweep.read(at); matching != 0; matching &= matching - 1) {
      const LineRun line = {sweep.startOf(at, lowestBit(matching)), at + lowestBit(matching)};
      if (!runs.empty() && runs.back().end + 1 == line.start) {
        runs.back().end = line.end;
      } else {
        runs.push_back(line);
      }
    }
  }
  return runs;
}

inline std::vector<double> findLines(const Needle& needle, Bytes bytes, uint8_t separator) {
  std::vector<double> lines;
  LineSweep sweep(needle, bytes, separator);
  size_t count = 0;
  bool nonAsciiSoFar = false;
  for (size_t at = 0; sweep.reaches(at); at += 64) {
    const uint64_t matching = sweep.read(at);
    const uint64_t nonAscii = carryTo(sweep.nonAscii | nonAsciiSoFar, sweep.ends, nonAsciiSoFar);
    for (uint64_t wanted = matching | nonAscii; wanted != 0; wanted &= wanted - 1) {
      const int bit = lowestBit(wanted);
      double line[kLineStride];
      line[kLineStart] = static_cast<double>(sweep.startOf(at, bit));
      line[kLineEnd] = static_cast<double>(at + bit);
      line[kLineNumber] = static_cast<double>(count + countBits(sweep.ends & lowBits(bit)));
      line[kLineIsAscii] = (nonAscii >> bit & 1) == 0;
      for (const double number : line) lines.push_back(number);
    }
    count += countBits(sweep.ends);
  }
  lines.push_back(static_cast<double>(count));
  return lines;
}
