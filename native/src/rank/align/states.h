// The table that the alignment with typos fills. A state is "so many cells of the term are behind, at so many typos".
//
// No rule looks back more than two positions, except to jump a gap. So a state keeps only its latest arrival at an even
// position, its latest at an odd one, and the cheapest arrival to jump from.
#pragma once

#include "buffer.h"
#include "rank/align/chain.h"

namespace subseq {

struct State {
  static constexpr int32_t kNowhere = -9;

  struct Arrival {
    int32_t at;
    Route route;
  };

  Arrival arrivals[2];
  // Less the price of a gap from the text's start, so that adding that of a later position prices the gap between.
  Route leaving;
  // How many words start before that gap.
  int32_t leavingWords;

  // The way on from here, if this was reached at that very position.
  SUBSEQ_INLINE Route from(int32_t at, int32_t price) const {
    const Arrival& arrival = arrivals[at & 1];
    return {arrival.at == at ? arrival.route.cost + price : kNoMatch, arrival.route.step};
  }
};

class States {
 public:
  // The most cells behind any state that has been reached. Those past it hold rubbish.
  int32_t reach = 0;

  void reset(int32_t cells, int32_t typos) {
    states_.ensure(cells * (typos + 1));
    typos_ = typos;
    reach = 0;
  }

  SUBSEQ_INLINE State& of(int32_t cells, int32_t spent) { return states_[cells * (typos_ + 1) + spent]; }

  SUBSEQ_INLINE void reachUpTo(int32_t cells) {
    for (; reach < cells; reach++) {
      for (int32_t spent = 0; spent <= typos_; spent++)
        of(reach + 1, spent) = {{{State::kNowhere, {}}, {State::kNowhere, {}}}, {}, State::kNowhere};
    }
  }

 private:
  Buffer<State, 48> states_;
  int32_t typos_ = 0;
};

}  // namespace subseq
