#include "rank/index/segment.h"

#include <algorithm>
#include <cstring>
#include <new>

namespace subseq {
namespace {

int32_t findName(const uint8_t* shapes, int32_t length) {
  constexpr uint64_t kEachByte = 0x0101010101010101;
  int32_t end = length - 1;
  while (end > 0 && isBlank(shapes[end])) end--;
  // Eight bytes at a time, until one of them is a slash.
  for (uint64_t word; end >= 8; end -= 8) {
    std::memcpy(&word, shapes + end - 8, 8);
    word ^= kEachByte * '/';
    if ((word - kEachByte) & ~word & (kEachByte << 7)) break;
  }
  while (end > 0 && shapes[end - 1] != '/') end--;
  return std::max(end, 0);
}

}  // namespace

void Segment::relocate(uintptr_t origin) {
  const auto move = [&](auto*&... arrays) {
    const uintptr_t distance = reinterpret_cast<uintptr_t>(this) - origin;
    ((arrays = reinterpret_cast<std::remove_reference_t<decltype(arrays)>>(
          arrays ? reinterpret_cast<uintptr_t>(arrays) + distance : 0)),
     ...);
  };
  move(shapes, texts, details, detailStarts, traits, firstTexts, planes, words, baseCosts);
}

SegmentWriter::SegmentWriter(const Pack& pack, bool indexed)
    : pack_(pack),
      indexed_(indexed),
      textCount_(pack.texts.size / kPackStride),
      count_(pack.firstTexts.size > 0 ? pack.firstTexts.size - 1 : textCount_) {
  require(count_ <= size_t{kSegmentItems}, "a pack has too many items");
  for (size_t item = 0; item < pack.firstTexts.size; item++) {
    const int32_t first = pack.firstTexts[item];
    require(item == 0 ? first == 0 : first > pack.firstTexts[item - 1], "each item must have a text");
    require(size_t(first) <= textCount_, "an item's texts must be in the pack");
  }
  checkTexts();
  Segment unused;
  size_ = layOut(nullptr, unused);
}

void SegmentWriter::checkTexts() {
  bool buckets[kBucketCount] = {};

  for (int shape = 0; shape < 0x80; shape++) buckets[kBuckets[shape]] = true;
  for (size_t at = 0; at < textCount_; at++) {
    const int32_t* text = &pack_.texts[at * kPackStride];
    const int32_t start = text[kTextStart], end = text[kTextEnd], details = text[kTextDetails];
    require(start >= 0 && start <= end && size_t(end) <= pack_.shapes.size, "a text must be within the shapes");
    require(end - start < kNoMatch, "a text is too long");
    require(details < 0 || size_t(details) + (end - start) <= pack_.details.size, "a text must be within the details");
    require(text[kTextTraits] >= 0, "traits are out of range");
    lastRole_ = std::max<uint32_t>(lastRole_, text[kTextTraits] >> kRoleShift);
    cellCount_ += end - start;
    longTextCount_ += end - start > 64;
    hasDetails_ |= details >= 0;
    hasTraits_ |= text[kTextTraits] != 0;
    if (!indexed_ || start == end) continue;
    hasFolders_ = hasFolders_ || (pack_.paths && std::memchr(&pack_.shapes[start], '/', end - start));
    for (int32_t cell = start; details >= 0 && cell < end; cell++) buckets[kBuckets[pack_.shapes[cell]]] = true;
  }
  require(cellCount_ <= UINT32_MAX, "a pack has too much text");
  if (indexed_) choosePlanes(buckets);
}

void SegmentWriter::choosePlanes(const bool* buckets) {
  const auto useBuckets = [&](int32_t first) { std::copy_n(buckets, kBucketCount, usesPlane_ + first); };
  for (const int32_t first : {kNameHolds, kNameStarts, kNameEnds, kNameFirst, kNameLast}) useBuckets(first);
  std::fill(usesPlane_ + kNamePairs, usesPlane_ + kFolderPairs, true);
  std::fill(usesPlane_ + kLengths, usesPlane_ + kNoItems, true);
  usesPlane_[kAllItems] = true;
  usesPlane_[kDetailed] = hasDetails_;
  if (hasFolders_) {
    useBuckets(kFolderHolds);
    useBuckets(kFolderStarts);
    std::fill(usesPlane_ + kFolderPairs, usesPlane_ + kLengths, true);
  }
  for (int32_t zone = 0; zone < kZoneCount && hasZones(); zone++) useBuckets(kZones + zone * kBucketCount);
  planeCount_ += std::count(usesPlane_, usesPlane_ + kPlaneCount, true);
}

// Zones are read dozens of planes at a time. A power of two apart, those would all fall in the same sets of the cache.
uint32_t SegmentWriter::planeStride() const {
  const uint32_t words = static_cast<uint32_t>(count_ + 63) / 64;
  return hasZones() && words % 64 == 0 ? words + 8 : words;
}

// Returns the size. With no memory, that is all it does.
size_t SegmentWriter::layOut(uint8_t* memory, Segment& segment) const {
  size_t size = sizeof(Segment);
  const auto place = [&](auto*& array, size_t count, bool wanted) {
    array = memory && wanted ? reinterpret_cast<std::remove_reference_t<decltype(array)>>(memory + size) : nullptr;
    if (wanted) size += (count * sizeof(*array) + 7) & ~size_t{7};
  };
  segment.count = static_cast<uint32_t>(count_);
  segment.wordCount = (segment.count + 63) / 64;
  segment.hasZones = hasZones();
  segment.hasPadding = false;
  segment.lastRole = lastRole_;
  segment.hasLongTexts = 16 * longTextCount_ > textCount_;
  place(segment.planes, kPlaneCount, indexed_);
  place(segment.words, planeCount_ * planeStride() + 8, indexed_);
  // So that a cache line holds words of one plane only.
  if (segment.words) segment.words += -reinterpret_cast<uintptr_t>(segment.words) % 64 / 8;
  place(segment.baseCosts, (count_ + 511) / 512 * 512, indexed_);
  place(segment.texts, textCount_ + 1, true);
  place(segment.firstTexts, pack_.firstTexts.size, pack_.firstTexts.size > 0);
  place(segment.traits, textCount_, hasTraits_);
  place(segment.detailStarts, textCount_, hasDetails_);
  place(segment.details, pack_.details.size, hasDetails_);
  place(segment.shapes, cellCount_ + Segment::kPadding, true);
  return size;
}

void SegmentWriter::copyTexts(Segment& segment) const {
  uint32_t start = 0;
  // Texts that lie side by side in the pack, as most do, are copied together.
  const uint8_t* run = pack_.shapes.data;
  uint32_t runSize = 0;
  for (size_t at = 0; at < textCount_; at++) {
    const int32_t* text = &pack_.texts[at * kPackStride];
    const int32_t length = text[kTextEnd] - text[kTextStart];
    const uint8_t* shapes = pack_.shapes.data + text[kTextStart];
    if (shapes != run + runSize) {
      std::copy_n(run, runSize, segment.shapes + start - runSize);
      run = shapes;
      runSize = 0;
    }
    segment.texts[at] = {start, pack_.paths ? findName(shapes, length) : 0};
    if (hasDetails_) segment.detailStarts[at] = text[kTextDetails];
    if (hasTraits_) segment.traits[at] = text[kTextTraits];
    segment.hasPadding |= length > 0 && (isBlank(shapes[0]) || isBlank(shapes[length - 1]));
    start += length;
    runSize += length;
  }
  std::copy_n(run, runSize, segment.shapes + start - runSize);
  segment.texts[textCount_].start = start;
  if (hasDetails_) std::copy_n(pack_.details.data, pack_.details.size, segment.details);
  std::copy_n(pack_.firstTexts.data, pack_.firstTexts.size, segment.firstTexts);
}

Segment& SegmentWriter::write(uint8_t* memory) const {
  Segment& segment = *new (memory) Segment;
  layOut(memory, segment);
  copyTexts(segment);
  for (uint32_t plane = 0, used = 0; plane < uint32_t{kPlaneCount}; plane++) {
    if (usesPlane_[plane]) segment.planes[plane] = ++used * planeStride();
  }
  return segment;
}

}  // namespace subseq
