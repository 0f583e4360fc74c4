#pragma once

#include <cstdint>

#include "rules.h"

namespace subseq {

inline uint32_t pairOf(uint32_t first, uint32_t second) {
  return ((first * kBucketCount + second) * uint32_t{kPairMultiplier}) >> 24;
}

inline uint32_t zoneStep(int32_t length) { return (kZoneCount << 16) / length; }

inline int32_t lengthClass(int32_t length) { return length < 24 ? length : 24 + (length & 7); }

}  // namespace subseq
