#pragma once

#include <algorithm>
#include <cstdint>

#include "buffer.h"
#include "rules.h"
#include "span.h"
#include "threads.h"

namespace subseq {

using Hits = Buffer<int64_t, 64>;
using Traces = Buffer<int32_t, 512>;

// A merge sort. It has no branch to guess wrong, and in WebAssembly is much smaller than `std::sort`.
inline void sortNumbers(int64_t* numbers, size_t count) {
  Hits spare;
  spare.resize(count);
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

// A heap has its highest number first.
inline void siftDown(int64_t* heap, size_t size, size_t at) {
  const int64_t number = heap[at];
  for (size_t child; (child = 2 * at + 1) < size; at = child) {
    child += heap[std::min(child + 1, size - 1)] > heap[child];
    if (heap[child] <= number) break;
    heap[at] = heap[child];
  }
  heap[at] = number;
}

inline void makeHeap(int64_t* numbers, size_t count) {
  for (size_t at = count / 2; at > 0; at--) siftDown(numbers, count, at - 1);
}

// The `limit` best hits so far, shared by all threads.
class Best {
 public:
  Best(size_t limit, int32_t maxCost) : limit_(limit), worst_{(maxCost + 1) * kPlaces - 1} {}

  // No hit from this place on that costs more can get in. A stale value is too high, which costs only time.
  int32_t ceiling(int64_t place = 0) const { return static_cast<int32_t>((worst_.load() - place) >> 32); }
  static_assert(kPlaces == int64_t{1} << 32);

  // Takes hits in. If they are traced, `traces` has for each of them a size and then a trace of that size.
  void offer(const Hits& hits, const Traces& traces) {
    const Held held(lock_);
    for (size_t at = 0, number = 0; at < traces.size(); at += 1 + traces[at])
      traced_.push_back({hits[number++], traces_.size() + at + 1, size_t(traces[at])});
    traces_.append(traces.data(), traces.size());
    for (const int64_t hit : hits) {
      if (hits_.size() < limit_) {
        hits_.push_back(hit);
        if (hits_.size() == limit_) makeHeap(hits_.data(), limit_);
      } else if (hit < hits_.front()) {
        hits_.front() = hit;
        siftDown(hits_.data(), limit_, 0);
      }
    }
    if (hits_.size() == limit_) worst_.store(hits_.front());
  }

  // Best first. Nothing may be offered after this.
  const Hits& sort() {
    sortNumbers(hits_.data(), hits_.size());
    return hits_;
  }

  // The traces of the sorted hits, if they came with any.
  void collect(Traces& traces) const {
    Hits numbers;
    numbers.resize(traced_.empty() ? 0 : hits_.size());
    for (size_t number = 0; number < traced_.size(); number++) {
      const int64_t hit = traced_[number].hit;
      if (hit <= hits_.back()) numbers[std::lower_bound(hits_.begin(), hits_.end(), hit) - hits_.begin()] = number;
    }
    for (const int64_t number : numbers) traces.append(&traces_[traced_[number].start], traced_[number].size);
  }

 private:
  struct Traced {
    int64_t hit;
    size_t start;
    size_t size;
  };

  const size_t limit_;
  Atomic<int64_t> worst_;
  Lock lock_;
  Hits hits_;
  Buffer<Traced, 64> traced_;
  Traces traces_;
};

}  // namespace subseq
