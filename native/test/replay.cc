// Runs the fuzzer's target on seeded inputs, for a compiler that has no fuzzer.
#include <random>

#include "fuzz.cc"

int main() {
  std::mt19937 random(1);
  const char letters[] = "aabbkAB1/ .\xe1\x90\xd1\x82\n\n";
  int turns = 0;
  for (; turns < 3000; turns++) {
    std::vector<uint8_t> input(48 + random() % 900);
    for (size_t at = 0; at < input.size(); at++)
      input[at] = uint8_t(at < 48 ? random() : letters[random() % (sizeof letters - 1)]);
    LLVMFuzzerTestOneInput(input.data(), input.size());
  }
  std::printf("%d inputs gave the same on %zu instruction sets\n", turns, supportedKernels().size());
}
