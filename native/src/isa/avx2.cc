#include "kernel.h"

#ifdef SUBSEQ_X64
#include <immintrin.h>

SUBSEQ_BEGIN_TARGET("avx2,bmi,bmi2,popcnt")
namespace subseq::avx2 {

struct Vector {
  static constexpr int kWidth = 32;
  __m256i bytes;

  static Vector load(const uint8_t* from) { return {_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from))}; }
  static Vector splat(uint8_t byte) { return {_mm256_set1_epi8(char(byte))}; }

  static Vector gather(const uint8_t* const* texts, int32_t at) {
    const auto part = [&](int text) { return _mm_loadu_si128(reinterpret_cast<const __m128i*>(texts[text] + at)); };
    return {_mm256_inserti128_si256(_mm256_castsi128_si256(part(0)), part(16), 1)};
  }

  static Vector select(uint64_t bits, Vector set, Vector clear) {
    const __m256i byteOfLane = _mm256_setr_epi64x(0, 0x0101010101010101, 0x0202020202020202, 0x0303030303030303);
    const __m256i own = _mm256_set1_epi64x(int64_t(0x8040201008040201));
    const __m256i spread = _mm256_shuffle_epi8(_mm256_set1_epi32(int(bits)), byteOfLane);
    return {_mm256_blendv_epi8(clear.bytes, set.bytes, _mm256_cmpeq_epi8(_mm256_and_si256(spread, own), own))};
  }

  void store(uint8_t* to) const { _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), bytes); }
  Vector operator|(Vector other) const { return {_mm256_or_si256(bytes, other.bytes)}; }
  Vector operator&(Vector other) const { return {_mm256_and_si256(bytes, other.bytes)}; }
  Vector operator-(Vector other) const { return {_mm256_sub_epi8(bytes, other.bytes)}; }
  Vector min(Vector other) const { return {_mm256_min_epu8(bytes, other.bytes)}; }
  Vector addSaturating(Vector other) const { return {_mm256_adds_epu8(bytes, other.bytes)}; }
  Vector max(Vector other) const { return {_mm256_max_epu8(bytes, other.bytes)}; }
  Vector minus(Vector other) const { return {_mm256_subs_epu8(bytes, other.bytes)}; }
  Vector where(Vector a, Vector b) const { return {_mm256_and_si256(_mm256_cmpeq_epi8(a.bytes, b.bytes), bytes)}; }
  Vector zipLow(Vector other) const { return {_mm256_unpacklo_epi8(bytes, other.bytes)}; }
  Vector zipHigh(Vector other) const { return {_mm256_unpackhi_epi8(bytes, other.bytes)}; }
  uint64_t equals(Vector other) const { return uint32_t(_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, other.bytes))); }
  Vector shiftDown(int bits) const { return {_mm256_srli_epi64(bytes, bits)}; }
  uint64_t highBits() const { return uint32_t(_mm256_movemask_epi8(bytes)); }

  template <int>
  Vector pick(const uint8_t* table) const {
    return {_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(table))),
                                bytes)};
  }

  uint8_t least() const {
    const __m128i half = _mm_min_epu8(_mm256_castsi256_si128(bytes), _mm256_extracti128_si256(bytes, 1));
    return uint8_t(_mm_cvtsi128_si32(_mm_minpos_epu16(_mm_min_epu8(half, _mm_srli_epi16(half, 8)))));
  }
};

#include "isa/vectorized.h"

}  // namespace subseq::avx2
SUBSEQ_END_TARGET

namespace subseq {
extern const Kernel kAvx2Kernel = avx2::describeKernel("avx2");
}
#endif
