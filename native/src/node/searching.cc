// The functions that search segments, on this thread or off it.
#include "node/values.h"

namespace subseq::binding {
namespace {

using Memories = Buffer<napi_value, 16>;

Segments toSegments(const CallbackInfo& info, Memories& memories) {
  const Napi::Array handles = toArray(info[0], "segments"), removals = toArray(info[1], "removed");
  const Instance& instance = instanceOf(info.Env());
  const uint32_t count = handles.Length(), removalCount = removals.Length();
  require(count <= kPlaces / kSegmentItems, "there are too many segments");
  const Napi::Function getSegment = instance.getSegment.Value();
  const Napi::Object memoryByHandle = instance.segments.Value();
  Segments segments;
  segments.resize(count);
  for (uint32_t at = 0; at < count; at++) {
    const Value memory = getSegment.Call(memoryByHandle, {handles.Get(at)});
    requireType(!memory.IsUndefined(), memory, "each of segments", "a handle from createSegments");
    memories.push_back(memory);
    segments[at].data = reinterpret_cast<const Segment*>(toSpan<const uint8_t>(memory, "a segment").data);
    if (at >= removalCount) continue;
    if (const Value removal = removals[at]; !removal.IsUndefined())
      segments[at].setRemoved(toSpan<const uint32_t>(removal, "each of removed"));
  }
  return segments;
}

// What each of these functions is asked about.
struct Request {
  // `memories` gets the values that must stay alive for as long as the segments are read.
  Request(const CallbackInfo& info, Memories& memories)
      : segments(toSegments(info, memories)), job(decodeJob(toSpan<const int32_t>(info[2], "job"))) {}

  const Segments segments;
  const Job job;
};

Napi::Function toFunction(Value value, const char* name) {
  requireType(value.IsFunction(), value, name, "a function");
  return value.As<Napi::Function>();
}

// `reserve` gives an array of the size that it is asked for.
Value toAnswer(Napi::Function reserve, const Traces& numbers) {
  const Value array = reserve.Call({Napi::Number::New(reserve.Env(), static_cast<double>(numbers.size()))});
  const Span<int32_t> room = toSpan<int32_t>(array, "what reserve gives");
  require(room.size == numbers.size(), "reserve must give an array of the size asked for");
  std::copy(numbers.begin(), numbers.end(), room.data);
  return array;
}

void answer(Search& search, const Kernel& kernel, size_t threads, bool selecting) {
  if (selecting) search.prepareSelection();
  search.run(selecting ? kernel.select : kernel.rank, threads);
  if (!selecting && !search.stopped()) search.report();
}

template <bool kSelecting>
Value search(const CallbackInfo& info) {
  Memories memories;
  const Request request(info, memories);
  Search search(request.segments, request.job);
  answer(search, kernelOf(info), toThreads(info[3]), kSelecting);
  return toAnswer(toFunction(info[4], "reserve"), search.answer);
}

Value trace(const CallbackInfo& info) {
  Memories memories;
  const Request request(info, memories);
  const auto given = toSpan<const double>(info[5], "hits");
  Hits hits;
  hits.resize(given.size);
  for (size_t at = 0; at < given.size; at++) {
    const double hit = given[at];
    require(hit >= 0 && hit < (kMaxCost + 1.0) * kPlaces, "a hit is out of range");
    hits[at] = static_cast<int64_t>(hit);
  }
  Traces traces;
  kernelOf(info).trace(request.segments, request.job, hits, traces);
  return toAnswer(toFunction(info[4], "reserve"), traces);
}

// A search on a thread of its own. In libuv's pool it would hold up files and lookups, and could not be stopped when a
// worker or the process ends.
class BackgroundSearch {
 public:
  BackgroundSearch(const CallbackInfo& info, uint32_t ticket, Memories memories = {})
      : reserve_(Napi::Persistent(toFunction(info[4], "reserve"))),
        kernel_(kernelOf(info)),
        threads_(toThreads(info[3])),
        ticket_(ticket),
        selecting_(info[6].ToBoolean()),
        request_(info, memories),
        search_(std::make_shared<Search>(request_.segments, request_.job)) {
    for (const napi_value memory : memories) memories_.push_back(Napi::Persistent(Napi::Object(info.Env(), memory)));
    instanceOf(info.Env()).running[ticket] = search_;
  }

  // From here on the runtime owns it, and calls `finish` once it has reported or the runtime is ending.
  static void start(std::unique_ptr<BackgroundSearch> owned, Napi::Function callback) {
    const Napi::Env env = callback.Env();
    napi_threadsafe_function reporter;
    if (napi_create_threadsafe_function(env, callback, nullptr, Napi::String::New(env, "subseq"), 0, 1, owned.get(),
                                        finish, owned.get(), report, &reporter) != napi_ok)
      throw Napi::Error::New(env);
    BackgroundSearch* const self = owned.release();
    // If the system has no more threads to give, this one does the work.
    if (!self->thread_.start([self, reporter] { self->run(reporter); })) self->run(reporter);
  }

 private:
  void run(napi_threadsafe_function reporter) {
    try {
      answer(*search_, kernel_, threads_, selecting_);
    } catch (const std::bad_alloc&) {
      outOfMemory_ = true;
    }
    if (napi_call_threadsafe_function(reporter, nullptr, napi_tsfn_nonblocking) != napi_closing)
      napi_release_threadsafe_function(reporter, napi_tsfn_release);
  }

  static void report(napi_env env, napi_value callback, void* self, void*) {
    if (!env) return;
    try {
      Napi::Function(env, callback).Call(static_cast<BackgroundSearch*>(self)->takeResult(env));
    } catch (const Napi::Error&) {
      // The facade's callback throws nothing, so the runtime is ending.
    }
  }

  static void finish(napi_env, void* data, void*) {
    const std::unique_ptr<BackgroundSearch> self(static_cast<BackgroundSearch*>(data));
    self->search_->stop();
    self->thread_.join();
  }

  std::vector<napi_value> takeResult(Napi::Env env) {
    instanceOf(env).running.erase(ticket_);
    try {
      if (outOfMemory_) return {Napi::RangeError::New(env, kOutOfMemory).Value()};
      return {env.Undefined(), toAnswer(reserve_.Value(), search_->answer)};
    } catch (const std::logic_error& error) {
      return {Napi::RangeError::New(env, error.what()).Value()};
    } catch (const Napi::Error& error) {
      return {error.Value()};
    }
  }

  const Napi::FunctionReference reserve_;
  const Kernel& kernel_;
  const size_t threads_;
  const uint32_t ticket_;
  const bool selecting_;
  const Request request_;
  const std::shared_ptr<Search> search_;
  std::vector<Napi::ObjectReference> memories_;
  Thread thread_;
  bool outOfMemory_ = false;
};

Value startSearch(const CallbackInfo& info) {
  const Napi::Function callback = toFunction(info[5], "callback");
  const uint32_t ticket = instanceOf(info.Env()).nextTicket++;
  BackgroundSearch::start(std::make_unique<BackgroundSearch>(info, ticket), callback);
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
  define<search<true>>(target, "select", kernel);
  define<search<false>>(target, "search", kernel);
  define<trace>(target, "trace", kernel);
  define<startSearch>(target, "startSearch", kernel);
  define<cancelSearch>(target, "cancelSearch", kernel);
}

}  // namespace subseq::binding
