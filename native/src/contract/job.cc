#include "contract/job.h"

#include <algorithm>

namespace subseq {
namespace {

// Room for the longest query, with each code point folding to several cells.
constexpr int32_t kMaxCells = (1 << 15) - 1;
// Sums of these stay far from overflowing.
constexpr int32_t kMaxPrice = 1 << 12;
constexpr int32_t kMaxRule = 1 << 17;

class Reader {
 public:
  explicit Reader(Span<const int32_t> numbers) : numbers_(numbers) {}

  int32_t read(int32_t least = INT32_MIN, int32_t most = INT32_MAX) {
    require(at_ < numbers_.size, "the job is cut short");
    const int32_t number = numbers_[at_++];
    require(number >= least && number <= most, "the job holds a number that is out of range");
    return number;
  }

  // Of things that each take a number or more.
  int32_t readCount() { return read(0, static_cast<int32_t>(std::min<size_t>(numbers_.size - at_, INT32_MAX))); }

  void readList(Numbers& list, int32_t least = INT32_MIN, int32_t most = INT32_MAX) {
    list.resize(readCount());
    for (int32_t& number : list) number = read(least, most);
  }

 private:
  Span<const int32_t> numbers_;
  size_t at_ = 0;
};

void readTerm(Reader& reader, Term& term) {
  term.flags = reader.read();
  term.mask = reader.read();
  term.allowance = reader.read(0);
  term.maySlip = reader.read(0, 1);
  term.cells.resize(reader.read(1, kMaxCells));
  for (int32_t at = 0; at < term.size(); at++) {
    Cell& cell = term.cells[at];
    cell.shape = static_cast<uint8_t>(reader.read(0, 255));
    cell.detail = reader.read();
    cell.border = reader.read(0, at);
    if (!term.maySlip) continue;
    cell.drop = reader.read(0, kMaxPrice);
    cell.wrong = reader.read(0, kMaxPrice);
    cell.swap = reader.read(0, kBarred);
    cell.typos = static_cast<uint8_t>(reader.read(0, 1));
  }
  term.complete();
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

void Term::complete() {
  std::fill_n(last, 256, int16_t{-1});
  int32_t price = 0, typos = 0;
  leastSlip = kBarred;
  for (int32_t at = 0; at < size(); at++) {
    Cell& cell = cells[at];
    cell.fold = kClasses[cell.shape] <= kCapital ? kSmallBit : 0;
    cell.previous = last[cell.shape];
    last[cell.shape] = last[cell.shape & ~cell.fold] = static_cast<int16_t>(at);
    cell.dropPrice = price;
    cell.dropTypos = typos;
    price += cell.drop;
    typos += cell.typos;
    if (cell.typos == 0) continue;
    needed.push_back(cell);
    leastSlip = std::min({leastSlip, cell.drop, cell.wrong, cell.swap});
  }
  shapesDecide = mask == kKeyBits;
  require(allowance < neededSize(), "a term must keep a cell");
}

Job decodeJob(Span<const int32_t> numbers) {
  Reader reader(numbers);
  Job job;
  job.typos = reader.read(0, kMaxTypos);
  job.priced = reader.read(0, 1);
  job.padded = reader.read(0, 1);
  job.traced = reader.read(0, 1);
  job.limit = reader.read(1);
  job.maxCost = reader.read(0, kMaxCost);
  job.groups.resize(reader.read(0, kMaxTerms));
  for (Group& group : job.groups) {
    group.resize(reader.read(1, kMaxTerms));
    for (Term& term : group) readTerm(reader, term);
  }
  reader.readList(job.roles, kLeftOut, kMaxRule);
  reader.readList(job.wholeDetails);
  reader.readList(job.wholeMasks);
  require(job.wholeDetails.size() == job.wholeMasks.size(), "the whole text must have a mask for each cell");

  reader.readList(job.wholePlanes, 0, kPlaneCount - 1);
  reader.readList(job.sieve, 0, kPlaneCount - 1);
  job.edges.resize(reader.readCount());
  job.nodeCount = std::max(kEntryNode, kExitNode) + 1;
  for (Edge& edge : job.edges) {
    edge = readEdge(reader);
    job.nodeCount = std::max({job.nodeCount, edge.from + 1, edge.to + 1});
  }
  return job;
}

}  // namespace subseq
