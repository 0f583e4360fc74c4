// Turns any bytes into inputs for the kernel, and records what a kernel makes of them.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>

#include "kernel.h"
#include "rank/index/indexer.h"

namespace subseq::test {

inline void expect(bool condition, const char* what, const Kernel& kernel) {
  if (condition) return;
  std::fprintf(stderr, "%s: %s\n", kernel.isa, what);
  std::abort();
}

// Gives the bytes one at a time, and then zeros.
struct Choices {
  Bytes bytes;

  int32_t below(int32_t limit) {
    if (bytes.size == 0) return 0;
    bytes = {bytes.data + 1, bytes.size - 1};
    return bytes.data[-1] % limit;
  }
};

inline std::vector<int32_t> chooseNeedle(Choices& choices) {
  constexpr int32_t kChars[][kVariants] = {
      {'a', 'A', -1, -1},   {'b', -1, -1, -1},          {'k', 'K', 0x212a, -1},
      {0, -1, -1, -1},      {'\n', -1, -1, -1},         {0x442, 0x422, 0x1c84, 0x1c85},
      {0x4e2d, -1, -1, -1}, {0x10428, 0x10400, -1, -1}, {-1, -1, -1, -1}};
  std::vector<int32_t> needle;
  for (int32_t count = choices.below(8) == 7 ? choices.below(65) : choices.below(5); count > 0; count--) {
    const int32_t* variants = kChars[choices.below(std::size(kChars))];
    needle.insert(needle.end(), variants, variants + kVariants);
  }
  return needle;
}

inline std::vector<double> scanEveryWay(const Kernel& kernel, const std::vector<int32_t>& variants, Bytes bytes,
                                        size_t from) {
  const Needle needle = decodeNeedle({variants.data(), variants.size()});
  std::vector<double> results(needle.size());
  const size_t reached = kernel.scan(variants.data(), 0, needle.size(), bytes, from, results.data());
  results.push_back(reached);
  if (!needle.empty()) results.push_back(kernel.findRun(needle, bytes, from) + 1);
  for (const LineRun& run : kernel.filterLines(needle, bytes, '\n'))
    results.insert(results.end(), {double(run.start), double(run.end)});
  for (const bool byteForEach : {false, true})
    for (const double number : kernel.findLines(needle, bytes, '\n', byteForEach)) results.push_back(number);
  return results;
}

inline Term chooseTerm(Choices& choices, const Job& job) {
  constexpr int32_t kFlags[] = {0,       0, 0, 0, kContiguous, kContiguous | kAtTextStart, kContiguous | kAtTextEnd,
                                kNegated};
  Term term;
  term.flags = kFlags[choices.below(8)];
  term.mayEdit = term.flags == 0 && (job.typos > 0 || job.priced);
  int32_t needed = 0;
  for (int32_t count = 1 + choices.below(6); count > 0; count--) {
    Cell cell;
    cell.shape = "abk1/.\xe1\x90"[choices.below(8)];
    cell.detail = kAsciiDetails[cell.shape];
    if (term.mayEdit && job.priced && needed > 0 && kClasses[cell.shape] >= kPunctuation) {
      cell.typos = 0;
      cell.drop = kNoSeparator;
      cell.wrong = kOtherSeparator;
      term.cells.back().swap = kBarred;
    } else if (term.mayEdit) {
      cell.drop = job.priced ? kExtraLetter : 0;
      cell.wrong = job.priced ? kWrongLetter : kUnpricedEdit;
      cell.swap = job.priced ? kSwappedLetters : kUnpricedEdit;
    }
    needed += cell.typos;
    term.cells.push_back(cell);
  }
  if (term.flags == 0) term.allowance = (needed - 1) / 2;
  term.complete();
  return term;
}

// Its graph charges for a first cell that starts no word, in the name or in a folder.
inline Job chooseJob(Choices& choices) {
  constexpr int32_t kMatchings[] = {kSubsequence, kSubsequence, kWords, kSubstring, kWordPrefix};
  Job job;
  job.typos = choices.below(3);
  job.priced = choices.below(2);
  job.limit = 1 + choices.below(40);
  job.traced = job.limit % 2 == 1;
  job.maxCost = choices.below(4) == 3 ? 32 * choices.below(200) : kMaxCost;
  job.roles = {kMatchings[choices.below(5)]};
  job.nodeCount = 3;
  job.groups.resize(1 + choices.below(2));
  for (Group& group : job.groups) {
    for (int32_t count = 1 + choices.below(4) / 3; count > 0; count--) group.push_back(chooseTerm(choices, job));
  }
  const Term& term = job.groups[0][0];
  if (job.groups[0].size() > 1 || term.flags & kNegated) return job;

  const int32_t bucket = kBuckets[term.cells[0].shape];
  const uint8_t weight = job.typos > 0 ? 0 : kOpen[kInside] / kStep;
  job.wholePlanes = {kNoItems};
  job.edges = {{kEntryNode, 2, {kAllItems, kNameStarts + bucket, kNameFirst + bucket}, {}},
               {kEntryNode, 2, {kAllItems, kFolderStarts + bucket, kNoItems}, {}},
               {2, kExitNode, {kAllItems, kNoItems, kNoItems}, {}}};
  for (Edge& edge : job.edges) edge.setWeights(edge.to == kExitNode ? 0 : weight, 0, 0);
  return job;
}

// A segment with one item for each line.
class Lines {
 public:
  Lines(Bytes bytes, bool paths) {
    std::vector<int32_t> details, texts;
    for (size_t at = 0; at < bytes.size; at++) details.push_back(kAsciiDetails[bytes[at]]);
    for (int32_t start = 0, end = 0; size_t(start) < bytes.size && texts.size() < kSegmentItems * kPackStride;
         start = ++end) {
      bool ascii = true;
      for (; size_t(end) < bytes.size && bytes[end] != '\n'; end++) ascii &= bytes[end] < 0x80;
      texts.insert(texts.end(), {start, end, ascii ? -1 : start, 0});
    }
    const SegmentWriter writer(
        {bytes, {details.data(), details.size()}, {texts.data(), texts.size()}, {}, paths, bytes.size % 2 == 0}, true);
    memory_.resize(writer.size());
    segment = &writer.write(memory_.data());
  }

  // Not yet indexed.
  Segment* segment;

 private:
  std::vector<uint8_t> memory_;
};

// The count of the hits, the hits, their traces, and the words of the selection that are not empty.
inline std::vector<int64_t> searchEveryWay(const Kernel& kernel, const Segments& segments, const Job& job,
                                           size_t threads) {
  Search ranking(segments, job), selecting(segments, job);
  ranking.run(kernel.rank, threads);
  selecting.prepareSelection();
  selecting.run(kernel.select, threads);
  const Hits& hits = ranking.best.sort();
  Traces kept, traces;
  ranking.best.collect(kept);
  kernel.trace(segments, job, hits, traces);
  expect(job.traced ? std::equal(kept.begin(), kept.end(), traces.begin(), traces.end()) : kept.empty(),
         "tracing while searching gives other traces", kernel);
  std::vector<int64_t> results = {int64_t(hits.size())};
  results.insert(results.end(), hits.begin(), hits.end());
  results.insert(results.end(), traces.begin(), traces.end());
  for (size_t at = 0; at < selecting.answer.size(); at++) {
    if (selecting.answer[at] != 0) results.push_back(int64_t(at) << 32 | uint32_t(selecting.answer[at]));
  }
  return results;
}

}  // namespace subseq::test
