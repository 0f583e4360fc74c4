// What "threads.h" is where there is one thread, and no library for more.
#pragma once

#include <cstddef>

namespace subseq {

template <typename T>
struct Atomic {
  T value;

  T load() const { return value; }
  void store(T next) { value = next; }
  T operator++() { return ++value; }
  T operator++(int) { return value++; }
};

struct Lock {};

struct Held {
  explicit Held(Lock&) {}
};

struct Gate {
  void open() {}
  void pass() {}
};

template <typename Work>
void runOnThreads(size_t, const Work& work) {
  work();
}

}  // namespace subseq
