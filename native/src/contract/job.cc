#include "contract/job.h"

#include <algorithm>

namespace subseq {
namespace {

// Room for the longest query, with each code point folding to several cells.
constexpr int32_t kMaxCells = 1 << 15;

class Reader {
 public:
  explicit Reader(Span<const int32_t> numbers) : numbers_(numbers) {}

  int32_t read(int32_t least = INT32_MIN, int32_t most = INT32_MAX) {
    require(at_ < numbers_.size, "the job is cut short");
    const int32_t number = numbers_[at_++];
    require(number >= least && number <= most, "the job holds a number that is out of range");
    return number;
  }

  std::vector<int32_t> readList() {
    std::vector<int32_t> list(read(0, kMaxCells));
    for (int32_t& number : list) number = read();
    return list;
  }

 private:
  Span<const int32_t> numbers_;
  size_t at_ = 0;
};

Term readTerm(Reader& reader) {
  Term term;
  term.flags = reader.read();
  term.mask = reader.read();
  term.allowance = reader.read(0);
  term.shapesDecide = term.mask == kKeyBits;
  term.cells.resize(reader.read(1, kMaxCells));
  require(term.allowance < term.size(), "a term must keep a cell");
  for (int32_t at = 0; at < term.size(); at++) {
    Cell& cell = term.cells[at];
    cell.shape = static_cast<uint8_t>(reader.read(0, 255));
    cell.fold = kClasses[cell.shape] <= kCapital ? kSmallBit : 0;
    cell.detail = reader.read();
    cell.border = reader.read(0, at);
  }
  return term;
}

Edge readEdge(Reader& reader) {
  Edge edge;
  edge.from = reader.read(0, kMaxNodes - 1);
  edge.to = reader.read(0, kMaxNodes - 1);
  for (int at = 0; at < 3; at++) {
    edge.planes[at] = reader.read(0, kPlaneCount - 1);
    edge.tolls[at] = static_cast<uint8_t>(reader.read(0, 255));
  }
  return edge;
}

}  // namespace

Job decodeJob(Span<const int32_t> numbers) {
  Reader reader(numbers);
  Job job;
  job.typos = reader.read(0, kMaxTypos);
  job.limit = reader.read(1);
  job.maxCost = reader.read(0, kMaxCost);
  job.groups.resize(reader.read(0, kMaxTerms));
  for (Group& group : job.groups) {
    group.resize(reader.read(1, kMaxTerms));
    for (Term& term : group) term = readTerm(reader);
  }
  job.wholeDetails = reader.readList();
  job.wholeMasks = reader.readList();
  require(job.wholeDetails.size() == job.wholeMasks.size(), "the whole text must have a mask for each cell");

  job.edges.resize(reader.read(0, kMaxCells));
  job.nodeCount = std::max(kEntryNode, kExitNode) + 1;
  for (Edge& edge : job.edges) {
    edge = readEdge(reader);
    job.nodeCount = std::max({job.nodeCount, edge.from + 1, edge.to + 1});
  }
  return job;
}

}  // namespace subseq
