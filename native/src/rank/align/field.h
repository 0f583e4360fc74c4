#pragma once

#include <algorithm>

#include "portability.h"
#include "rank/index/segment.h"

namespace subseq {

// A view of one text of a segment.
struct Field {
  const uint8_t* shapes = nullptr;
  // Null if the text is ASCII.
  const int32_t* details = nullptr;
  int32_t length = 0;
  int32_t name = 0;
  // How much white space lies before `shapes`.
  int32_t lead = 0;
  int32_t surcharge = 0;
  int32_t matching = 0;
  bool hidden = false;
  // Which of its item's texts it is.
  int32_t number = 0;
  // The aligner's note of where the term before ended in this text.
  uint32_t endsFrom = 0;
  uint32_t endsTo = 0;

  Field() = default;

  // `rule` is what the job says of the text's role.
  SUBSEQ_INLINE Field(const Segment& segment, int32_t text, int32_t rule, bool padded)
      : shapes(segment.shapes + segment.texts[text].start),
        details(segment.detailStarts && segment.detailStarts[text] >= 0 ? segment.details + segment.detailStarts[text]
                                                                        : nullptr),
        length(static_cast<int32_t>(segment.texts[text + 1].start - segment.texts[text].start)),
        name(segment.texts[text].name),
        surcharge((segment.traitsOf(text) & kBoostBits) + (rule >> kSurchargeShift)),
        matching(rule & kMatchingBits),
        hidden(segment.roleOf(text) & kHidden) {
    if (!segment.hasPadding || padded) return;
    while (length > 0 && isBlank(shapes[length - 1])) length--;
    while (lead < length && isBlank(shapes[lead])) lead++;
    shapes += lead;
    length -= lead;
    if (details) details += lead;
    if (name > 0) name -= lead;
  }

  bool opensAtWords() const { return matching & kWords; }

  SUBSEQ_INLINE int32_t detail(int32_t at) const { return details ? details[at] : kAsciiDetails[shapes[at]]; }

  SUBSEQ_INLINE uint32_t classAt(int32_t at) const {
    return uint32_t(at) >= uint32_t(length) ? kSlash : kClasses[shapes[at]];
  }

  SUBSEQ_INLINE uint32_t classesAround(int32_t at) const {
    return classAt(at - 1) << 6 | kClasses[shapes[at]] << 3 | classAt(at + 1);
  }

  SUBSEQ_INLINE int32_t kind(int32_t at) const {
    const int32_t usual = kKinds[classesAround(at)];
    return at == name ? kName : ((usual == kFolder) & (at > name)) ? kWord : usual;
  }

  SUBSEQ_INLINE bool isUnspaced(int32_t at) const { return classAt(at) == kUncased && (detail(at) & kUnspaced); }

  SUBSEQ_INLINE bool mayOpen(int32_t at) const { return kKinds[classesAround(at)] != kInside || isUnspaced(at); }

  int32_t findWord(int32_t at) const {
    while (at < length && !kWordStarts[classesAround(at)]) at++;
    return at;
  }

  SUBSEQ_INLINE int32_t ending(int32_t at) const {
    if (at + 1 == length) return kAtEnd;
    if (shapes[at + 1] == '.' || shapes[at + 1] == '/') return kAtStem;
    const int32_t next = kind(at + 1);
    return next == kInside ? kMidWord : next == kHump ? kAtHump : kAtWord;
  }

  SUBSEQ_INLINE int32_t baseCost() const {
    return surcharge + kNameLength[std::min(length - name, kLongestPriced)] +
           kFolderLength[std::min(name, kLongestPriced)];
  }
};

}  // namespace subseq
