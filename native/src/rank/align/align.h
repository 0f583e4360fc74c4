class Aligner {
 public:
  explicit Aligner(bool priced) : priced_(priced) {}

  Chain chain;

  // The term is known to need at least `due` of the typos.
  void align(const Field& field, const Term& term, int32_t due, int32_t typos, int32_t share, int32_t budget) {
    slack_ = chain.followed ? kApart : 0;
    budget_ = std::min(budget, chain.best.cost + slack_);
    chain.enterField(field);
    const bool isLoose = term.flags == 0 && field.matching == kSubsequence;
    if (field.length > kLongestAligned && (isLoose || term.flags != 0)) return alignRoughly(field, term, typos, share);
    if (field.length > kLongestAligned) return alignFirst(field, term, due, typos, share);
    const int32_t edit = isLoose ? term.leastEdit : 0;
    if (isLoose && (!term.mayEdit || (due == 0 && term.size() == term.neededSize()))) {
      // The best way without a typo is quick to find, and mostly leaves no room for one.
      const Route earlier = chain.best;
      plain_.align(chain, field, term, share, budget_, slack_);
      budget_ = std::min(budget_, chain.best.cost + slack_);
      if (!term.mayEdit || typos == 0 || chain.earlierCost + share + edit > budget_) return;
      chain.reenterField(field, earlier);
    }
    while (typos > 0 && chain.earlierCost + share + typos * edit > budget_) typos--;
    for (int32_t spent = 0; spent <= typos; spent++) owed_[spent] = std::max(0, due - spent) * edit;
    if (typos >= due) scan(field, term, typos, share, 0, field.length);
  }

  int32_t typosNeeded(const Field& field, const Term& term, int32_t least, int32_t most) {
    if (least == 0 && field.length > kLongestUnskimmed && findContiguous(field, term, field.matching == kWords) >= 0)
      return 0;
    int32_t typos = most;
    while (typos >= least && probe(field, term, typos) >= 0) typos--;
    return typos < most ? typos + 1 : kNoMatch;
  }

 private:
  struct Arrival {
    int32_t at;
    Route route;
  };

  struct State {
    Arrival arrivals[2];
    Route leaving;
    int32_t leavingWords;

    // The way on from here, if this was reached at that very position.
    SUBSEQ_INLINE Route from(int32_t at, int32_t price) const {
      const Arrival& arrival = arrivals[at & 1];
      return {arrival.at == at ? arrival.route.cost + price : kNoMatch, arrival.route.step};
    }
  };

  static constexpr int32_t kNowhere = -9;

  static int32_t matchingOf(const Field& field, const Term& term) {
    return term.flags == 0 ? field.matching : term.flags & kContiguous ? kSubstring : kSubsequence;
  }

  int32_t probe(const Field& field, const Term& term, int32_t typos) {
    const int32_t end = field.length > kLongestUnskimmed ? skim(field, term, typos, field.matching != kWords) : 0;
    if (end < 0) return -1;
    const int32_t budget = std::exchange(budget_, kNoMatch >> 1);
    std::fill_n(owed_, kMaxTypos + 1, 0);
    probing_ = true;
    scan(field, term, typos, 0, findEarliestStart(field, end, term.size()), field.length);
    probing_ = false;
    budget_ = budget;
    return firstEnd_;
  }

  void alignFirst(const Field& field, const Term& term, int32_t due, int32_t typos, int32_t share) {
    const int32_t run = due > 0 ? -1 : findContiguous(field, term, field.matching == kWords);
    std::fill_n(owed_, kMaxTypos + 1, 0);
    if (run >= 0) return scan(field, term, 0, share, run, run + term.size());
    for (int32_t spent = due; spent <= typos; spent++) {
      if (const int32_t end = probe(field, term, spent); end >= 0)
        return scan(field, term, spent, share, findEarliestStart(field, end, term.size()),
                    std::min(end + 3, field.length));
    }
  }

  void alignRoughly(const Field& field, const Term& term, int32_t typos, int32_t share) {
    Numbers positions;
    Route route = chain.enter(field, 0).plus(alignLong(field, term, typos, positions) + share);
    if (route.cost > budget_) return;
    for (size_t left = positions.size(); left > 0; left--) route = chain.mark(field, positions[left - 1], route);
    chain.end(-1, route);
  }

  void scan(const Field& field, const Term& term, int32_t typos, int32_t share, int32_t from, int32_t end) {
    const int32_t size = term.size();
    states_.ensure(size * (typos + 1));
    typos_ = typos;
    matching_ = matchingOf(field, term);
    editing_ = typos > 0 && (priced_ || matching_ != kSubsequence);
    firstEnd_ = -1;
    reach_ = 0;
    wordPrice_ = field.length > kLongestAligned ? 0 : kSkipWord;
    words_.reset(matching_ == kWords, from);
    int32_t lastOpener = 0;
    while (lastOpener + 1 < size && term.cells[lastOpener + 1].dropTypos <= typos) lastOpener++;

    if (term.flags & (kAtTextStart | kAtTextEnd)) {
      from = findAnchor(field, term);
      if (from < 0) return;
      end = from + size;
    }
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
        while (horizon < std::min(reach_ + ahead, size - 1)) fitting |= find(++horizon);
      }
    }
  }

  SUBSEQ_INLINE void visit(const Field& field, const Term& term, int32_t at, int32_t share, bool opens,
                           int32_t horizon) {
    const int32_t kind = field.kind(at);
    Route opening, early;
    if (opens) {
      if (editing_ && at > 0) early = open(field, at - 1, field.kind(at - 1)).plus(share);
      opening = open(field, at, kind).plus(share);
    }
    for (int32_t index = term.last[field.shapes[at]]; index >= 0; index = term.cells[index].previous) {
      const Cell& cell = term.cells[index];
      if (index > horizon || !fits(field, at, term, cell)) continue;
      const int32_t price = cellPrice(field, at, cell.detail);
      const bool follows = index > 0 && index <= reach_;
      for (int32_t spent = 0; spent <= typos_; spent++) {
        Route route = spent == cell.dropTypos ? opening.plus(cell.dropPrice) : Route{};
        if (follows) extend(field, stateOf(index, spent), at, kind, route);
        if (term.mayEdit && index > 0) edit(field, term, index, spent, at, route);
        if (editing_ && index == 1 && spent == 1 && cell.dropTypos == 1 && kind == kInside)
          route.consider(early.plus(term.cells[0].wrong));
        if (route.cost + price + owed_[spent] <= budget_)
          arrive(field, term, index + 1, spent, at, chain.mark(field, at, route.plus(price)));
        if (!editing_ || spent == typos_ || at == 0 || index + 1 == term.size() || cell.swap == kBarred) continue;
        const Cell& next = term.cells[index + 1];
        if (!fits(field, at - 1, term, next)) continue;
        route = spent == cell.dropTypos ? early.plus(cell.dropPrice) : Route{};
        if (follows) route.consider(stateOf(index, spent).from(at - 2, 0));
        route = route.plus(price + cellPrice(field, at - 1, next.detail) + cell.swap);
        if (route.cost <= budget_)
          arrive(field, term, index + 2, spent + 1, at, chain.mark(field, at, chain.mark(field, at - 1, route)));
      }
    }
  }

  SUBSEQ_INLINE State& stateOf(int32_t cells, int32_t spent) { return states_[cells * (typos_ + 1) + spent]; }

  SUBSEQ_INLINE bool isBarredByWords(const Field& field, int32_t at, int32_t kind) const {
    return matching_ == kWords && kind == kInside && !field.isUnspaced(at);
  }

  SUBSEQ_INLINE Route open(const Field& field, int32_t at, int32_t kind) {
    if (isBarredByWords(field, at, kind)) return {};
    return probing_ ? Route{0, kNoStep} : chain.enter(field, at).plus(openingPrice(field, at, kind));
  }

  SUBSEQ_INLINE void extend(const Field& field, const State& state, int32_t at, int32_t kind, Route& route) {
    if (state.leaving.cost == kNoMatch) return;
    route.consider(state.from(at - 1, 0));
    if (matching_ == kSubstring || isBarredByWords(field, at, kind)) return;
    const int32_t words = words_.before(field, at);
    if (matching_ == kWords && state.leavingWords != words) return;
    route.consider(state.leaving.plus(kSkipChar * at + wordPrice_ * words + kJump[kind]));
    if (matching_ == kSubsequence)
      route.consider(state.from(at - 2, kVowels[field.shapes[std::max(at - 1, 0)]] ? kDropVowel : kNoMatch));
  }

  SUBSEQ_INLINE void edit(const Field& field, const Term& term, int32_t index, int32_t spent, int32_t at,
                          Route& route) {
    if (at < 2) return;
    const uint8_t shape = field.shapes[at - 1];
    const Cell& before = term.cells[index - 1];
    const bool mayBeWrong = before.typos > 0 ? editing_ && spent > 0 : kClasses[shape] >= kPunctuation;
    if (mayBeWrong && index > 1 && index - 1 <= reach_)
      route.consider(stateOf(index - 1, spent - before.typos).from(at - 2, before.wrong));
    if (matching_ != kSubsequence && spent > 0 && index <= reach_)
      route.consider(stateOf(index, spent - 1).from(at - 2, kVowels[shape] ? kDropVowel : kMissingLetter));
  }

  SUBSEQ_INLINE void arrive(const Field& field, const Term& term, int32_t cells, int32_t spent, int32_t at,
                            Route route) {
    for (; spent <= typos_ && route.cost + owed_[spent] <= budget_; cells++) {
      if (cells == term.size()) return close(at, route.plus(closingPrice(field, at, term.size())));
      for (; reach_ < cells; reach_++) {
        for (int32_t typos = 0; typos <= typos_; typos++)
          stateOf(reach_ + 1, typos) = {{{kNowhere, {}}, {kNowhere, {}}}, {}, kNowhere};
      }
      State& state = stateOf(cells, spent);
      Arrival& arrival = state.arrivals[at & 1];
      if (arrival.at == at && arrival.route.cost <= route.cost) return;
      arrival = {at, route};
      const bool isMidWord = at + 1 < field.length && field.kind(at + 1) == kInside;
      int32_t words = words_.before(field, at);
      words += words_.startsAt(at);
      if (matching_ == kWords && state.leavingWords != words) state.leaving = {};
      state.leaving.consider(route.plus((isMidWord ? kLeaveWord : 0) - kSkipChar * (at + 1) - wordPrice_ * words));
      state.leavingWords = words;
      if (!term.mayEdit) return;
      const Cell& cell = term.cells[cells];
      if (editing_ && cells + 1 == term.size() && isMidWord && spent < typos_ && cell.typos > 0)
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
    chain.end(wordPrice_ > 0 ? at : -1, route);
    budget_ = std::min(budget_, route.cost + slack_);
  }

  const bool priced_;
  Buffer<State, 48> states_;
  PlainAligner plain_;
  WordCount words_;
  int32_t typos_ = 0;
  int32_t matching_ = 0;
  bool editing_ = false;
  int32_t budget_ = 0;
  int32_t slack_ = 0;
  // By the typos spent: the least that those still due will cost.
  int32_t owed_[kMaxTypos + 1] = {};
  bool probing_ = false;
  int32_t firstEnd_ = -1;
  int32_t reach_ = 0;
  int32_t wordPrice_ = 0;
};
