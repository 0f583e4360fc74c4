#pragma once

#include <algorithm>

#include "portability.h"
#include "rank/segment.h"

namespace subseq {

// A view of one text of a segment.
struct Field {
  const uint8_t* shapes = nullptr;
  // Null if the text is ASCII.
  const int32_t* details = nullptr;
  int32_t length = 0;
  int32_t name = 0;
  int32_t surcharge = 0;

  Field() = default;

  SUBSEQ_INLINE Field(const Segment& segment, int32_t text)
      : shapes(segment.shapes + segment.texts[text].start),
        details(segment.detailStarts && segment.detailStarts[text] >= 0 ? segment.details + segment.detailStarts[text]
                                                                        : nullptr),
        length(static_cast<int32_t>(segment.texts[text + 1].start - segment.texts[text].start)),
        name(segment.texts[text].name),
        surcharge(segment.surcharges ? segment.surcharges[text] : 0) {}

  SUBSEQ_INLINE int32_t detail(int32_t at) const { return details ? details[at] : kAsciiDetails[shapes[at]]; }

  SUBSEQ_INLINE uint32_t classAt(int32_t at) const {
    return uint32_t(at) >= uint32_t(length) ? kSlash : kClasses[shapes[at]];
  }

  SUBSEQ_INLINE int32_t kind(int32_t at) const {
    const int32_t usual = kKinds[classAt(at - 1) << 6 | kClasses[shapes[at]] << 3 | classAt(at + 1)];
    return at == name ? kName : usual;
  }

  SUBSEQ_INLINE int32_t ending(int32_t at) const {
    if (at + 1 == length) return kAtEnd;
    if (shapes[at + 1] == '.' || shapes[at + 1] == '/') return kAtStem;
    const int32_t next = kind(at + 1);
    return next == kInside ? kMidWord : next == kHump ? kAtHump : kAtWord;
  }

  SUBSEQ_INLINE int32_t handicap() const {
    return surcharge + kNameLength[std::min(length - name, kLongestPriced)] +
           kFolderLength[std::min(name, kLongestPriced)];
  }
};

}  // namespace subseq
