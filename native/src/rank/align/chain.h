// The terms of a query are aligned one after another. This keeps what each hands on to the next: the places where it
// can end, so that the next pays less for following it closely, and the steps taken, to be traced back.
#pragma once

#include "buffer.h"
#include "rank/align/field.h"

namespace subseq {

inline constexpr int32_t kNoStep = -1;

// A cost, and the last step of the way that has it.
struct Route {
  int32_t cost = kNoMatch;
  int32_t step = kNoStep;

  SUBSEQ_INLINE Route plus(int32_t price) const { return {cost + price, step}; }

  // Of equals, this one stays.
  SUBSEQ_INLINE void consider(Route other) {
    step = other.cost < cost ? other.step : step;
    cost = std::min(cost, other.cost);
  }
};

// A field's number above a position, so that marks sort by both.
using Mark = int64_t;
using Marks = Buffer<Mark, 64>;

inline Mark markOf(const Field& field, int32_t at) { return Mark{field.number} << 32 | (field.lead + at); }

class Chain {
 public:
  Route best;
  // Whether another term may follow the present one closely.
  bool followed = false;
  // The least that the terms before this one cost.
  int32_t earlierCost = 0;

  void begin(bool tracing) {
    tracing_ = tracing;
    best = {0, kNoStep};
    steps_.clear();
    ends_.clear();
  }

  // Goes on to the next term, and returns the way to start it anywhere.
  Route advance(bool isFirst, bool isFollowed) {
    apart_ = best.plus(isFirst ? 0 : kApart);
    earlierCost = best.cost;
    followed = isFollowed;
    best.cost = kNoMatch;
    return apart_;
  }

  void enterField(const Field& field) {
    unread_ = field.endsFrom;
    firstNewEnd_ = static_cast<uint32_t>(ends_.size());
    far_ = near_ = {};
    nextWord_ = -1;
  }

  // Forgets the ends since `enterField`, and takes `earlier` as the best again.
  void reenterField(const Field& field, Route earlier) {
    ends_.resize(firstNewEnd_);
    best = earlier;
    enterField(field);
  }

  void leaveField(Field& field) const {
    field.endsFrom = firstNewEnd_;
    field.endsTo = static_cast<uint32_t>(ends_.size());
  }

  // The way to start the term at a position, which must not lie before the last one asked about.
  SUBSEQ_INLINE Route enter(const Field& field, int32_t at) {
    return field.endsFrom == field.endsTo ? apart_ : follow(field, at);
  }

  SUBSEQ_INLINE void end(int32_t at, Route route) {
    best.consider(route);
    if (followed && at >= 0) ends_.push_back({at, route});
  }

  SUBSEQ_INLINE Route mark(const Field& field, int32_t at, Route route) {
    if (!tracing_) return route;
    steps_.push_back({markOf(field, at), route.step});
    return {route.cost, static_cast<int32_t>(steps_.size()) - 1};
  }

  void trace(Marks& marks) const {
    for (int32_t step = best.step; step != kNoStep; step = steps_[step].parent) marks.push_back(steps_[step].mark);
  }

 private:
  struct End {
    int32_t position;
    Route route;
  };

  struct Step {
    Mark mark;
    int32_t parent;
  };

  Route follow(const Field& field, int32_t at) {
    for (; unread_ < field.endsTo && ends_[unread_].position < at; unread_++) {
      const auto [position, route] = ends_[unread_];
      if (position + 1 > nextWord_) {
        nextWord_ = field.findWord(position + 1);
        near_ = {};
      }
      near_.consider(route.plus(-kSkipChar * (position + 1)));
      far_.consider(route.plus(kFarApart));
    }
    Route inOrder = far_, route = apart_;
    if (at <= nextWord_) inOrder.consider(near_.plus(kSkipChar * at));
    route.consider(inOrder.plus(at > 0 && field.shapes[at - 1] == ' ' ? 0 : kNoSpace));
    return route;
  }

  bool tracing_ = false;
  Buffer<Step, 128> steps_;
  Buffer<End, 32> ends_;
  // The ways into the present term: from anywhere, from an earlier end, and from an end in the word before.
  Route apart_, far_, near_;
  int32_t nextWord_ = 0;
  uint32_t unread_ = 0;
  uint32_t firstNewEnd_ = 0;
};

}  // namespace subseq
