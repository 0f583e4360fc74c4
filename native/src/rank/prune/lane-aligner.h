// Aligns a term in a whole vector of lanes at once. It allows all that the aligner does, and never charges more, so
// what it gives is a bound.
//
// A lane counts down: it holds the quanta that are left of 255, and 0 stands for no way at all. So paying a price is
// `minus`, which stops at 0; the cheaper of two ways is `max`; and `where` ends each way that meets the wrong
// character.
class LaneAligner {
 public:
  Columns columns;

  // `earlier` is what the term before has left, if this one `follows` it in the same text. Each term starts with a full
  // lane, so that a query of many does not run out.
  Vector align(const Term& term, bool mayErr, bool follows, Vector earlier, const Quantum quantize) {
    size_ = std::min(term.size(), kMostCells);
    const Vector zero = Vector::splat(0);
    for (int32_t at = 0; at < size_; at++) {
      const Cell& cell = term.cells[at];
      states_[at] = {zero, zero, zero};
      rules_[at].shape = Vector::splat(cell.shape);
      if (!term.mayEdit) continue;
      const int32_t barred = mayErr || cell.typos == 0 ? 0 : kBarred;
      rules_[at].drop = quantize(cell.drop + barred);
      rules_[at].wrong = quantize(cell.wrong + barred);
      rules_[at].swap = quantize(cell.swap + barred);
      rules_[at].isOptional = Vector::splat(cell.typos == 0 ? 255 : 0);
    }
    const Vector refill = Vector::splat(255) - earlier;
    const bool edits = mayErr || term.size() != term.neededSize();
    const Vector left = edits ? sweep<true>(follows, refill, quantize) : sweep<false>(follows, refill, quantize);
    mayOverlap_ = Vector::splat(edits ? 255 : 0);
    return left;
  }

  static constexpr int32_t kMostCells = 48;

 private:
  // The ways on from a cell: to the very next position, by a jump, and by the cell before it in a swap.
  struct State {
    Vector adjacent, leaving, swapped;
  };

  struct Rule {
    Vector shape, drop, wrong, swap, isOptional;
  };

  template <bool kEdits>
  Vector sweep(bool follows, Vector refill, const Quantum quantize) {
    const Vector apart = Vector::splat(255).minus(quantize(follows ? kApart : 0));
    const Vector endsInFolder = quantize(kEndsInFolder + kAllInFolder * size_);
    const Vector zero = Vector::splat(0);
    Vector best = zero, near = zero, far = zero;
    Vector* end = ends_;
    for (const Column& column : columns) {
      Vector entry = apart;
      if (follows) {
        *end = end->addSaturating(refill);
        // A term that ends in a wrong letter leaves that letter to the next.
        entry = entry.max(near.max(far).max(*end & mayOverlap_).minus(column.noSpace));
        near = (near & column.continues).max(*end);
        far = far.max(end->minus(quantize(kFarApart)));
      }
      const Vector last = visit<kEdits>(column, entry.minus(column.open), column.inFolder & quantize(kInFolder));
      *end = last.minus(column.close).minus(column.inFolder & endsInFolder);
      best = best.max(*end++);
    }
    return best;
  }

  // Gives what is left with the last cell at this position.
  template <bool kEdits>
  SUBSEQ_INLINE Vector visit(const Column& column, Vector opening, Vector inFolder) {
    const Vector shape = column.shape, jump = column.jump, skip = column.skip, leave = column.leave,
                 dropVowel = column.dropVowel, isWordy = column.isWordy;
    Vector way = opening, adjacent = opening, reached = Vector::splat(0), swapping = reached, shapeBefore = reached;
    for (int32_t at = 0, size = size_; at < size; at++) {
      State& state = states_[at];
      const Rule& rule = rules_[at];
      const Vector matched = way.minus(inFolder).where(shape, rule.shape);
      if constexpr (kEdits) {
        const Vector wrong = adjacent.minus(rule.wrong | (rule.isOptional & isWordy));
        reached = matched.max(wrong).max(state.swapped.where(shape, shapeBefore)).max(reached.minus(rule.drop));
        state.swapped = swapping.where(shape, rule.shape);
        swapping = adjacent.minus(rule.swap);
        shapeBefore = rule.shape;
        opening = opening.minus(rule.drop);
        adjacent = state.adjacent.max(opening);
      } else {
        reached = matched;
        adjacent = state.adjacent;
      }
      way = adjacent.max(state.leaving.minus(jump));
      state.adjacent = reached.max(state.adjacent.minus(dropVowel));
      state.leaving = state.leaving.minus(skip).max(reached.minus(leave));
    }
    return reached;
  }

  int32_t size_;
  Vector mayOverlap_;
  State states_[kMostCells];
  Rule rules_[kMostCells];
  Vector ends_[kLongestInLane];
};
