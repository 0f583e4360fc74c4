inline int32_t alignLong(const Field& field, const Term& term, int32_t typos, std::vector<int32_t>* positions) {
  const int32_t run = typos == 0 ? findContiguous(field, term) : -1;
  GreedyMatch greedy;
  if (run < 0 && (term.flags & kContiguous || greedy.run(field, term, typos) != typos)) return kNoMatch;
  const uint32_t skipping = greedy.dropped[typos];
  int32_t at = run < 0 ? greedy.reach[typos] : run + term.size();
  int32_t next = -1;
  int32_t cost = 0;
  for (uint32_t number = term.size(); number > 0; number--) {
    if (number == skipping >> 16 || number == (skipping & 0xffff)) continue;
    const Cell& cell = term.cells[number - 1];
    do {
      if (--at < 0) return kNoMatch;
    } while (!fits(field, at, term, cell));
    cost += cellPrice(field, at, cell.detail);
    if (next < 0) {
      cost += closingPrice(field, at);
    } else if (next > at + 1) {
      cost += kJump[field.kind(next)] + kLeaveWord + kSkipChar * std::min(next - at - 1, kLongestPriced);
    }
    if (positions) positions->insert(positions->begin(), at);
    next = at;
  }
  return cost + openingPrice(field, at);
}
