// Lists hold series, whose texts differ only after all that the query can match. For the query `img`:
//
//   img_0001.jpg   img_0002.jpg   img_0003.jpg   ...
//
// No bound can tell those apart. But of one length they all cost the same, so only the first `limit` need to be read.
class Series {
 public:
  static bool suits(const Job& job) {
    const auto isPlain = [](const Group& group) { return group.size() == 1 && !group[0].flags && !group[0].mayEdit; };
    return std::all_of(job.groups.begin(), job.groups.end(), isPlain);
  }

  // `first` must be an item of one text.
  Series(const Segment& segment, const Job& job, int32_t first)
      : segment_(segment), job_(job), first_(segment, first, 0, job.padded), traits_(segment.traitsOf(first)) {
    // The stem is what all of the series must share: as far as a match can reach, and the two positions that its price
    // reads.
    stem_ = isReadable(first_) ? findReach(first_) + 2 : kNoMatch;
  }

  enum Kin { kStranger, kRelative, kEqual, kLonger };

  // `kEqual` matches and costs as the first does, and `kLonger` costs no less. A `kRelative` has the stem but may cost
  // anything, and a `kStranger` ends the series.
  Kin compare(int32_t item) const {
    const Field field(segment_, item, 0, job_.padded);
    if (stem_ > first_.length || field.length < first_.length || field.name != first_.name ||
        !std::equal(first_.shapes, first_.shapes + stem_, field.shapes))
      return kStranger;
    if (!isReadable(field) || segment_.traitsOf(item) != traits_ || findReach(field) + 2 > stem_) return kRelative;
    return field.length == first_.length ? kEqual : kLonger;
  }

 private:
  bool isReadable(const Field& field) const {
    return !field.details && field.length <= kLongestInLane && field.length != wholeLength(job_);
  }

  // No match goes beyond this many positions.
  int32_t findReach(const Field& field) const {
    for (int32_t base = (field.length - 1) & ~63; base >= 0; base -= 64) {
      uint64_t ends = 0;
      for (const Group& group : job_.groups) ends |= matchShape(field, group[0].cells.back(), base, field.length);
      if (ends != 0) return base + highestBit(ends) + 1;
    }
    return 0;
  }

  const Segment& segment_;
  const Job& job_;
  const Field first_;
  const int32_t traits_;
  int32_t stem_;
};
