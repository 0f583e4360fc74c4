// The C++ library's own versions of these print before they abort, which would need imports. These only trap.
#pragma once

#include <cstdlib>
#include <new>

extern "C" void abort() { __builtin_trap(); }
extern "C" void abort_message(const char*, ...) { __builtin_trap(); }
extern "C" void __abort_message(const char*, ...) { __builtin_trap(); }

// It depends on the version of the library.
constexpr bool kAbortIsNoexcept = noexcept(std::__libcpp_verbose_abort(""));

_LIBCPP_BEGIN_NAMESPACE_STD
void __libcpp_verbose_abort(const char*, ...) noexcept(kAbortIsNoexcept) { __builtin_trap(); }
_LIBCPP_END_NAMESPACE_STD

void* operator new(size_t size) {
  void* const memory = std::malloc(size);
  if (!memory) __builtin_trap();
  return memory;
}

void* operator new[](size_t size) { return operator new(size); }
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete[](void* memory) noexcept { std::free(memory); }
