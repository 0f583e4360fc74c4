#include "kernel.h"

#ifdef SUBSEQ_X64
#include <immintrin.h>

SUBSEQ_BEGIN_TARGET("avx512f,avx512bw,avx512vl,bmi,bmi2,popcnt")
namespace subseq::avx512 {

struct Vector {
  static constexpr int kWidth = 64;
  __m512i bytes;

  static Vector load(const uint8_t* from) { return {_mm512_loadu_si512(from)}; }
  static Vector splat(uint8_t byte) { return {_mm512_set1_epi8(char(byte))}; }
  static Vector gather(const uint8_t* const* texts, int32_t at) {
    const auto part = [&](int text) { return _mm_loadu_si128(reinterpret_cast<const __m128i*>(texts[text] + at)); };
    const __m512i half = _mm512_inserti32x4(_mm512_zextsi128_si512(part(0)), part(16), 1);
    return {_mm512_inserti32x4(_mm512_inserti32x4(half, part(32), 2), part(48), 3)};
  }
  static Vector select(uint64_t bits, Vector set, Vector clear) {
    return {_mm512_mask_blend_epi8(bits, clear.bytes, set.bytes)};
  }
  void store(uint8_t* to) const { _mm512_storeu_si512(to, bytes); }
  Vector operator|(Vector other) const { return {_mm512_or_si512(bytes, other.bytes)}; }
  Vector operator&(Vector other) const { return {_mm512_and_si512(bytes, other.bytes)}; }
  Vector operator-(Vector other) const { return {_mm512_sub_epi8(bytes, other.bytes)}; }
  Vector min(Vector other) const { return {_mm512_min_epu8(bytes, other.bytes)}; }
  Vector addSaturating(Vector other) const { return {_mm512_adds_epu8(bytes, other.bytes)}; }
  Vector max(Vector other) const { return {_mm512_max_epu8(bytes, other.bytes)}; }
  Vector minus(Vector other) const { return {_mm512_subs_epu8(bytes, other.bytes)}; }
  Vector where(Vector a, Vector b) const {
    return {_mm512_maskz_mov_epi8(_mm512_cmpeq_epi8_mask(a.bytes, b.bytes), bytes)};
  }
  Vector zipLow(Vector other) const { return {_mm512_unpacklo_epi8(bytes, other.bytes)}; }
  Vector zipHigh(Vector other) const { return {_mm512_unpackhi_epi8(bytes, other.bytes)}; }
  uint64_t equals(Vector other) const { return _mm512_cmpeq_epi8_mask(bytes, other.bytes); }
  Vector shiftDown(int bits) const { return {_mm512_maskz_srli_epi64(0xff, bytes, bits)}; }
  uint64_t highBits() const { return _mm512_movepi8_mask(bytes); }

  template <int>
  Vector pick(const uint8_t* table) const {
    return {_mm512_shuffle_epi8(
        _mm512_maskz_broadcast_i32x4(0xffff, _mm_loadu_si128(reinterpret_cast<const __m128i*>(table))), bytes)};
  }

  uint8_t least() const {
    // The masked form, because GCC 12 warns of an uninitialized value inside the plain one.
    const __m256i half =
        _mm256_min_epu8(_mm512_maskz_extracti64x4_epi64(15, bytes, 0), _mm512_maskz_extracti64x4_epi64(15, bytes, 1));
    const __m128i quarter = _mm_min_epu8(_mm256_castsi256_si128(half), _mm256_extracti128_si256(half, 1));
    return uint8_t(_mm_cvtsi128_si32(_mm_minpos_epu16(_mm_min_epu8(quarter, _mm_srli_epi16(quarter, 8)))));
  }
};

#include "isa/vectorized.h"

}  // namespace subseq::avx512
SUBSEQ_END_TARGET

namespace subseq {
extern const Kernel kAvx512Kernel = avx512::describeKernel("avx512");
}
#endif
