#pragma once

#ifdef __wasm__
#include "wasm/one-thread.h"
#else
#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "thread.h"

namespace subseq {

template <typename T>
using Atomic = std::atomic<T>;
using Lock = std::mutex;
using Held = std::lock_guard<Lock>;

// Threads sleep here until it is opened.
class Gate {
 public:
  void open() {
    const Held held(lock_);
    isOpen_ = true;
    opened_.notify_all();
  }

  void pass() {
    if (isOpen_) return;
    std::unique_lock<Lock> held(lock_);
    opened_.wait(held, [&] { return isOpen_.load(); });
  }

 private:
  Lock lock_;
  std::condition_variable opened_;
  std::atomic<bool> isOpen_{false};
};

// Runs `work` on up to `count` threads, this one among them, and throws what any of them threw. The threads end before
// this returns, so none can keep a process alive or outlast the addon. `work` must finish the job however few run it.
inline void runOnThreads(size_t count, const std::function<void()>& work) {
  Lock lock;
  std::exception_ptr failure;
  const auto guarded = [&] {
    try {
      work();
    } catch (...) {
      const Held held(lock);
      failure = std::current_exception();
    }
  };
  std::vector<Thread> helpers(count > 1 ? count - 1 : 0);
  // If the system has no more threads to give, those that started will do.
  for (Thread& helper : helpers) helper.start(guarded);
  guarded();
  for (Thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

// This thread calls `produce` until it gives null, while up to `count` threads pass what it gave to `consume`.
template <typename T>
void runPipeline(size_t count, const std::function<T*()>& produce, void (*consume)(T&)) {
  const std::thread::id producer = std::this_thread::get_id();
  Lock lock;
  std::condition_variable changed;
  std::vector<T*> waiting;
  bool ended = false;
  const auto announce = [&](T* item) {
    const Held held(lock);
    if (item) waiting.push_back(item);
    ended = !item;
    changed.notify_all();
    return !ended;
  };
  const auto take = [&]() -> T* {
    std::unique_lock<Lock> held(lock);
    changed.wait(held, [&] { return ended || !waiting.empty(); });
    if (waiting.empty()) return nullptr;
    T* const item = waiting.back();
    waiting.pop_back();
    return item;
  };
  runOnThreads(count, [&] {
    try {
      while (std::this_thread::get_id() == producer && announce(produce())) continue;
    } catch (...) {
      announce(nullptr);
      throw;
    }
    while (T* const item = take()) consume(*item);
  });
}

}  // namespace subseq
#endif
