// Past `kLongestAligned` cells, one alignment is picked in linear time and priced: the first unbroken one if there is
// any, otherwise the one that ends earliest, drawn as tight as it goes. It adds the positions, last first.
inline int32_t alignLong(const Field& field, const Term& term, int32_t most, Numbers& positions) {
  const int32_t run = findContiguous(field, term);
  GreedyMatch greedy;
  const int32_t typos = run >= 0 ? 0 : term.flags & kContiguous ? kNoMatch : greedy.run(field, term, most);
  if (typos == kNoMatch) return kNoMatch;
  const uint32_t skipping = greedy.dropped[typos];
  int32_t at = run < 0 ? greedy.reach[typos] : run + term.size();
  int32_t next = -1;
  int32_t cost = 0;
  for (int32_t index = term.size() - 1; index >= 0; index--) {
    const Cell& cell = term.cells[index];
    const uint32_t number = cell.dropTypos + 1;
    if (run < 0 && (cell.typos == 0 || number == skipping >> 16 || number == (skipping & 0xffff))) {
      cost += cell.drop;
      continue;
    }
    do {
      if (--at < 0) return kNoMatch;
    } while (!fits(field, at, term, cell));
    cost += cellPrice(field, at, cell.detail);
    if (next < 0) {
      cost += closingPrice(field, at, term.size());
    } else if (next > at + 1) {
      cost += kJump[field.kind(next)] + kLeaveWord + kSkipChar * std::min(next - at - 1, kLongestPriced);
    }
    positions.push_back(at);
    next = at;
  }
  return next < 0 ? kNoMatch : cost + openingPrice(field, at, field.kind(at));
}
