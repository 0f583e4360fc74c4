// The binding for Node-API: what the addon exports when it is loaded.
#include "node/values.h"

namespace subseq::binding {
namespace {

Value selectKernel(const CallbackInfo& info) {
  requireType(info[0].IsString(), info[0], "isa", "a string");
  for (const Kernel* kernel : supportedKernels()) {
    if (info[0].As<Napi::String>().Utf8Value() != kernel->isa) continue;
    const Napi::Object functions = Napi::Object::New(info.Env());
    defineScanning(functions, kernel);
    defineBuilding(functions, kernel);
    defineSearching(functions, kernel);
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
  instance->numbersConstructor = functionOf(env.Global(), "Float64Array");
  if (env.Global().Get("SharedArrayBuffer").IsFunction())
    instance->sharedConstructor = functionOf(env.Global(), "SharedArrayBuffer");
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
}  // namespace subseq::binding

Napi::Object initializeAddon(Napi::Env env, Napi::Object exports) { return subseq::binding::initialize(env, exports); }

NODE_API_MODULE(subseq, initializeAddon)
