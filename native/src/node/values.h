// From JavaScript's values to the kernel's, and back. Nothing that is given is trusted.
//
// A getter can run any code, and that code can detach or shrink a buffer. So each function of this folder first reads
// every property that it needs, and only then takes pointers.
#pragma once

#include <napi.h>

#include <cmath>
#include <map>

#include "kernel.h"

namespace subseq::binding {

using Napi::CallbackInfo;
using Napi::Value;

// One for each thread that loads the addon.
struct Instance {
  // The runtime's own constructors throw when memory runs out, where Node-API's would abort.
  Napi::FunctionReference bytesConstructor, numbersConstructor;
  // Empty where the runtime hides it.
  Napi::FunctionReference sharedConstructor;
  // A segment is a Uint8Array, so the runtime counts and frees it. It is held only here, in a WeakMap under the handle
  // that callers get, so they can neither alter nor detach it.
  Napi::ObjectReference segments;
  Napi::FunctionReference getSegment, setSegment;
  std::map<uint32_t, std::weak_ptr<Search>> running;
  uint32_t nextTicket = 0;
};

inline Instance& instanceOf(Napi::Env env) { return *env.GetInstanceData<Instance>(); }
inline const Kernel& kernelOf(const CallbackInfo& info) { return *static_cast<const Kernel*>(info.Data()); }

inline void requireType(bool condition, Value value, const char* name, const char* type) {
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

inline size_t toCount(Value value, const char* name, size_t most) {
  requireType(value.IsNumber(), value, name, "a number");
  const double number = value.As<Napi::Number>().DoubleValue();
  if (number >= 0 && number <= static_cast<double>(most) && number == std::floor(number))
    return static_cast<size_t>(number);
  throw Napi::RangeError::New(value.Env(),
                              std::string(name) + " must be a whole number from 0 to " + std::to_string(most));
}

inline size_t toThreads(Value value) { return toCount(value, "threads", 64); }

inline Napi::Array toArray(Value value, const char* name) {
  requireType(value.IsArray(), value, name, "an array");
  return value.As<Napi::Array>();
}

inline Value newArray(const Napi::FunctionReference& constructor, size_t size) {
  return constructor.New({Napi::Number::New(constructor.Env(), static_cast<double>(size))});
}

template <typename T>
Value toNumbers(Napi::Env env, const std::vector<T>& numbers) {
  const Value array = newArray(instanceOf(env).numbersConstructor, numbers.size());
  std::transform(numbers.begin(), numbers.end(), toSpan<double>(array, "the result").data,
                 [](T number) { return static_cast<double>(number); });
  return array;
}

inline constexpr char kOutOfMemory[] = "there is not enough memory";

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

// Each adds the functions of one file.
void defineScanning(Napi::Object target, const Kernel* kernel);
void defineBuilding(Napi::Object target, const Kernel* kernel);
void defineSearching(Napi::Object target, const Kernel* kernel);

}  // namespace subseq::binding
