// The function that makes segments.
#include "node/values.h"
#include "rank/index/indexer.h"
#include "threads.h"

namespace subseq::binding {
namespace {

Pack toPack(Value value) {
  requireType(value.IsObject(), value, "a pack", "an object");
  const Napi::Object pack = value.As<Napi::Object>();
  const Value shapes = pack["shapes"], details = pack["details"], texts = pack["texts"],
              firstTexts = pack["firstTexts"], paths = pack["paths"], compact = pack["compact"];
  return {toPrivateSpan<const uint8_t>(shapes, "shapes"),
          toPrivateSpan<const int32_t>(details, "details"),
          toPrivateSpan<const int32_t>(texts, "texts"),
          toPrivateSpan<const int32_t>(firstTexts, "firstTexts"),
          paths.ToBoolean(),
          compact.ToBoolean()};
}

// V8 collects the whole heap for each 64 MB of arrays, which would be most of the time of a huge build. One collection
// frees what earlier Finders have left, so the rest goes in shared memory, which V8 frees alike but does not count.
constexpr size_t kCountedBytes = size_t{65} << 20;

Value newMemory(const Instance& instance, size_t size, bool counted) {
  if (counted || instance.sharedConstructor.IsEmpty()) return newArray(instance.bytesConstructor, size);
  return instance.bytesConstructor.New({newArray(instance.sharedConstructor, size)});
}

Value createSegments(const CallbackInfo& info) {
  requireType(info[0].IsFunction(), info[0], "nextPack", "a function");
  const bool indexed = info[1].ToBoolean();
  Instance& instance = instanceOf(info.Env());
  std::vector<Napi::Object> handles;
  size_t written = 0;
  const auto writeNext = [&]() -> Segment* {
    const Value pack = info[0].As<Napi::Function>().Call({});
    if (pack.IsUndefined()) return nullptr;
    const SegmentWriter writer(toPack(pack), indexed);
    const Value memory = newMemory(instance, writer.size(), written < kCountedBytes);
    written += writer.size();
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

}  // namespace

void defineBuilding(Napi::Object target, const Kernel* kernel) {
  define<createSegments>(target, "createSegments", kernel);
}

}  // namespace subseq::binding
