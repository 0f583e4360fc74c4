#include "kernel.h"

#ifdef __wasm_simd128__
#include <wasm_simd128.h>

namespace subseq {
namespace simd128 {

struct Vector {
  static constexpr int kWidth = 16;
  v128_t bytes;

  static Vector load(const uint8_t* from) { return {wasm_v128_load(from)}; }
  static Vector gather(const uint8_t* const* texts, int32_t at) { return load(texts[0] + at); }
  static Vector splat(uint8_t byte) { return {wasm_u8x16_splat(byte)}; }

  static Vector select(uint64_t bits, Vector set, Vector clear) {
    const v128_t own = wasm_u64x2_splat(0x8040201008040201), byteOfLane = wasm_u64x2_const(0, 0x0101010101010101);
    const v128_t spread = wasm_i8x16_swizzle(wasm_u32x4_splat(uint32_t(bits)), byteOfLane);
    return {wasm_v128_bitselect(set.bytes, clear.bytes, wasm_i8x16_eq(wasm_v128_and(spread, own), own))};
  }

  void store(uint8_t* to) const { wasm_v128_store(to, bytes); }
  Vector operator|(Vector other) const { return {wasm_v128_or(bytes, other.bytes)}; }
  Vector operator&(Vector other) const { return {wasm_v128_and(bytes, other.bytes)}; }
  Vector operator-(Vector other) const { return {wasm_i8x16_sub(bytes, other.bytes)}; }
  Vector min(Vector other) const { return {wasm_u8x16_min(bytes, other.bytes)}; }
  Vector addSaturating(Vector other) const { return {wasm_u8x16_add_sat(bytes, other.bytes)}; }
  Vector max(Vector other) const { return {wasm_u8x16_max(bytes, other.bytes)}; }
  Vector minus(Vector other) const { return {wasm_u8x16_sub_sat(bytes, other.bytes)}; }
  Vector where(Vector a, Vector b) const { return {wasm_v128_and(wasm_i8x16_eq(a.bytes, b.bytes), bytes)}; }
  uint64_t equals(Vector other) const { return wasm_i8x16_bitmask(wasm_i8x16_eq(bytes, other.bytes)); }
  Vector shiftDown(int bits) const { return {wasm_u64x2_shr(bytes, bits)}; }
  uint64_t highBits() const { return wasm_i8x16_bitmask(bytes); }

  Vector zipLow(Vector other) const {
    return {wasm_i8x16_shuffle(bytes, other.bytes, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23)};
  }

  Vector zipHigh(Vector other) const {
    return {wasm_i8x16_shuffle(bytes, other.bytes, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31)};
  }

  template <int>
  Vector pick(const uint8_t* table) const {
    return {wasm_i8x16_swizzle(wasm_v128_load(table), bytes)};
  }

  uint8_t least() const {
    v128_t folded = wasm_u8x16_min(bytes, wasm_i64x2_shuffle(bytes, bytes, 1, 0));
    folded = wasm_u8x16_min(folded, wasm_u64x2_shr(folded, 32));
    folded = wasm_u8x16_min(folded, wasm_u64x2_shr(folded, 16));
    return wasm_u8x16_extract_lane(wasm_u8x16_min(folded, wasm_u64x2_shr(folded, 8)), 0);
  }
};

#include "isa/vectorized.h"

}  // namespace simd128

// A constant that the binding can see through, so that what it never calls is left out.
constexpr Kernel kSimd128Kernel = simd128::describeKernel("simd128");

}  // namespace subseq
#endif
