// For ThreadSanitizer: segments built and searched on several threads, and searches stopped from another.
#include "threads.h"

#include <optional>
#include <random>

#include "scenario.h"

using namespace subseq;
using namespace subseq::test;

int main() {
  std::mt19937 random(1);
  std::vector<uint8_t> text(40000);
  std::vector<std::optional<Lines>> lists(9);
  for (uint8_t& byte : text) byte = "abkAB1/ .xyz\xe1\n"[random() % 14];
  Segments segments;
  const auto writeNext = [&]() -> Segment* {
    const size_t at = segments.size();
    if (at == lists.size()) return nullptr;
    segments.push_back({lists[at].emplace(Bytes{&text[at * 3000], 9000}, false).segment, {}});
    return lists[at]->segment;
  };
  runPipeline<Segment>(4, writeNext, fillIndex);

  size_t numbers = 0;
  for (int turn = 0; turn < 60; turn++) {
    uint8_t bytes[64];
    for (uint8_t& byte : bytes) byte = uint8_t(random());
    Choices choices = {{bytes, sizeof bytes}};
    const Job job = chooseJob(choices);
    const Kernel& kernel = *supportedKernels()[turn % supportedKernels().size()];
    const auto alone = searchEveryWay(kernel, segments, job, 1);
    expect(searchEveryWay(kernel, segments, job, 4) == alone, "threads changed the result", kernel);
    numbers += alone.size() - 1;

    Search stopped(segments, job);
    std::thread stopper([&] { stopped.stop(); });
    stopped.run(kernel.rank, 3);
    stopper.join();
  }
  std::printf("%zu numbers were the same on one thread and on four\n", numbers);
}
