#include "kernel.h"

#ifdef SUBSEQ_X64
#include <emmintrin.h>

namespace subseq {
namespace sse2 {

struct Vector {
  static constexpr int kWidth = 16;
  __m128i bytes;

  static Vector load(const uint8_t* from) { return {_mm_loadu_si128(reinterpret_cast<const __m128i*>(from))}; }
  static Vector gather(const uint8_t* const* texts, int32_t at) { return load(texts[0] + at); }
  static Vector splat(uint8_t byte) { return {_mm_set1_epi8(char(byte))}; }

  static Vector select(uint64_t bits, Vector set, Vector clear) {
    const __m128i own = _mm_set1_epi64x(int64_t(0x8040201008040201));
    __m128i spread = _mm_cvtsi32_si128(int(bits));
    spread = _mm_unpacklo_epi8(spread, spread);
    spread = _mm_unpacklo_epi16(spread, spread);
    spread = _mm_unpacklo_epi32(spread, spread);
    const __m128i mask = _mm_cmpeq_epi8(_mm_and_si128(spread, own), own);
    return {_mm_or_si128(_mm_and_si128(mask, set.bytes), _mm_andnot_si128(mask, clear.bytes))};
  }

  void store(uint8_t* to) const { _mm_storeu_si128(reinterpret_cast<__m128i*>(to), bytes); }
  Vector operator|(Vector other) const { return {_mm_or_si128(bytes, other.bytes)}; }
  Vector operator&(Vector other) const { return {_mm_and_si128(bytes, other.bytes)}; }
  Vector operator-(Vector other) const { return {_mm_sub_epi8(bytes, other.bytes)}; }
  Vector min(Vector other) const { return {_mm_min_epu8(bytes, other.bytes)}; }
  Vector addSaturating(Vector other) const { return {_mm_adds_epu8(bytes, other.bytes)}; }
  Vector max(Vector other) const { return {_mm_max_epu8(bytes, other.bytes)}; }
  Vector minus(Vector other) const { return {_mm_subs_epu8(bytes, other.bytes)}; }
  Vector where(Vector a, Vector b) const { return {_mm_and_si128(_mm_cmpeq_epi8(a.bytes, b.bytes), bytes)}; }
  Vector zipLow(Vector other) const { return {_mm_unpacklo_epi8(bytes, other.bytes)}; }
  Vector zipHigh(Vector other) const { return {_mm_unpackhi_epi8(bytes, other.bytes)}; }
  uint64_t equals(Vector other) const { return uint32_t(_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, other.bytes))); }
  Vector shiftDown(int bits) const { return {_mm_srli_epi64(bytes, bits)}; }
  uint64_t highBits() const { return uint32_t(_mm_movemask_epi8(bytes)); }

  // SSE2 has no shuffle of bytes.
  template <int kBits>
  Vector pick(const uint8_t* table) const {
    Vector picked = splat(0);
    for (uint8_t at = 0; at <= kBits; at += kBits & -kBits)
      picked = picked | splat(table[at]).where(*this & splat(kBits), splat(at));
    return picked;
  }

  uint8_t least() const {
    __m128i folded = _mm_min_epu8(bytes, _mm_srli_si128(bytes, 8));
    folded = _mm_min_epu8(folded, _mm_srli_si128(folded, 4));
    folded = _mm_min_epu8(folded, _mm_srli_si128(folded, 2));
    return uint8_t(_mm_cvtsi128_si32(_mm_min_epu8(folded, _mm_srli_si128(folded, 1))));
  }
};

#include "isa/vectorized.h"

}  // namespace sse2

extern const Kernel kSse2Kernel = sse2::describeKernel("sse2");

}  // namespace subseq
#endif
