#pragma once

#include <cstddef>
#include <stdexcept>

namespace subseq {

template <typename T>
struct Span {
  T* data = nullptr;
  size_t size = 0;

  T* begin() const { return data; }
  T* end() const { return data + size; }
  T& operator[](size_t at) const { return data[at]; }
};

// For what comes from outside the kernel.
inline void require(bool condition, [[maybe_unused]] const char* message) {
#ifdef __wasm__
  if (!condition) __builtin_trap();
#else
  if (!condition) throw std::invalid_argument(message);
#endif
}

}  // namespace subseq
