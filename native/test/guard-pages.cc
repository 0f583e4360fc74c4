// Buffers of every length that start or end at an unreadable page. Any read outside one is a crash.
#include <sys/mman.h>
#include <unistd.h>

#include <random>

#include "scenario.h"

using namespace subseq;
using namespace subseq::test;

int main() {
  const size_t page = sysconf(_SC_PAGESIZE);
  auto* const memory = static_cast<uint8_t*>(mmap(nullptr, 3 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
  if (memory == MAP_FAILED || mprotect(memory + page, page, PROT_READ | PROT_WRITE) != 0) return 1;
  const std::string pieces[] = {
      "a", "b", "K", "\n", ".", "\xe2\x84\xaa", "\xd1\x82", "\xe4\xb8\xad", "\xf0\x90\x90\x80"};
  std::mt19937 random(1);
  size_t compared = 0;
  for (size_t size = 0; size <= 300; size++) {
    for (int turn = 0; turn < 20; turn++) {
      std::string text;
      while (text.size() < size + 80) text += pieces[random() % (turn % 4 < 2 ? 5 : std::size(pieces))];
      uint8_t* const start = turn % 2 ? memory + page : memory + 2 * page - size;
      std::memcpy(start, text.data(), size);
      for (char& byte : text) byte = char(random());
      Choices choices = {{reinterpret_cast<const uint8_t*>(text.data()), text.size()}};
      const std::vector<int32_t> needle = chooseNeedle(choices);
      const size_t from = random() % (size + 1);
      fillIndex(*Lines({start, size}, true).segment);
      const auto expected = scanEveryWay(*supportedKernels().back(), needle, {start, size}, from);
      for (const Kernel* kernel : supportedKernels()) {
        expect(scanEveryWay(*kernel, needle, {start, size}, from) == expected, "it differs from the scalar kernel",
               *kernel);
        compared++;
      }
    }
  }
  std::printf("%zu scans stayed inside their buffers\n", compared);
}
