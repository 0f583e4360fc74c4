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

// For what comes from outside the addon.
inline void require(bool condition, const char* message) {
  if (!condition) throw std::invalid_argument(message);
}

}  // namespace subseq
