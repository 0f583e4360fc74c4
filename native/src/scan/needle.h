#pragma once

#include <cstdint>
#include <vector>

#include "rules.h"
#include "span.h"

namespace subseq {

// One character of a needle, as the UTF-8 of each of its variants.
struct Char {
  struct Sequence {
    uint8_t bytes[4];
    uint8_t size;
  };

  // An ASCII byte matches if it equals `ascii` once `fold` is set in it.
  bool hasAscii = false;
  uint8_t ascii = 0;
  uint8_t fold = 0;
  uint8_t sequenceCount = 0;
  Sequence sequences[kVariants] = {};

  explicit Char(const int32_t* variants) {
    for (int at = 0; at < kVariants; at++) {
      const int32_t point = variants[at];
      require(point <= 0x10ffff, "a needle must hold code points");
      if (point >= 0x80) {
        sequences[sequenceCount++] = encode(point);
      } else if (point >= 0) {
        require(!hasAscii || (ascii ^ point) == kSmallBit, "ASCII variants must differ in case alone");
        fold = hasAscii ? kSmallBit : 0;
        ascii = static_cast<uint8_t>(point | fold);
        hasAscii = true;
      }
    }
  }

  // The size that all of the variants have, or 0.
  size_t fixedSize() const {
    const size_t size = hasAscii ? 1 : sequences[0].size;
    for (int at = 0; at < sequenceCount; at++) {
      if (sequences[at].size != size) return 0;
    }
    return size;
  }

  // How many bytes match at the start of `bytes`, or 0.
  size_t sizeAt(const uint8_t* bytes, size_t available) const {
    if (available > 0 && hasAscii && (bytes[0] | fold) == ascii) return 1;
    for (int at = 0; at < sequenceCount; at++) {
      const Sequence& sequence = sequences[at];
      size_t same = 0;
      while (same < sequence.size && same < available && bytes[same] == sequence.bytes[same]) same++;
      if (same == sequence.size) return same;
    }
    return 0;
  }

 private:
  static Sequence encode(int32_t point) {
    Sequence sequence = {};
    sequence.size = point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    for (int at = sequence.size - 1; at > 0; at--, point >>= 6) sequence.bytes[at] = 0x80 | (point & 0x3f);
    sequence.bytes[0] = static_cast<uint8_t>((0xf00 >> sequence.size) | point);
    return sequence;
  }
};

using Needle = std::vector<Char>;

inline Needle decodeNeedle(Span<const int32_t> variants) {
  Needle needle;
  needle.reserve(variants.size / kVariants);
  for (size_t at = 0; at + kVariants <= variants.size; at += kVariants) needle.emplace_back(&variants[at]);
  return needle;
}

}  // namespace subseq
