// A libFuzzer target: every instruction set must do as the scalar one does, with a graph or a limit or without.
#include "scenario.h"

using namespace subseq;
using namespace subseq::test;

// Adds a numbered series of the last line, since chance would seldom make one.
std::vector<uint8_t> withSeries(Bytes bytes, int32_t count) {
  const std::string text(bytes.begin(), bytes.end()), stem = text.substr(text.rfind('\n') + 1, 80);
  std::vector<uint8_t> all(bytes.begin(), bytes.end());
  for (int32_t number = 0; number < count; number++) {
    const std::string line = '\n' + stem + char('a' + number % 23) + std::to_string(number % 13);
    all.insert(all.end(), line.begin(), line.end());
  }
  return all;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Choices choices = {{data, size}};
  const std::vector<int32_t> needle = chooseNeedle(choices);
  const Job job = chooseJob(choices);
  const bool paths = choices.below(2);
  const size_t skip = choices.below(256);
  const Bytes bytes = choices.bytes;
  const size_t from = std::min(skip, bytes.size);
  const std::vector<uint8_t> text = withSeries(bytes, skip % 4 == 3 ? 90 : 0);
  const Lines lines({text.data(), text.size()}, paths);
  fillIndex(*lines.segment);

  const Kernel& scalar = *supportedKernels().back();
  const auto scanned = scanEveryWay(scalar, needle, bytes, from);
  const auto ranked = searchEveryWay(scalar, {{lines.segment, {}}}, job, 1);
  Job unbounded = job;
  unbounded.edges.clear();
  expect(searchEveryWay(scalar, {{lines.segment, {}}}, unbounded, 1) == ranked, "the graph changes the hits", scalar);
  unbounded.limit = kSegmentItems;
  const auto all = searchEveryWay(scalar, {{lines.segment, {}}}, unbounded, 1);
  const size_t shown = std::min<size_t>(job.limit, all[0]);
  expect(size_t(ranked[0]) == shown && std::equal(all.begin() + 1, all.begin() + 1 + shown, ranked.begin() + 1),
         "the limit changes the hits", scalar);
  for (const Kernel* kernel : supportedKernels()) {
    if (kernel == &scalar) continue;
    expect(scanEveryWay(*kernel, needle, bytes, from) == scanned, "scanning differs from the scalar kernel's", *kernel);
    expect(searchEveryWay(*kernel, {{lines.segment, {}}}, job, 1) == ranked, "ranking differs from the scalar kernel's",
           *kernel);
  }
  return 0;
}
