#include "kernel.h"

#ifdef SUBSEQ_ARM64
#include <arm_neon.h>

namespace subseq {
namespace neon {

struct Vector {
  static constexpr int kWidth = 16;
  uint8x16_t bytes;

  static Vector load(const uint8_t* from) { return {vld1q_u8(from)}; }
  static Vector gather(const uint8_t* const* texts, int32_t at) { return load(texts[0] + at); }
  static Vector splat(uint8_t byte) { return {vdupq_n_u8(byte)}; }

  static Vector select(uint64_t bits, Vector set, Vector clear) {
    const uint8x16_t spread = vcombine_u8(vdup_n_u8(uint8_t(bits)), vdup_n_u8(uint8_t(bits >> 8)));
    return {vbslq_u8(vtstq_u8(spread, ownBits()), set.bytes, clear.bytes)};
  }

  void store(uint8_t* to) const { vst1q_u8(to, bytes); }
  Vector operator|(Vector other) const { return {vorrq_u8(bytes, other.bytes)}; }
  Vector operator&(Vector other) const { return {vandq_u8(bytes, other.bytes)}; }
  Vector operator-(Vector other) const { return {vsubq_u8(bytes, other.bytes)}; }
  Vector min(Vector other) const { return {vminq_u8(bytes, other.bytes)}; }
  Vector addSaturating(Vector other) const { return {vqaddq_u8(bytes, other.bytes)}; }
  Vector max(Vector other) const { return {vmaxq_u8(bytes, other.bytes)}; }
  Vector minus(Vector other) const { return {vqsubq_u8(bytes, other.bytes)}; }
  Vector where(Vector a, Vector b) const { return {vandq_u8(vceqq_u8(a.bytes, b.bytes), bytes)}; }
  Vector zipLow(Vector other) const { return {vzip1q_u8(bytes, other.bytes)}; }
  Vector zipHigh(Vector other) const { return {vzip2q_u8(bytes, other.bytes)}; }
  uint64_t equals(Vector other) const { return gather(vceqq_u8(bytes, other.bytes)); }
  Vector shiftDown(int bits) const {
    return {vreinterpretq_u8_u64(vshlq_u64(vreinterpretq_u64_u8(bytes), vdupq_n_s64(-bits)))};
  }
  uint64_t highBits() const { return gather(vcgeq_u8(bytes, vdupq_n_u8(0x80))); }

  template <int>
  Vector pick(const uint8_t* table) const {
    return {vqtbl1q_u8(vld1q_u8(table), bytes)};
  }

  uint8_t least() const { return vminvq_u8(bytes); }

  static uint8x16_t ownBits() { return vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201)); }

  // NEON has no instruction for this. Each lane keeps its own bit, and the lanes of each half are added up.
  static uint64_t gather(uint8x16_t mask) {
    const uint8x16_t bits = vandq_u8(mask, ownBits());
    return vaddvq_u16(vreinterpretq_u16_u8(vzip1q_u8(bits, vextq_u8(bits, bits, 8))));
  }
};

#include "isa/vectorized.h"

}  // namespace neon

extern const Kernel kNeonKernel = neon::describeKernel("neon");

}  // namespace subseq
#endif
