// Clears the bits of the items whose zones cannot hold the term in order, with `kTypos` of its cells dropped.
template <int kZoneTotal, int kTypos>
void keepInOrder(const Segment& segment, const int32_t* zones, const Term& term, uint64_t* candidates) {
  const Vector zero = Vector::splat(0);
  // A vector may reach past a plane's end. That is still within the segment, and meets only zeros in `candidates`.
  for (uint32_t at = 0; at < segment.wordCount * 8; at += Vector::kWidth) {
    uint8_t* const items = reinterpret_cast<uint8_t*>(candidates) + at;
    if (Vector::load(items).equals(zero) == lowBits(Vector::kWidth)) continue;
    // The items that hold the cells so far, with at most so many dropped, by the end of each zone.
    Vector reached[kTypos + 1][kZoneTotal];
    for (auto& row : reached) {
      for (Vector& zone : row) zone = Vector::load(items);
    }
    for (int32_t index = 0; index < term.neededSize(); index++) {
      const int32_t bucket = kBuckets[term.needed[index].shape];
      for (int typos = kTypos; typos >= 0; typos--) {
        Vector sofar = zero;
        for (int zone = 0; zone < kZoneTotal; zone++) {
          const uint8_t* plane = reinterpret_cast<const uint8_t*>(segment.plane(zones[zone] + bucket));
          sofar = sofar | (reached[typos][zone] & Vector::load(plane + at));
          reached[typos][zone] = typos > 0 ? sofar | reached[typos - 1][zone] : sofar;
        }
      }
      if (index % 4 == 3 && reached[kTypos][kZoneTotal - 1].equals(zero) == lowBits(Vector::kWidth)) break;
    }
    reached[kTypos][kZoneTotal - 1].store(items);
  }
}

template <int kZoneTotal>
void keepInOrder(const Segment& segment, const int32_t (&zones)[kZoneTotal], const Term& term, int32_t typos,
                 uint64_t* candidates) {
  if (typos == 0) return keepInOrder<kZoneTotal, 0>(segment, zones, term, candidates);
  if (typos == 1) return keepInOrder<kZoneTotal, 1>(segment, zones, term, candidates);
  keepInOrder<kZoneTotal, 2>(segment, zones, term, candidates);
}

inline void keepHolders(const Segment& segment, int32_t plane, uint64_t* candidates) {
  const uint8_t* holders = reinterpret_cast<const uint8_t*>(segment.plane(plane));
  uint8_t* const items = reinterpret_cast<uint8_t*>(candidates);
  for (uint32_t at = 0, end = segment.wordCount * 8; at < end; at += Vector::kWidth)
    (Vector::load(items + at) & Vector::load(holders + at)).store(items + at);
}

// Writes `kSegmentBlocks` words, with a bit for each item that may match.
inline void markCandidates(const Shelf& shelf, const Job& job, uint64_t* candidates) {
  const Segment& segment = *shelf.segment;
  std::fill_n(candidates, kSegmentBlocks, 0);
  std::fill_n(candidates, segment.count / 64, ~uint64_t{0});
  if (segment.count % 64 != 0) candidates[segment.count / 64] = lowBits(segment.count % 64);
  for (size_t word = 0; word < shelf.removed.size(); word++) candidates[word] &= ~shelf.removed[word];
  if (!segment.planes || job.padded) return;
  for (const int32_t plane : job.sieve) keepHolders(segment, plane, candidates);
  int32_t equalZones[kZoneCount];
  for (int32_t zone = 0; zone < kZoneCount; zone++) equalZones[zone] = kZones + zone * kBucketCount;
  for (const Group& group : job.groups) {
    const Term* term = requiredTerm(group);
    if (!term) continue;
    const int32_t typos = std::min(job.typos, term->allowance);
    // Most texts that hold two characters hold them in order, so zones would not repay their reading.
    if (!segment.hasZones || term->neededSize() <= 2) {
      keepInOrder(segment, {kFolderHolds, kNameHolds}, *term, typos, candidates);
    } else {
      keepInOrder(segment, equalZones, *term, typos, candidates);
    }
  }
}
