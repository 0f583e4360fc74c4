// The functions that search segments, on this thread or off it.
#include "node/values.h"

namespace subseq::door {
namespace {

// `memories` gets the values that must stay alive for as long as the search runs.
std::vector<Shelf> toShelves(const CallbackInfo& info, std::vector<Value>& memories) {
  const Napi::Array handles = toArray(info[0], "segments"), removals = toArray(info[1], "removed");
  Instance& instance = instanceOf(info.Env());
  require(handles.Length() <= kPlaces / kSegmentItems, "there are too many segments");
  std::vector<Shelf> shelves;
  for (uint32_t at = 0, count = handles.Length(); at < count; at++) {
    const Value memory = instance.getSegment.Call(instance.segments.Value(), {handles.Get(at)});
    requireType(!memory.IsUndefined(), memory, "each of segments", "a handle from createSegments");
    memories.push_back(memory);
    Shelf shelf = {reinterpret_cast<const Segment*>(toSpan<const uint8_t>(memory, "a segment").data), {}};
    if (const Value removal = removals[at]; !removal.IsUndefined())
      shelf.setRemoved(toSpan<const uint32_t>(removal, "each of removed"));
    shelves.push_back(std::move(shelf));
  }
  return shelves;
}

std::shared_ptr<Search> prepareSearch(const CallbackInfo& info, std::vector<Value>& memories) {
  std::vector<Shelf> shelves = toShelves(info, memories);
  return std::make_shared<Search>(std::move(shelves), decodeJob(toSpan<const int32_t>(info[2], "job")));
}

template <typename T>
Value toIntegers(Napi::Env env, const std::vector<T>& numbers) {
  const Value array = newArray(instanceOf(env).integersConstructor, numbers.size());
  std::copy(numbers.begin(), numbers.end(), toSpan<T>(array, "the result").data);
  return array;
}

Value select(const CallbackInfo& info) {
  std::vector<Value> memories;
  const auto search = prepareSearch(info, memories);
  search->prepareSelection();
  search->run(kernelOf(info).select, toThreads(info[3]));
  return toIntegers(info.Env(), search->selected);
}

Value search(const CallbackInfo& info) {
  std::vector<Value> memories;
  const auto search = prepareSearch(info, memories);
  search->run(kernelOf(info).rank, toThreads(info[3]));
  return toNumbers(info.Env(), search->best.drain());
}

Value trace(const CallbackInfo& info) {
  std::vector<Value> memories;
  const std::vector<Shelf> shelves = toShelves(info, memories);
  const auto given = toSpan<const double>(info[4], "hits");
  std::vector<int64_t> hits(given.size);
  for (size_t at = 0; at < given.size; at++) {
    const double hit = given[at];
    require(hit >= 0 && hit < (kMaxCost + 1.0) * kPlaces, "a hit is out of range");
    hits[at] = static_cast<int64_t>(hit);
  }
  const Job job = decodeJob(toSpan<const int32_t>(info[2], "job"));
  return toIntegers(info.Env(), kernelOf(info).trace(shelves, job, hits));
}

class SearchWorker : public Napi::AsyncWorker {
 public:
  SearchWorker(const CallbackInfo& info, uint32_t ticket)
      : AsyncWorker(info[4].As<Napi::Function>(), "subseq"),
        kernel_(kernelOf(info)),
        threads_(toThreads(info[3])),
        ticket_(ticket),
        selecting_(info[5].ToBoolean()) {
    std::vector<Value> memories;
    search_ = prepareSearch(info, memories);
    for (const Value& memory : memories) memories_.push_back(Napi::Persistent(memory.As<Napi::Object>()));
    instanceOf(Env()).running[ticket] = search_;
  }

 private:
  void Execute() override {
    try {
      if (selecting_) search_->prepareSelection();
      search_->run(selecting_ ? kernel_.select : kernel_.rank, threads_);
      if (!search_->stopped()) hits_ = search_->best.drain();
    } catch (const std::bad_alloc&) {
      outOfMemory_ = true;
    }
  }

  std::vector<napi_value> GetResult(Napi::Env env) override {
    instanceOf(env).running.erase(ticket_);
    try {
      if (outOfMemory_) return {Napi::RangeError::New(env, kOutOfMemory).Value()};
      return {env.Undefined(), selecting_ ? toIntegers(env, search_->selected) : toNumbers(env, hits_)};
    } catch (const Napi::Error& error) {
      return {error.Value()};
    }
  }

  const Kernel& kernel_;
  const size_t threads_;
  const uint32_t ticket_;
  const bool selecting_;
  std::shared_ptr<Search> search_;
  std::vector<Napi::ObjectReference> memories_;
  std::vector<int64_t> hits_;
  bool outOfMemory_ = false;
};

Value startSearch(const CallbackInfo& info) {
  requireType(info[4].IsFunction(), info[4], "callback", "a function");
  const uint32_t ticket = instanceOf(info.Env()).nextTicket++;
  (new SearchWorker(info, ticket))->Queue();
  return Napi::Number::New(info.Env(), ticket);
}

Value cancelSearch(const CallbackInfo& info) {
  const auto& running = instanceOf(info.Env()).running;
  const auto found = running.find(static_cast<uint32_t>(toCount(info[0], "ticket", UINT32_MAX)));
  if (const auto search = found == running.end() ? nullptr : found->second.lock()) search->stop();
  return info.Env().Undefined();
}

}  // namespace

void defineSearching(Napi::Object target, const Kernel* kernel) {
  define<select>(target, "select", kernel);
  define<search>(target, "search", kernel);
  define<trace>(target, "trace", kernel);
  define<startSearch>(target, "startSearch", kernel);
  define<cancelSearch>(target, "cancelSearch", kernel);
}

}  // namespace subseq::door
