#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "rules.h"
#include "threads.h"

namespace subseq {

// A merge sort. It has no branch to guess wrong, and in WebAssembly is much smaller than `std::sort`.
inline void sortNumbers(int64_t* numbers, size_t count) {
  std::vector<int64_t> spare(count);
  int64_t *from = numbers, *to = spare.data();
  for (size_t run = 1; run < count; run *= 2, std::swap(from, to)) {
    for (size_t start = 0; start < count; start += 2 * run) {
      const size_t middle = std::min(start + run, count), end = std::min(middle + run, count);
      size_t left = start, right = middle, at = start;
      while (left < middle && right < end) {
        const bool isRight = from[right] < from[left];
        to[at++] = isRight ? from[right] : from[left];
        right += isRight;
        left += !isRight;
      }
      for (size_t rest = left < middle ? left : right; at < end;) to[at++] = from[rest++];
    }
  }
  if (from != numbers) std::copy_n(from, count, numbers);
}

inline void makeHeap(int64_t* numbers, size_t count) { std::make_heap(numbers, numbers + count); }
inline void popHeap(int64_t* numbers, size_t count) { std::pop_heap(numbers, numbers + count); }

// The `limit` best hits so far, shared by all threads.
class Best {
 public:
  Best(size_t limit, int32_t maxCost) : limit_(limit), ceiling_{maxCost} {
    hits_.reserve(std::min<size_t>(limit, 256));
  }

  // No hit that costs more can get in. A stale value is only too high, which costs time and nothing else.
  int32_t ceiling() const { return ceiling_.load(); }

  void offer(const std::vector<int64_t>& hits) {
    const Held held(lock_);
    for (const int64_t hit : hits) {
      if (hits_.size() < limit_) {
        hits_.push_back(hit);
        if (hits_.size() == limit_) std::make_heap(hits_.begin(), hits_.end());
      } else if (hit < hits_.front()) {
        std::pop_heap(hits_.begin(), hits_.end());
        hits_.back() = hit;
        std::push_heap(hits_.begin(), hits_.end());
      }
    }
    if (hits_.size() == limit_) ceiling_.store(int32_t(hits_.front() / kPlaces));
  }

  std::vector<int64_t> drain() {
    sortNumbers(hits_.data(), hits_.size());
    return std::move(hits_);
  }

 private:
  const size_t limit_;
  Atomic<int32_t> ceiling_;
  Lock lock_;
  std::vector<int64_t> hits_;
};

}  // namespace subseq
