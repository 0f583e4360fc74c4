// Chooses how a term is aligned in a field: the quick way if it needs no typo, the full sweep if it may, and one rough
// alignment if the text is very long.
class Aligner {
 public:
  explicit Aligner(bool priced) : sweep_(chain, priced) {}
  // The sweep refers to this one's chain.
  Aligner(const Aligner&) = delete;

  Chain chain;

  // Ends the chain's present term in every way that costs no more than `budget`, with `share` paid for the field. The
  // term is known to need at least `due` of the typos.
  void align(const Field& field, const Term& term, int32_t due, int32_t typos, int32_t share, int32_t budget) {
    // If a term follows, a dearer ending may still win by standing next to it.
    const int32_t slack = chain.followed ? kApart : 0;
    budget = std::min(budget, chain.best.cost + slack);
    chain.enterField(field);
    const bool isLoose = term.flags == 0 && field.matching == kSubsequence;
    if (field.length > kLongestAligned) {
      if (isLoose || term.flags != 0) return alignRoughly(field, term, typos, share, budget);
      return alignFirst(field, term, due, typos, share, budget, slack);
    }
    const int32_t edit = isLoose ? term.leastEdit : 0;
    if (isLoose && (!term.mayEdit || (due == 0 && term.size() == term.neededSize()))) {
      // The best way without a typo is quick to find, and mostly leaves no room for one.
      const Route earlier = chain.best;
      plain_.align(chain, field, term, share, budget, slack);
      budget = std::min(budget, chain.best.cost + slack);
      if (!term.mayEdit || typos == 0 || chain.earlierCost + share + edit > budget) return;
      chain.reenterField(field, earlier);
    }
    while (typos > 0 && chain.earlierCost + share + typos * edit > budget) typos--;
    if (typos < due) return;
    sweep_.limit(budget, slack, due, edit);
    sweep_.run(field, term, typos, share, 0, field.length);
  }

  // The fewest typos with which the term meets the field's `matching`. It needs at least `least`.
  int32_t typosNeeded(const Field& field, const Term& term, int32_t least, int32_t most) {
    if (least == 0 && field.length > kLongestUnskimmed && findContiguous(field, term, field.opensAtWords()) >= 0)
      return 0;
    // A text that has no match at all is the slow case, so it is read only once.
    int32_t typos = most;
    while (typos >= least && findEnd(field, term, typos) >= 0) typos--;
    return typos < most ? typos + 1 : kNoMatch;
  }

 private:
  // Where the first match ends, or -1. A long text is skimmed first, for the place to look at.
  int32_t findEnd(const Field& field, const Term& term, int32_t typos) {
    const int32_t end = field.length > kLongestUnskimmed ? skim(field, term, typos, !field.opensAtWords()) : 0;
    return end < 0 ? -1 : sweep_.findEnd(field, term, typos, findEarliestStart(field, end, term.size()));
  }

  // In a long text, under a strict `matching`: the first unbroken match, or else the first of those with fewest typos.
  void alignFirst(const Field& field, const Term& term, int32_t due, int32_t typos, int32_t share, int32_t budget,
                  int32_t slack) {
    const auto alignWithin = [&](int32_t spent, int32_t from, int32_t to) {
      sweep_.limit(budget, slack, 0, 0);
      sweep_.run(field, term, spent, share, from, to);
    };
    const int32_t unbroken = due > 0 ? -1 : findContiguous(field, term, field.opensAtWords());
    if (unbroken >= 0) return alignWithin(0, unbroken, unbroken + term.size());
    for (int32_t spent = due; spent <= typos; spent++) {
      if (const int32_t end = findEnd(field, term, spent); end >= 0)
        return alignWithin(spent, findEarliestStart(field, end, term.size()), std::min(end + 3, field.length));
    }
  }

  void alignRoughly(const Field& field, const Term& term, int32_t typos, int32_t share, int32_t budget) {
    Numbers positions;
    Route route = chain.enter(field, 0).plus(alignLong(field, term, typos, positions) + share);
    if (route.cost > budget) return;
    for (size_t left = positions.size(); left > 0; left--) route = chain.mark(field, positions[left - 1], route);
    chain.end(-1, route);
  }

  PlainAligner plain_;
  Sweep sweep_;
};
