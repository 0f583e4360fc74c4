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
    if (const Value removal = removals[at]; !removal.IsUndefined()) {
      const auto bits = toSpan<const uint32_t>(removal, "each of removed");
      require(bits.size >= 2 * shelf.segment->wordCount, "each of removed must have a bit for each item");
      for (size_t word = 0; word < shelf.segment->wordCount; word++) {
        shelf.removed.push_back(bits[2 * word] | uint64_t{bits[2 * word + 1]} << 32);
      }
    }
    shelves.push_back(std::move(shelf));
  }
  return shelves;
}

std::shared_ptr<Search> prepareSearch(const CallbackInfo& info, std::vector<Value>& memories) {
  std::vector<Shelf> shelves = toShelves(info, memories);
  return std::make_shared<Search>(std::move(shelves), decodeJob(toSpan<const int32_t>(info[2], "job")));
}

std::shared_ptr<Search> runSearch(const CallbackInfo& info, void (*work)(Search&)) {
  std::vector<Value> memories;
  const auto search = prepareSearch(info, memories);
  search->run(work, toThreads(info[3]));
  return search;
}

Value count(const CallbackInfo& info) {
  return Napi::Number::New(info.Env(), static_cast<double>(runSearch(info, kernelOf(info).count)->count));
}

Value search(const CallbackInfo& info) {
  return toNumbers(info.Env(), runSearch(info, kernelOf(info).rank)->best.drain());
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
  const auto numbers = kernelOf(info).trace(shelves, decodeJob(toSpan<const int32_t>(info[2], "job")), hits);
  const Value traces = newArray(instanceOf(info.Env()).integersConstructor, numbers.size());
  std::copy(numbers.begin(), numbers.end(), toSpan<int32_t>(traces, "the result").data);
  return traces;
}

class SearchWorker : public Napi::AsyncWorker {
 public:
  SearchWorker(const CallbackInfo& info, uint32_t ticket)
      : AsyncWorker(info[4].As<Napi::Function>(), "subseq"),
        kernel_(kernelOf(info)),
        threads_(toThreads(info[3])),
        ticket_(ticket) {
    std::vector<Value> memories;
    search_ = prepareSearch(info, memories);
    for (const Value& memory : memories) memories_.push_back(Napi::Persistent(memory.As<Napi::Object>()));
    instanceOf(Env()).running[ticket] = search_;
  }

 private:
  void Execute() override {
    try {
      search_->run(kernel_.rank, threads_);
      if (!search_->stopped()) hits_ = search_->best.drain();
    } catch (const std::bad_alloc&) {
      outOfMemory_ = true;
    }
  }

  std::vector<napi_value> GetResult(Napi::Env env) override {
    instanceOf(env).running.erase(ticket_);
    try {
      if (outOfMemory_) return {Napi::RangeError::New(env, kOutOfMemory).Value()};
      return {env.Undefined(), toNumbers(env, hits_)};
    } catch (const Napi::Error& error) {
      return {error.Value()};
    }
  }

  const Kernel& kernel_;
  const size_t threads_;
  const uint32_t ticket_;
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
  define<count>(target, "count", kernel);
  define<search>(target, "search", kernel);
  define<trace>(target, "trace", kernel);
  define<startSearch>(target, "startSearch", kernel);
  define<cancelSearch>(target, "cancelSearch", kernel);
}

}  // namespace subseq::door
