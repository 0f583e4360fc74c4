#include "kernel.h"

#if defined(SUBSEQ_X64) && !defined(_MSC_VER)
#include <cpuid.h>
#elif defined(SUBSEQ_X64)
#include <intrin.h>
#endif

namespace subseq {

extern const Kernel kScalarKernel, kSse2Kernel, kAvx2Kernel, kAvx512Kernel, kNeonKernel;

namespace {

#ifdef SUBSEQ_X64
struct Registers {
  unsigned eax, ebx, ecx, edx;
};

#ifdef _MSC_VER
Registers cpuid(int leaf) {
  int values[4];
  __cpuidex(values, leaf, 0);
  return {unsigned(values[0]), unsigned(values[1]), unsigned(values[2]), unsigned(values[3])};
}

uint64_t savedState() { return _xgetbv(0); }
#else
Registers cpuid(int leaf) {
  Registers values;
  __cpuid_count(leaf, 0, values.eax, values.ebx, values.ecx, values.edx);
  return values;
}

uint64_t savedState() {
  uint32_t low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
}
#endif

bool hasAll(uint64_t bits, uint64_t wanted) { return (bits & wanted) == wanted; }

std::vector<const Kernel*> examineProcessor() {
  constexpr unsigned kPopcntOsxsaveAvx = 1u << 23 | 1u << 27 | 1u << 28;
  constexpr unsigned kBmi1Avx2Bmi2 = 1u << 3 | 1u << 5 | 1u << 8;
  constexpr unsigned kAvx512FBwVl = 1u << 16 | 1u << 30 | 1u << 31;
  std::vector<const Kernel*> kernels;
  if (cpuid(0).eax >= 7 && hasAll(cpuid(1).ecx, kPopcntOsxsaveAvx) && hasAll(cpuid(7).ebx, kBmi1Avx2Bmi2)) {
    // The system, too, must save the wide registers when it switches threads.
    if (hasAll(cpuid(7).ebx, kAvx512FBwVl) && hasAll(savedState(), 0xe6)) kernels.push_back(&kAvx512Kernel);
    if (hasAll(savedState(), 0x6)) kernels.push_back(&kAvx2Kernel);
  }
  kernels.push_back(&kSse2Kernel);
  kernels.push_back(&kScalarKernel);
  return kernels;
}
#elif defined(SUBSEQ_ARM64)
std::vector<const Kernel*> examineProcessor() { return {&kNeonKernel, &kScalarKernel}; }
#else
std::vector<const Kernel*> examineProcessor() { return {&kScalarKernel}; }
#endif

}  // namespace

const std::vector<const Kernel*>& supportedKernels() {
  static const std::vector<const Kernel*> kernels = examineProcessor();
  return kernels;
}

}  // namespace subseq
