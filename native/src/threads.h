#pragma once

#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace subseq {

// Runs `work` on up to `count` threads, this one among them, and throws what any of them threw. The threads end before
// this returns, so none can keep a process alive or outlast the addon. `work` must finish the job however few run it.
inline void runOnThreads(size_t count, const std::function<void()>& work) {
  std::mutex lock;
  std::exception_ptr failure;
  const auto guarded = [&] {
    try {
      work();
    } catch (...) {
      const std::lock_guard<std::mutex> held(lock);
      failure = std::current_exception();
    }
  };
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < count) helpers.emplace_back(guarded);
  } catch (const std::exception&) {
    // The system has no more threads to give. Those that started will do.
  }
  guarded();
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace subseq
