// What GCC, Clang and MSVC each spell their own way.
#pragma once

#include <cstdint>

#if defined(__x86_64__) || defined(_M_X64)
#define SUBSEQ_X64 1
#elif defined(__aarch64__) || defined(_M_ARM64)
#define SUBSEQ_ARM64 1
#endif

// Code between these two may use the named instructions. Every shared header must be included before them: an inline
// function compiled inside could be the copy that the linker keeps for all callers.
#define SUBSEQ_PRAGMA(text) _Pragma(#text)
#if defined(__clang__)
#define SUBSEQ_BEGIN_TARGET(features) \
  SUBSEQ_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define SUBSEQ_END_TARGET SUBSEQ_PRAGMA(clang attribute pop)
#elif defined(__GNUC__)
#define SUBSEQ_BEGIN_TARGET(features) SUBSEQ_PRAGMA(GCC push_options) SUBSEQ_PRAGMA(GCC target(features))
#define SUBSEQ_END_TARGET SUBSEQ_PRAGMA(GCC pop_options)
#else
#define SUBSEQ_BEGIN_TARGET(features)
#define SUBSEQ_END_TARGET
#endif

#if defined(__GNUC__) || defined(__clang__)
#define SUBSEQ_INLINE inline __attribute__((always_inline))
#define SUBSEQ_SELDOM __attribute__((noinline, cold))
#else
#include <intrin.h>
#define SUBSEQ_INLINE __forceinline
#define SUBSEQ_SELDOM __declspec(noinline)
#endif

// For a loop whose unrolled copies would cost a browser more to fetch than they save.
#if defined(__wasm__)
#define SUBSEQ_SMALL_LOOP SUBSEQ_PRAGMA(nounroll)
#else
#define SUBSEQ_SMALL_LOOP
#endif

namespace subseq {

// `lowestBit` and `highestBit` need a bit to be set.
#if defined(__GNUC__) || defined(__clang__)
SUBSEQ_INLINE int lowestBit(uint64_t bits) { return __builtin_ctzll(bits); }
SUBSEQ_INLINE int highestBit(uint64_t bits) { return 63 - __builtin_clzll(bits); }
SUBSEQ_INLINE int countBits(uint64_t bits) { return __builtin_popcountll(bits); }
SUBSEQ_INLINE void prefetch(const void* address) { __builtin_prefetch(address); }
#else
SUBSEQ_INLINE int lowestBit(uint64_t bits) {
  unsigned long at;
  _BitScanForward64(&at, bits);
  return static_cast<int>(at);
}
SUBSEQ_INLINE int highestBit(uint64_t bits) {
  unsigned long at;
  _BitScanReverse64(&at, bits);
  return static_cast<int>(at);
}
// The instruction for this is not in SSE2, and MSVC would use it regardless.
SUBSEQ_INLINE int countBits(uint64_t bits) {
  bits -= (bits >> 1) & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + ((bits >> 2) & 0x3333333333333333);
  return static_cast<int>((((bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101) >> 56);
}
SUBSEQ_INLINE void prefetch(const void*) {}
#endif

// The lowest `count` bits, or all 64.
SUBSEQ_INLINE uint64_t lowBits(uint64_t count) { return count >= 64 ? ~uint64_t{0} : (uint64_t{1} << count) - 1; }

}  // namespace subseq
