#include "rank/index/indexer.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include "contract/planes.h"
#include "rank/align/field.h"

namespace subseq {
namespace {

// A block has one word for each plane. The marks of `items` are set in it.
void markFolder(uint64_t* block, const Field& field, uint64_t items) {
  const uint8_t* shapes = field.shapes;
  uint32_t classes = kSlash << 3 | field.classAt(0);
  uint32_t previous = 0;
  for (int32_t at = 0, name = field.name; at < name; at++) {
    const uint32_t bucket = kBuckets[shapes[at]];
    classes = (classes << 3 & 511) | kClasses[shapes[at + 1]];
    block[kFolderHolds + bucket] |= items;
    block[kKinds[classes] != kInside ? kFolderStarts + bucket : kNoItems] |= items;
    block[at > 0 ? kFolderPairs + pairOf(previous, bucket) : kNoItems] |= items;
    previous = bucket;
  }
}

void markName(uint64_t* block, const Field& field, uint64_t items) {
  const uint8_t* shapes = field.shapes;
  const int32_t length = field.length;
  block[kLengths + lengthClass(length)] |= items;
  if (field.details) block[kDetailed] |= items;
  if (length == 0) return;
  uint32_t previous = kBuckets[shapes[field.name]];
  uint32_t classes = field.classAt(field.name) << 3 | field.classAt(field.name + 1);
  block[kNameHolds + previous] |= items;
  block[kNameStarts + previous] |= items;
  block[kNameFirst + previous] |= items;
  for (int32_t at = field.name + 1; at < length; at++) {
    const uint8_t shape = shapes[at];
    const uint32_t bucket = kBuckets[shape];
    classes = (classes << 3 & 511) | (at + 1 < length ? kClasses[shapes[at + 1]] : kSlash);
    // Where words start is hard to guess, so there is no branch on it.
    const uint64_t starting = items & -uint64_t{kKinds[classes] != kInside};
    block[kNameHolds + bucket] |= items;
    block[kNamePairs + pairOf(previous, bucket)] |= items;
    block[kNameStarts + bucket] |= starting;
    block[((shape | 1) == '/' ? kNameLast : kNameEnds) + previous] |= starting;
    previous = bucket;
  }
  block[kNameLast + previous] |= items;
}

void markZones(uint64_t* block, const Field& field, uint64_t items) {
  if (field.length == 0) return;
  const uint8_t* shapes = field.shapes;
  for (uint32_t at = 0, length = field.length, step = zoneStep(field.length); at < length; at++) {
    block[kZones + (at * step >> 16) * kBucketCount + kBuckets[shapes[at]]] |= items;
  }
}

void fillBlock(Segment& segment, uint32_t word, uint64_t* block) {
  // Neighbours in a list of paths mostly share their folder, which is then read once for them all.
  Field folder;
  uint64_t sharers = 0;
  for (uint32_t item = word * 64; item < std::min(segment.count, word * 64 + 64); item++) {
    const uint64_t bit = uint64_t{1} << item % 64;
    int32_t baseCost = 255 * kStep;
    for (int32_t text = segment.firstText(item); text < segment.firstText(item + 1); text++) {
      const Field field(segment, text, 0, false);
      if (field.name != folder.name || (field.name > 0 && std::memcmp(field.shapes, folder.shapes, field.name) != 0)) {
        markFolder(block, folder, sharers);
        folder = field;
        sharers = 0;
      }
      sharers |= bit;
      markName(block, field, bit);
      if (segment.hasZones) markZones(block, field, bit);
      baseCost = std::min(baseCost, field.baseCost() + kNotWhole);
    }
    segment.baseCost(item) = static_cast<uint8_t>(baseCost / kStep);
    block[kAllItems] |= bit;
  }
  markFolder(block, folder, sharers);
}

}  // namespace

void fillIndex(Segment& segment) {
  if (!segment.planes) return;
  // Writing one word to each of a thousand planes would miss the cache each time, so blocks are written out in batches.
  constexpr uint32_t kBatch = 8;
  // The extra cache line keeps one plane's words in different sets of the cache.
  const uint32_t blockSize = !segment.hasZones ? kZones + 8 : kPlaneCount + 8;
  std::vector<uint64_t> blocks(std::min(kBatch, segment.wordCount) * blockSize);
  for (uint32_t first = 0; first < segment.wordCount; first += kBatch) {
    const uint32_t count = std::min(kBatch, segment.wordCount - first);
    if (first > 0) std::fill(blocks.begin(), blocks.end(), 0);
    for (uint32_t at = 0; at < count; at++) fillBlock(segment, first + at, &blocks[at * blockSize]);
    for (int32_t plane = 0; plane < kPlaneCount; plane++) {
      if (segment.planes[plane] == 0) continue;
      uint64_t* words = segment.words + segment.planes[plane] + first;
      for (uint32_t at = 0; at < count; at++) words[at] = blocks[at * blockSize + plane];
    }
  }
}

}  // namespace subseq
