// The functions that scan UTF-8.
#include "node/values.h"

namespace subseq::binding {
namespace {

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
  return toNumbers(info.Env(), kernelOf(info).findLines(needle, bytes, separator, info[3].ToBoolean()));
}

}  // namespace

void defineScanning(Napi::Object target, const Kernel* kernel) {
  define<scan>(target, "scan", kernel);
  define<findRun>(target, "findRun", kernel);
  define<filterLines>(target, "filterLines", kernel);
  define<findLines>(target, "findLines", kernel);
}

}  // namespace subseq::binding
