// Which items may match, by the index alone. A stripe is one vector of a plane, with a bit for each of its items.

SUBSEQ_INLINE bool hasAny(Vector bits) { return bits.equals(Vector::splat(0)) != lowBits(Vector::kWidth); }

// Clears the bits of the items whose zones cannot hold the term in order, with `kTypos` of its cells dropped.
// The twin, candidates.ts, draws the rule.
//
// Every stripe is tested for a few cells, and those that still have an item go on to the next few. Since no branch
// waits for a plane to be loaded, the processor fetches many of them at once.
template <int kZoneTotal, int kTypos>
void keepInOrder(const Segment& segment, const int32_t* zones, const Term& term, uint64_t* candidates) {
  constexpr int32_t kCellsAtOnce = 3;
  constexpr uint32_t kBytesAtOnce = kSegmentItems / 8 / (kTypos + 1) / 64 * 64;
  // The items that hold the cells so far, with at most so many dropped, by the end of each zone.
  struct Reached {
    Vector rows[kTypos + 1][kZoneTotal];
  } all[kBytesAtOnce / Vector::kWidth];
  uint16_t stripes[kBytesAtOnce / Vector::kWidth];
  uint8_t* const items = reinterpret_cast<uint8_t*>(candidates);
  // A vector may reach past a plane's end. That is still within the segment, and meets only zeros in `candidates`.
  for (uint32_t from = 0, end = segment.wordCount * 8; from < end; from += kBytesAtOnce) {
    uint32_t count = 0;
    for (uint32_t at = from; at < std::min(end, from + kBytesAtOnce); at += Vector::kWidth) {
      stripes[count] = static_cast<uint16_t>(at);
      count += hasAny(Vector::load(items + at));
    }
    for (int32_t first = 0; first < term.neededSize() && count > 0; first += kCellsAtOnce) {
      const int32_t cells = std::min(kCellsAtOnce, term.neededSize() - first);
      const uint8_t* planes[kCellsAtOnce][kZoneTotal];
      for (int32_t cell = 0; cell < cells; cell++) {
        for (int zone = 0; zone < kZoneTotal; zone++)
          planes[cell][zone] = segment.planeBytes(zones[zone] + kBuckets[term.needed[first + cell].shape]);
      }
      uint32_t kept = 0;
      for (uint32_t number = 0; number < count; number++) {
        const size_t at = stripes[number];
        Vector rows[kTypos + 1][kZoneTotal];
        for (int typos = 0; typos <= kTypos; typos++) {
          for (int zone = 0; zone < kZoneTotal; zone++)
            rows[typos][zone] = first == 0 ? Vector::load(items + at) : all[number].rows[typos][zone];
        }
        SUBSEQ_SMALL_LOOP
        for (int32_t cell = 0; cell < cells; cell++) {
          for (int typos = kTypos; typos >= 0; typos--) {
            Vector sofar = Vector::splat(0);
            for (int zone = 0; zone < kZoneTotal; zone++) {
              sofar = sofar | (rows[typos][zone] & Vector::load(planes[cell][zone] + at));
              rows[typos][zone] = typos > 0 ? sofar | rows[typos - 1][zone] : sofar;
            }
          }
        }
        rows[kTypos][kZoneTotal - 1].store(items + at);
        for (int typos = 0; typos <= kTypos; typos++) {
          for (int zone = 0; zone < kZoneTotal; zone++) all[kept].rows[typos][zone] = rows[typos][zone];
        }
        stripes[kept] = static_cast<uint16_t>(at);
        kept += hasAny(rows[kTypos][kZoneTotal - 1]);
      }
      count = kept;
    }
  }
}

template <int kZoneTotal>
void keepInOrder(const Segment& segment, const int32_t (&zones)[kZoneTotal], const Term& term, int32_t typos,
                 uint64_t* candidates) {
  if (typos == 0) return keepInOrder<kZoneTotal, 0>(segment, zones, term, candidates);
  if (typos == 1) return keepInOrder<kZoneTotal, 1>(segment, zones, term, candidates);
  keepInOrder<kZoneTotal, 2>(segment, zones, term, candidates);
}

// False if no candidate is left.
inline bool keepHolders(const Segment& segment, const uint8_t* holders, uint64_t* candidates) {
  uint8_t* const items = reinterpret_cast<uint8_t*>(candidates);
  Vector left = Vector::splat(0);
  for (uint32_t at = 0, end = segment.wordCount * 8; at < end; at += Vector::kWidth) {
    const Vector kept = Vector::load(items + at) & Vector::load(holders + at);
    kept.store(items + at);
    left = left | kept;
  }
  return hasAny(left);
}

// Writes `kSegmentBlocks` words, with a bit for each item that may match.
inline void markCandidates(const LiveSegment& live, const Job& job, uint64_t* candidates) {
  const Segment& segment = *live.data;
  std::fill_n(candidates, kSegmentBlocks, 0);
  std::fill_n(candidates, segment.count / 64, ~uint64_t{0});
  if (segment.count % 64 != 0) candidates[segment.count / 64] = lowBits(segment.count % 64);
  for (size_t word = 0; word < live.removed.size(); word++) candidates[word] &= ~live.removed[word];
  if (!segment.planes || job.padded) return;
  for (const int32_t plane : job.requiredPlanes) keepHolders(segment, segment.planeBytes(plane), candidates);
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
