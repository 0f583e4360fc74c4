#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <new>

#include "portability.h"

namespace subseq {

// A vector whose first `kInline` elements need no allocation. A search has dozens of short ones, and the heap would
// take a tenth of its time.
template <typename T, size_t kInline>
class Buffer {
 public:
  // Not defaulted, since `Buffer()` would then clear the room.
  Buffer() {}
  Buffer(std::initializer_list<T> values) { append(values.begin(), values.size()); }
  Buffer(const Buffer& other) { append(other.data_, other.size_); }

  Buffer& operator=(const Buffer& other) {
    if (this == &other) return *this;
    clear();
    append(other.data_, other.size_);
    return *this;
  }

  ~Buffer() {
    clear();
    release();
  }

  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T* data() const { return data_; }
  T* begin() const { return data_; }
  T* end() const { return data_ + size_; }
  T& front() const { return data_[0]; }
  T& back() const { return data_[size_ - 1]; }
  T& operator[](size_t at) const { return data_[at]; }

  void clear() {
    std::destroy_n(data_, size_);
    size_ = 0;
  }

  // New elements without a constructor hold anything.
  SUBSEQ_INLINE void resize(size_t size) {
    if (size > room_) grow(size);
    if (size > size_) {
      std::uninitialized_default_construct(end(), data_ + size);
    } else {
      std::destroy(data_ + size, end());
    }
    size_ = size;
  }

  SUBSEQ_INLINE void ensure(size_t size) {
    if (size > size_) resize(size);
  }

  SUBSEQ_INLINE void push_back(T value) {
    if (size_ == room_) grow(size_ + 1);
    new (data_ + size_) T(value);
    size_++;
  }

  void append(const T* values, size_t count) {
    if (size_ + count > room_) grow(size_ + count);
    std::uninitialized_copy_n(values, count, end());
    size_ += count;
  }

 private:
  SUBSEQ_SELDOM void grow(size_t size) {
    const size_t room = std::max(size, 2 * room_);
    T* const larger = std::allocator<T>().allocate(room);
    const auto free = [&](T* memory) { std::allocator<T>().deallocate(memory, room); };
    std::unique_ptr<T, decltype(free)> freedOnFailure(larger, free);
    std::uninitialized_copy_n(data_, size_, larger);
    std::destroy_n(data_, size_);
    release();
    data_ = freedOnFailure.release();
    room_ = room;
  }

  void release() {
    if (room_ > kInline) std::allocator<T>().deallocate(data_, room_);
  }

  T* data_ = reinterpret_cast<T*>(inline_);
  size_t size_ = 0;
  size_t room_ = kInline;
  alignas(T) std::byte inline_[kInline * sizeof(T)];
};

}  // namespace subseq
