// A libFuzzer target: every instruction set must do as the scalar one does, with a graph or without.
#include "scenario.h"

using namespace subseq;
using namespace subseq::test;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Choices choices = {{data, size}};
  const std::vector<int32_t> needle = chooseNeedle(choices);
  const Job job = chooseJob(choices);
  const bool paths = choices.below(2);
  const size_t skip = choices.below(256);
  const Bytes bytes = choices.bytes;
  const size_t from = std::min(skip, bytes.size);
  const Lines lines(bytes, paths);
  fillIndex(*lines.segment);

  const Kernel& scalar = *supportedKernels().back();
  const auto scanned = scanEveryWay(scalar, needle, bytes, from);
  const auto ranked = searchEveryWay(scalar, {{lines.segment, {}}}, job, 1);
  Job unbounded = job;
  unbounded.edges.clear();
  expect(searchEveryWay(scalar, {{lines.segment, {}}}, unbounded, 1) == ranked, "the graph changes the hits", scalar);
  for (const Kernel* kernel : supportedKernels()) {
    if (kernel == &scalar) continue;
    expect(scanEveryWay(*kernel, needle, bytes, from) == scanned, "scanning differs from the scalar kernel's", *kernel);
    expect(searchEveryWay(*kernel, {{lines.segment, {}}}, job, 1) == ranked, "ranking differs from the scalar kernel's",
           *kernel);
  }
  return 0;
}
