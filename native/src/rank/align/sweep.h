// The cheapest alignment of a term that may have typos, by dynamic programming in one pass over a field.
//
// Only positions that fit some cell of the term are visited. At each, the cells are tried from last to first, so that
// none reads what another wrote there. Costs only grow, so an arrival over the budget is dropped.
class Sweep {
 public:
  // Unless edits are `priced`, a subsequence needs no edit but a drop.
  Sweep(Chain& chain, bool priced) : chain_(chain), priced_(priced) {}

  // For the next `run`. The term is known to need `due` typos, which cost at least `leastEdit` each.
  void limit(int32_t budget, int32_t slack, int32_t due, int32_t leastEdit) {
    budget_ = budget;
    slack_ = slack;
    for (int32_t spent = 0; spent <= kMaxTypos; spent++) owed_[spent] = spent < due ? (due - spent) * leastEdit : 0;
  }

  // Where the first match from `from` on ends, whatever it costs, or -1.
  int32_t findEnd(const Field& field, const Term& term, int32_t typos, int32_t from) {
    limit(kNoMatch >> 1, 0, 0, 0);
    probing_ = true;
    run(field, term, typos, 0, from, field.length);
    probing_ = false;
    return firstEnd_;
  }

  // Ends the chain's present term in every way that lies between `from` and `end`, and is within the budget.
  void run(const Field& field, const Term& term, int32_t typos, int32_t share, int32_t from, int32_t end) {
    const int32_t size = term.size();
    states_.reset(size, typos);
    typos_ = typos;
    // The operators of fzf syntax have their own meaning, whatever the field's is.
    matching_ = term.flags == 0 ? field.matching : term.flags & kContiguous ? kSubstring : kSubsequence;
    editing_ = typos > 0 && (priced_ || matching_ != kSubsequence);
    firstEnd_ = -1;
    // Only a strict `matching` gets here with a long text, where it would overflow, and that skips no word.
    wordPrice_ = field.length > kLongestAligned ? 0 : kSkipWord;
    wordCount_.reset(matching_ == kWords, from);
    // With typos to spend on dropping cells, a match may open on any cell up to this one.
    int32_t lastOpener = 0;
    while (lastOpener + 1 < size && term.cells[lastOpener + 1].dropTypos <= typos) lastOpener++;

    if (term.flags & (kAtTextStart | kAtTextEnd)) {
      from = findAnchor(field, term);
      if (from < 0) return;
      end = from + size;
    }
    // No cell past the horizon can be reached yet. `fitting` has a bit for each position that holds one up to it.
    const int32_t ahead = term.mayEdit;
    for (int32_t base = from, horizon = lastOpener; base < end; base += 64) {
      const Block block = Block::load(field.shapes + base);
      const auto find = [&](int32_t cell) { return block.equals(term.cells[cell].shape, term.cells[cell].fold); };
      uint64_t openers = 0, fitting = 0;
      for (int32_t cell = 0; cell <= lastOpener; cell++) openers |= find(cell);
      for (int32_t cell = lastOpener + 1; cell <= horizon; cell++) fitting |= find(cell);
      fitting |= openers;
      for (uint64_t unread = lowBits(end - base); (fitting & unread) != 0;) {
        const int32_t bit = lowestBit(fitting & unread);
        unread &= ~uint64_t{1} << bit;
        visit(field, term, base + bit, share, openers >> bit & 1, horizon);
        if (firstEnd_ >= 0) return;
        while (horizon < std::min(states_.reach + ahead, size - 1)) fitting |= find(++horizon);
      }
    }
  }

 private:
  // What every cell needs to know of the position at hand.
  struct Position {
    int32_t at;
    int32_t kind;
    // How many words start before it, and before the next one.
    int32_t words;
    int32_t wordsToNext;
    // Whether the next one is inside the same word.
    bool isMidWord;
  };

  SUBSEQ_INLINE Position read(const Field& field, int32_t at) {
    const int32_t words = wordCount_.before(field, at);
    return {at, field.kind(at), words, words + wordCount_.startsAt(at),
            at + 1 < field.length && field.kind(at + 1) == kInside};
  }

  // Tries at one position each cell up to `horizon` that fits it.
  SUBSEQ_INLINE void visit(const Field& field, const Term& term, int32_t at, int32_t share, bool opens,
                           int32_t horizon) {
    const Position here = read(field, at);
    // Opening one position earlier is for a wrong or swapped first letter.
    Route opening, early;
    if (opens) {
      if (editing_ && at > 0) early = open(field, at - 1, field.kind(at - 1)).plus(share);
      opening = open(field, at, here.kind).plus(share);
    }
    for (int32_t index = term.last[field.shapes[at]]; index >= 0; index = term.cells[index].previous) {
      const Cell& cell = term.cells[index];
      if (index > horizon || !fits(field, at, term, cell)) continue;
      const int32_t price = cellPrice(field, at, cell.detail);
      const bool follows = index > 0 && index <= states_.reach;
      for (int32_t spent = 0; spent <= typos_; spent++) {
        Route route = spent == cell.dropTypos ? opening.plus(cell.dropPrice) : Route{};
        if (follows) extend(field, states_.of(index, spent), here, route);
        if (term.mayEdit && index > 0) edit(field, term, index, spent, at, route);
        if (editing_ && index == 1 && spent == 1 && cell.dropTypos == 1 && here.kind == kInside)
          route.consider(early.plus(term.cells[0].wrong));
        if (route.cost + price + owed_[spent] <= budget_)
          arrive(field, term, index + 1, spent, here, chain_.mark(field, at, route.plus(price)));

        // A swap: the next cell stands before this one.
        if (!editing_ || spent == typos_ || at == 0 || index + 1 == term.size() || cell.swap == kBarred) continue;
        const Cell& next = term.cells[index + 1];
        if (!fits(field, at - 1, term, next)) continue;
        route = spent == cell.dropTypos ? early.plus(cell.dropPrice) : Route{};
        if (follows) route.consider(states_.of(index, spent).from(at - 2, 0));
        route = route.plus(price + cellPrice(field, at - 1, next.detail) + cell.swap);
        if (route.cost <= budget_)
          arrive(field, term, index + 2, spent + 1, here, chain_.mark(field, at, chain_.mark(field, at - 1, route)));
      }
    }
  }

  SUBSEQ_INLINE bool isBarredByWords(const Field& field, int32_t at, int32_t kind) const {
    return (matching_ & kWords) && kind == kInside && !field.isUnspaced(at);
  }

  SUBSEQ_INLINE Route open(const Field& field, int32_t at, int32_t kind) {
    if (isBarredByWords(field, at, kind)) return {};
    return probing_ ? Route{0, kNoStep} : chain_.enter(field, at).plus(openingPrice(field, at, kind));
  }

  // Considers going on from a state: at once, over a gap, or over one dropped vowel.
  SUBSEQ_INLINE void extend(const Field& field, const State& state, const Position here, Route& route) {
    const int32_t at = here.at;
    if (state.leaving.cost == kNoMatch) return;
    route.consider(state.from(at - 1, 0));
    if ((matching_ & kSubstring) || isBarredByWords(field, at, here.kind)) return;
    if (matching_ == kWords && state.leavingWords != here.words) return;
    route.consider(state.leaving.plus(kSkipChar * at + wordPrice_ * here.words + kJump[here.kind]));
    if (matching_ == kSubsequence)
      route.consider(state.from(at - 2, kVowels[field.shapes[std::max(at - 1, 0)]] ? kDropVowel : kNoMatch));
  }

  // Considers that the character before this one stands in place of the cell before, or of no cell.
  SUBSEQ_INLINE void edit(const Field& field, const Term& term, int32_t index, int32_t spent, int32_t at,
                          Route& route) {
    if (at < 2) return;
    const uint8_t shape = field.shapes[at - 1];
    const Cell& before = term.cells[index - 1];
    const bool mayBeWrong = before.typos > 0 ? editing_ && spent > 0 : kClasses[shape] >= kPunctuation;
    if (mayBeWrong && index > 1 && index - 1 <= states_.reach)
      route.consider(states_.of(index - 1, spent - before.typos).from(at - 2, before.wrong));
    if (matching_ != kSubsequence && spent > 0 && index <= states_.reach)
      route.consider(states_.of(index, spent - 1).from(at - 2, kVowels[shape] ? kDropVowel : kMissingLetter));
  }

  // Reaches a state, and those that follow from it by leaving cells out.
  SUBSEQ_INLINE void arrive(const Field& field, const Term& term, int32_t cells, int32_t spent, const Position here,
                            Route route) {
    const int32_t at = here.at;
    const int32_t leavingPrice =
        (here.isMidWord ? kLeaveWord : 0) - kSkipChar * (at + 1) - wordPrice_ * here.wordsToNext;
    for (; spent <= typos_ && route.cost + owed_[spent] <= budget_; cells++) {
      if (cells == term.size()) return close(at, route.plus(closingPrice(field, at, term.size())));
      states_.reachUpTo(cells);
      State& state = states_.of(cells, spent);
      State::Arrival& arrival = state.arrivals[at & 1];
      if (arrival.at == at && arrival.route.cost <= route.cost) return;
      arrival = {at, route};
      if (matching_ == kWords && state.leavingWords != here.wordsToNext) state.leaving = {};
      state.leaving.consider(route.plus(leavingPrice));
      state.leavingWords = here.wordsToNext;
      if (!term.mayEdit) return;
      const Cell& cell = term.cells[cells];
      // The last cell may be a wrong letter, with no cell after it to be visited.
      if (editing_ && cells + 1 == term.size() && here.isMidWord && spent < typos_ && cell.typos > 0)
        close(at, route.plus(cell.wrong + closingPrice(field, at + 1, term.size())));
      route.cost += cell.drop;
      spent += cell.typos;
    }
  }

  SUBSEQ_INLINE void close(int32_t at, Route route) {
    if (route.cost > budget_) return;
    if (probing_) {
      firstEnd_ = at;
      return;
    }
    // In a long text, terms earn nothing for their order.
    chain_.end(wordPrice_ > 0 ? at : -1, route);
    budget_ = std::min(budget_, route.cost + slack_);
  }

  Chain& chain_;
  const bool priced_;
  States states_;
  WordCount wordCount_;

  // Set by `limit`.
  int32_t budget_ = 0;
  // How much dearer than the cheapest way to end another may be, and still matter.
  int32_t slack_ = 0;
  // By the typos spent: the least that those still due will cost.
  int32_t owed_[kMaxTypos + 1] = {};
  // Whether the pass only asks where the first match ends, and leaves the chain alone.
  bool probing_ = false;

  // Fixed for one pass, but for what it finds.
  int32_t typos_ = 0;
  int32_t matching_ = 0;
  bool editing_ = false;
  int32_t wordPrice_ = 0;
  int32_t firstEnd_ = -1;
};
