// A thread with a stack of a known size. `std::thread` takes the process's default, which under musl is 128 kB and may
// have been set lower still.
#pragma once

#include <cstddef>
#include <exception>
#include <functional>

#ifdef _WIN32
#include <thread>
#else
#include <pthread.h>
#endif

namespace subseq {

class Thread {
 public:
  Thread() = default;
  Thread(const Thread&) = delete;
  Thread& operator=(const Thread&) = delete;

  // Returns whether the system had a thread to give. If so, `join` must be called.
  template <typename Work>
  bool start(const Work& work) {
    try {
      work_ = work;
      isStarted_ = launch();
    } catch (const std::exception&) {
      isStarted_ = false;
    }
    return isStarted_;
  }

  void join() {
    if (isStarted_) wait();
    isStarted_ = false;
  }

 private:
#ifdef _WIN32
  // Here a thread gets the stack that the program was linked with, which for Node is several megabytes.
  bool launch() {
    handle_ = std::thread(work_);
    return true;
  }

  void wait() { handle_.join(); }

  std::thread handle_;
#else
  // A search takes about an eighth of this. Pages that are not touched cost nothing.
  static constexpr size_t kStackSize = 1 << 20;

  static void* run(void* self) {
    static_cast<Thread*>(self)->work_();
    return nullptr;
  }

  bool launch() {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) return false;
    const bool isLaunched = pthread_attr_setstacksize(&attributes, kStackSize) == 0 &&
                            pthread_create(&handle_, &attributes, run, this) == 0;
    pthread_attr_destroy(&attributes);
    return isLaunched;
  }

  void wait() { pthread_join(handle_, nullptr); }

  pthread_t handle_{};
#endif

  std::function<void()> work_;
  bool isStarted_ = false;
};

}  // namespace subseq
