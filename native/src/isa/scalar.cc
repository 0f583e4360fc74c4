// For any processor, and the standard that the others are tested against.
#include "kernel.h"

namespace subseq {
namespace scalar {

struct Vector {
  static constexpr int kWidth = 1;
  uint8_t byte;

  static Vector load(const uint8_t* bytes) { return {*bytes}; }
  static Vector splat(uint8_t byte) { return {byte}; }
  static Vector select(uint64_t bits, Vector set, Vector clear) { return bits & 1 ? set : clear; }
  void store(uint8_t* bytes) const { *bytes = byte; }
  Vector operator|(Vector other) const { return {uint8_t(byte | other.byte)}; }
  Vector operator&(Vector other) const { return {uint8_t(byte & other.byte)}; }
  Vector operator-(Vector other) const { return {uint8_t(byte - other.byte)}; }
  Vector min(Vector other) const { return {std::min(byte, other.byte)}; }
  Vector addSaturating(Vector other) const { return {uint8_t(std::min(255, byte + other.byte))}; }
  Vector max(Vector other) const { return {std::max(byte, other.byte)}; }
  Vector minus(Vector other) const { return {uint8_t(std::max(0, byte - other.byte))}; }
  Vector where(Vector a, Vector b) const { return {a.byte == b.byte ? byte : uint8_t{0}}; }
  uint64_t equals(Vector other) const { return byte == other.byte; }
  Vector shiftDown(int bits) const { return {uint8_t(byte >> bits)}; }
  uint64_t highBits() const { return byte >> 7; }

  template <int>
  Vector pick(const uint8_t* table) const {
    return {table[byte & 15]};
  }

  uint8_t least() const { return byte; }
};

#include "isa/vectorized.h"

}  // namespace scalar

extern const Kernel kScalarKernel = scalar::describeKernel("scalar");

}  // namespace subseq
