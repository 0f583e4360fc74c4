#include "contract/job.h"

#include <algorithm>
#include <cstring>

namespace subseq {
namespace {

// Room for the longest query, with each code point folding to several cells.
constexpr size_t kMaxCells = (1 << 15) - 1;
// Sums of these stay far from overflowing.
constexpr int32_t kMaxPrice = 1 << 12;
constexpr int32_t kMaxRule = 1 << 17;
constexpr int32_t kLastPlane = kPlaneCount - 1;

class Reader {
 public:
  explicit Reader(Span<const int32_t> numbers) : numbers_(numbers) {}

  int32_t read(int32_t least = INT32_MIN, int32_t most = INT32_MAX) {
    require(at_ < numbers_.size, "the job is cut short");
    const int32_t number = numbers_[at_++];
    require(number >= least && number <= most, "the job holds a number that is out of range");
    return number;
  }

  size_t left() const { return numbers_.size - at_; }

  // Gives a reader of the next list.
  Reader enter() {
    const size_t size = read(0);
    require(size <= left(), "the job is cut short");
    at_ += size;
    return Reader({numbers_.data + at_ - size, size});
  }

  template <size_t kInline>
  void readList(Buffer<int32_t, kInline>& list, int32_t least = INT32_MIN, int32_t most = INT32_MAX) {
    Reader numbers = enter();
    list.resize(numbers.left());
    for (int32_t& number : list) number = numbers.read(least, most);
  }

 private:
  Span<const int32_t> numbers_;
  size_t at_ = 0;
};

void readTerm(Reader& reader, Term& term) {
  Reader head = reader.enter(), shapes = reader.enter(), details = reader.enter(), edits = reader.enter();
  term.flags = head.read();
  term.mask = head.read();
  term.allowance = head.read(0);
  term.mayEdit = edits.left() > 0;
  require(shapes.left() <= kMaxCells, "a term is too long");
  term.cells.resize(shapes.left());
  for (int32_t at = 0; at < term.size(); at++) {
    Cell& cell = term.cells[at];
    cell.shape = static_cast<uint8_t>(shapes.read(0, 255));
    cell.detail = details.read();

    if (!term.mayEdit) continue;
    cell.drop = edits.read(0, kMaxPrice);
    cell.wrong = edits.read(0, kMaxPrice);
    cell.swap = edits.read(0, kBarred);
    cell.typos = static_cast<uint8_t>(edits.read(0, 1));
  }
  term.complete();
}

Edge readEdge(Reader& reader) {
  Edge edge;
  edge.from = reader.read(0, kMaxNodes - 1);
  edge.to = reader.read(0, kMaxNodes - 1);
  uint8_t weights[3];
  for (int at = 0; at < 3; at++) {
    edge.planes[at] = reader.read(0, kLastPlane);
    weights[at] = static_cast<uint8_t>(reader.read(0, 255));
  }
  edge.setWeights(weights[0], weights[1], weights[2]);
  return edge;
}

}  // namespace

void Edge::setWeights(uint8_t usual, uint8_t good, uint8_t best) {
  const uint8_t byClass[] = {255, usual, best, good};
  for (int at = 0; at < 4; at++) {
    std::memcpy(&weights[0][4 * at], byClass, 4);
    std::memset(&weights[1][4 * at], byClass[at], 4);
  }
}

void Term::complete() {
  std::fill_n(last, 256, int16_t{-1});
  std::fill_n(bits, 256, 0);
  int32_t price = 0, typos = 0;
  leastEdit = kBarred;
  for (int32_t at = 0; at < size(); at++) {
    Cell& cell = cells[at];
    cell.fold = kClasses[cell.shape] <= kCapital ? kSmallBit : 0;
    const auto differs = [&](int32_t other) { return ((cells[other].detail ^ cell.detail) & mask) != 0; };
    int32_t border = at > 0 ? cells[at - 1].border : 0;
    while (border > 0 && differs(border)) border = cells[border - 1].border;
    cell.border = at > 0 && !differs(border) ? border + 1 : 0;
    cell.previous = last[cell.shape];
    last[cell.shape] = last[cell.shape & ~cell.fold] = static_cast<int16_t>(at);
    cell.dropPrice = price;
    cell.dropTypos = typos;
    price += cell.drop;
    typos += cell.typos;
    if (cell.typos == 0) continue;
    if (neededSize() < kCellsInBits) bits[cell.shape & ~cell.fold] = bits[cell.shape] |= 1u << neededSize();
    needed.push_back(cell);
    leastEdit = std::min({leastEdit, cell.drop, cell.wrong, cell.swap});
  }
  shapesDecide = mask == kKeyBits;
  require(allowance < neededSize(), "a term must keep a cell");
}

Job decodeJob(Span<const int32_t> numbers) {
  Reader reader(numbers);
  Job job;
  Reader head = reader.enter();
  job.typos = head.read(0, kMaxTypos);
  job.priced = head.read(0, 1);
  job.padded = head.read(0, 1);
  job.traced = head.read(0, 1);
  job.limit = head.read(1);
  job.maxCost = head.read(0, kMaxCost);
  require(head.left() <= size_t{kMaxTerms}, "the job has too many terms");
  job.groups.resize(head.left());
  for (Group& group : job.groups) {
    group.resize(head.read(1, kMaxTerms));
    for (Term& term : group) readTerm(reader, term);
  }
  reader.readList(job.roles, kLeftOut, kMaxRule);
  reader.readList(job.wholeDetails);
  reader.readList(job.wholeMasks);
  require(job.wholeDetails.size() == job.wholeMasks.size(), "the whole text must have a mask for each cell");

  reader.readList(job.wholePlanes, 0, kLastPlane);
  reader.readList(job.requiredPlanes, 0, kLastPlane);
  Reader edges = reader.enter();
  job.edges.resize(edges.left() / kEdgeStride);
  job.nodeCount = std::max(kEntryNode, kExitNode) + 1;
  for (Edge& edge : job.edges) {
    edge = readEdge(edges);
    job.nodeCount = std::max({job.nodeCount, edge.from + 1, edge.to + 1});
  }
  return job;
}

}  // namespace subseq
