// The only file that talks to Node-API. It trusts nothing that it is given.
//
// A getter can run any code, and that code can detach or shrink a buffer. So each function first reads every property
// that it needs, and only then takes pointers.
#include <napi.h>

#include <cmath>
#include <map>

#include "indexer.h"
#include "kernel.h"
#include "threads.h"

namespace subseq {
namespace {

using Napi::CallbackInfo;
using Napi::Value;

// One for each thread that loads the addon.
struct Instance {
  // The runtime's own constructors throw when memory runs out, where Node-API's would abort.
  Napi::FunctionReference bytesConstructor, integersConstructor, numbersConstructor;
  // A segment is a Uint8Array, so the runtime counts and frees it. It is held only here, in a WeakMap under the handle
  // that callers get, so they can neither alter nor detach it.
  Napi::ObjectReference segments;
  Napi::FunctionReference getSegment, setSegment;
  std::map<uint32_t, std::weak_ptr<Search>> running;
  uint32_t nextTicket = 0;
};

Instance& instanceOf(Napi::Env env) { return *env.GetInstanceData<Instance>(); }
const Kernel& kernelOf(const CallbackInfo& info) { return *static_cast<const Kernel*>(info.Data()); }

void requireType(bool condition, Value value, const char* name, const char* type) {
  if (!condition) throw Napi::TypeError::New(value.Env(), std::string(name) + " must be " + type);
}

template <typename T>
Span<T> toSpan(Value value, const char* name) {
  constexpr bool kIsBytes = sizeof(T) == 1, kIsIntegers = sizeof(T) == 4;
  napi_typedarray_type type;
  void* data;
  size_t size;
  const bool isTyped = napi_get_typedarray_info(value.Env(), value, &type, &size, &data, nullptr, nullptr) == napi_ok;
  requireType(isTyped && type == (kIsBytes      ? napi_uint8_array
                                  : kIsIntegers ? napi_int32_array
                                                : napi_float64_array),
              value, name,
              kIsBytes      ? "a Uint8Array"
              : kIsIntegers ? "an Int32Array"
                            : "a Float64Array");
  return {static_cast<T*>(data), data ? size : 0};
}

// For an array that is checked first and read later, which another thread must not change in between.
template <typename T>
Span<T> toPrivateSpan(Value value, const char* name) {
  const Span<T> span = toSpan<T>(value, name);
  requireType(value.As<Napi::TypedArray>().ArrayBuffer().IsArrayBuffer(), value, name, "in memory that is not shared");
  return span;
}

size_t toCount(Value value, const char* name, size_t most) {
  requireType(value.IsNumber(), value, name, "a number");
  const double number = value.As<Napi::Number>().DoubleValue();
  if (number >= 0 && number <= static_cast<double>(most) && number == std::floor(number))
    return static_cast<size_t>(number);
  throw Napi::RangeError::New(value.Env(),
                              std::string(name) + " must be a whole number from 0 to " + std::to_string(most));
}

size_t toThreads(Value value) { return toCount(value, "threads", 64); }

Napi::Array toArray(Value value, const char* name) {
  requireType(value.IsArray(), value, name, "an array");
  return value.As<Napi::Array>();
}

Value newArray(const Napi::FunctionReference& constructor, size_t size) {
  return constructor.New({Napi::Number::New(constructor.Env(), static_cast<double>(size))});
}

template <typename T>
Value toNumbers(Napi::Env env, const std::vector<T>& numbers) {
  const Value array = newArray(instanceOf(env).numbersConstructor, numbers.size());
  std::transform(numbers.begin(), numbers.end(), toSpan<double>(array, "the result").data,
                 [](T number) { return static_cast<double>(number); });
  return array;
}

Value scan(const CallbackInfo& info) {
  const auto needle = toSpan<const int32_t>(info[0], "needle");
  const auto bytes = toSpan<const uint8_t>(info[3], "bytes");
  const auto positions = toSpan<double>(info[5], "positions");
  const size_t last = toCount(info[2], "last", std::min(needle.size / kVariants, positions.size));
  const size_t first = toCount(info[1], "first", last);
  const size_t from = toCount(info[4], "from", bytes.size);
  const size_t reached = kernelOf(info).scan(needle.data, first, last, bytes, from, positions.data);
  return Napi::Number::New(info.Env(), static_cast<double>(reached));
}

Value findRun(const CallbackInfo& info) {
  const Needle needle = decodeNeedle(toSpan<const int32_t>(info[0], "needle"));
  require(!needle.empty() && needle.size() <= kLongestRun, "needle must have from 1 to 64 characters");
  const auto bytes = toSpan<const uint8_t>(info[1], "bytes");
  const size_t found = kernelOf(info).findRun(needle, bytes, toCount(info[2], "from", bytes.size));
  return Napi::Number::New(info.Env(), found == kNotFound ? -1 : static_cast<double>(found));
}

struct LineArguments {
  explicit LineArguments(const CallbackInfo& info)
      : needle(decodeNeedle(toSpan<const int32_t>(info[0], "needle"))),
        bytes(toSpan<const uint8_t>(info[1], "bytes")),
        separator(static_cast<uint8_t>(toCount(info[2], "separator", 0x7f))) {}

  Needle needle;
  Bytes bytes;
  uint8_t separator;
};

Value filterLines(const CallbackInfo& info) {
  const auto [needle, bytes, separator] = LineArguments(info);
  const std::vector<LineRun> runs = kernelOf(info).filterLines(needle, bytes, separator);
  size_t size = 0;
  for (const LineRun& run : runs) size += run.end - run.start + 1;
  const Value joined = newArray(instanceOf(info.Env()).bytesConstructor, size);
  uint8_t* next = toSpan<uint8_t>(joined, "the result").data;
  for (const LineRun& run : runs) {
    next = std::copy(bytes.data + run.start, bytes.data + run.end, next);
    *next++ = separator;
  }
  return joined;
}

Value findLines(const CallbackInfo& info) {
  const auto [needle, bytes, separator] = LineArguments(info);
  return toNumbers(info.Env(), kernelOf(info).findLines(needle, bytes, separator));
}

Pack toPack(Value value) {
  requireType(value.IsObject(), value, "a pack", "an object");
  const Napi::Object pack = value.As<Napi::Object>();
  const Value shapes = pack["shapes"], details = pack["details"], texts = pack["texts"],
              firstTexts = pack["firstTexts"], paths = pack["paths"], frugal = pack["frugal"];
  return {toPrivateSpan<const uint8_t>(shapes, "shapes"),
          toPrivateSpan<const int32_t>(details, "details"),
          toPrivateSpan<const int32_t>(texts, "texts"),
          toPrivateSpan<const int32_t>(firstTexts, "firstTexts"),
          paths.ToBoolean(),
          frugal.ToBoolean()};
}

Value createSegments(const CallbackInfo& info) {
  requireType(info[0].IsFunction(), info[0], "nextPack", "a function");
  const bool indexed = info[1].ToBoolean();
  Instance& instance = instanceOf(info.Env());
  std::vector<Napi::Object> handles;
  const auto writeNext = [&]() -> Segment* {
    const Value pack = info[0].As<Napi::Function>().Call({});
    if (pack.IsUndefined()) return nullptr;
    const SegmentWriter writer(toPack(pack), indexed);
    const Value memory = newArray(instance.bytesConstructor, writer.size());
    Segment& segment = writer.write(toSpan<uint8_t>(memory, "a segment").data);
    handles.push_back(Napi::Object::New(info.Env()));
    instance.setSegment.Call(instance.segments.Value(), {handles.back(), memory});
    return &segment;
  };
  runPipeline<Segment>(toThreads(info[2]), writeNext, fillIndex);
  Napi::Array result = Napi::Array::New(info.Env(), handles.size());
  for (uint32_t at = 0; at < handles.size(); at++) result.Set(at, handles[at]);
  return result;
}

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

constexpr char kOutOfMemory[] = "there is not enough memory";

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

template <Value (*function)(const CallbackInfo&)>
Value guarded(const CallbackInfo& info) {
  try {
    return function(info);
  } catch (const std::bad_alloc&) {
    throw Napi::RangeError::New(info.Env(), kOutOfMemory);
  } catch (const std::logic_error& error) {
    throw Napi::RangeError::New(info.Env(), error.what());
  }
}

template <Value (*function)(const CallbackInfo&)>
void define(Napi::Object target, const char* name, const Kernel* kernel) {
  target.Set(name, Napi::Function::New<guarded<function>>(target.Env(), name, const_cast<Kernel*>(kernel)));
}

Value selectKernel(const CallbackInfo& info) {
  requireType(info[0].IsString(), info[0], "isa", "a string");
  for (const Kernel* kernel : supportedKernels()) {
    if (info[0].As<Napi::String>().Utf8Value() != kernel->isa) continue;
    const Napi::Object functions = Napi::Object::New(info.Env());
    define<scan>(functions, "scan", kernel);
    define<findRun>(functions, "findRun", kernel);
    define<filterLines>(functions, "filterLines", kernel);
    define<findLines>(functions, "findLines", kernel);
    define<createSegments>(functions, "createSegments", kernel);
    define<count>(functions, "count", kernel);
    define<search>(functions, "search", kernel);
    define<trace>(functions, "trace", kernel);
    define<startSearch>(functions, "startSearch", kernel);
    define<cancelSearch>(functions, "cancelSearch", kernel);
    return functions;
  }
  throw Napi::RangeError::New(info.Env(), "isa must be one that this processor runs");
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  const auto functionOf = [](Napi::Object owner, const char* name) {
    return Napi::Persistent(owner.Get(name).As<Napi::Function>());
  };
  auto instance = std::make_unique<Instance>();
  instance->bytesConstructor = functionOf(env.Global(), "Uint8Array");
  instance->integersConstructor = functionOf(env.Global(), "Int32Array");
  instance->numbersConstructor = functionOf(env.Global(), "Float64Array");
  instance->segments = Napi::Persistent(functionOf(env.Global(), "WeakMap").New({}));
  instance->getSegment = functionOf(instance->segments.Value(), "get");
  instance->setSegment = functionOf(instance->segments.Value(), "set");
  env.SetInstanceData(instance.release());

  Napi::Array isas = Napi::Array::New(env);
  for (const Kernel* kernel : supportedKernels()) isas.Set(isas.Length(), kernel->isa);
  exports.Set("version", kVersion);
  exports.Set("isas", isas);
  define<selectKernel>(exports, "kernel", nullptr);
  return exports;
}

}  // namespace
}  // namespace subseq

Napi::Object initializeAddon(Napi::Env env, Napi::Object exports) { return subseq::initialize(env, exports); }

NODE_API_MODULE(subseq, initializeAddon)
