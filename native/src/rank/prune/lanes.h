// Texts that are to be read side by side, one in each byte lane of a vector. Then one instruction does the same step
// for all of them:
//
//                lane 0  lane 1  lane 2
//   position 0     f       f       b
//   position 1     o       a       a
//   position 2     o       b       r
inline constexpr int32_t kLongestInLane = Segment::kPadding;

struct Lane {
  const uint8_t* shapes;
  uint8_t length;
  uint8_t name;
  // Which of the items at hand it belongs to.
  uint16_t owner;
  int32_t baseCost;
};

// A vector takes as long as its longest text, so texts are grouped by length.
class Lanes {
 public:
  SUBSEQ_INLINE void add(const Lane& lane) {
    unsorted_.push_back(lane);
    starts_[lane.length / 4 + 1]++;
  }

  // Gives `read` each whole vector of lanes, and forgets them. The last lane is repeated to fill its vector up.
  template <typename Read>
  SUBSEQ_INLINE void drain(const Read& read) {
    for (size_t first = 0, count = sort(); first < count; first += Vector::kWidth) read(&sorted_[first]);
  }

 private:
  size_t sort() {
    const size_t count = unsorted_.size();
    if (count == 0) return 0;
    sorted_.ensure(count + Vector::kWidth);
    for (size_t at = 1; at < std::size(starts_); at++) starts_[at] += starts_[at - 1];
    for (const Lane& lane : unsorted_) sorted_[starts_[lane.length / 4]++] = lane;
    std::fill_n(&sorted_[count], Vector::kWidth, sorted_[count - 1]);
    std::fill(std::begin(starts_), std::end(starts_), 0);
    unsorted_.clear();
    return count;
  }

  uint32_t starts_[kLongestInLane / 4 + 2] = {};
  Buffer<Lane, 512> unsorted_, sorted_;
};
