#pragma once

#include "rank/align/field.h"

namespace subseq {

SUBSEQ_INLINE int32_t spellingPrice(int32_t typed, int32_t found) {
  const int32_t difference = typed ^ found;
  const int32_t capital = typed & kVariantBits ? kCapitalMissing : kCapitalUntyped;
  const int32_t accent = typed & kAccentBits ? kAccentMissing : kAccentUntyped;
  return (difference & kVariantBits ? capital : 0) + (difference & kAccentBits ? accent : 0);
}

SUBSEQ_INLINE int32_t cellPrice(const Field& field, int32_t at, int32_t typed) {
  return spellingPrice(typed, field.detail(at)) + (at < field.name ? kInFolder : 0);
}

SUBSEQ_INLINE int32_t openingPrice(const Field& field, int32_t at, int32_t kind) {
  return kOpen[kind] + kLate * std::clamp(at - field.name, 0, kLateLimit);
}

SUBSEQ_INLINE int32_t closingPrice(const Field& field, int32_t at, int32_t size) {
  return kClose[field.ending(at)] + (at < field.name ? kEndsInFolder + kAllInFolder * size : 0);
}

}  // namespace subseq
