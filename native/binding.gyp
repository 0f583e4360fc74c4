{
  "targets": [
    {
      "target_name": "subseq",
      "sources": [
        "src/contract/job.cc",
        "src/node/addon.cc",
        "src/node/building.cc",
        "src/node/scanning.cc",
        "src/node/searching.cc",
        "src/rank/index/indexer.cc",
        "src/rank/index/segment.cc",
        "src/rank/search/tasks.cc",
        "src/isa/dispatch.cc",
        "src/isa/avx2.cc",
        "src/isa/avx512.cc",
        "src/isa/neon.cc",
        "src/isa/scalar.cc",
        "src/isa/sse2.cc"
      ],
      "include_dirs": ["src", "generated", "<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": [
        "NAPI_VERSION=8",
        "NODE_ADDON_API_CPP_EXCEPTIONS",
        "NODE_ADDON_API_DISABLE_DEPRECATED",
        "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS"
      ],
      "cflags!": ["-fno-exceptions", "-fno-omit-frame-pointer"],
      "cflags_cc!": ["-fno-exceptions"],
      "cflags_cc": ["-std=c++17", "-O3", "-fvisibility=hidden", "-ffunction-sections", "-Wall", "-Wextra"],
      "conditions": [
        [
          "OS=='linux'",
          { "ldflags": ["-static-libstdc++", "-static-libgcc", "-Wl,--exclude-libs,ALL", "-Wl,--gc-sections"] }
        ],
        ["OS=='win'", { "defines": ["_HAS_EXCEPTIONS=1", "NOMINMAX"] }]
      ],
      "xcode_settings": {
        "CLANG_CXX_LANGUAGE_STANDARD": "c++17",
        "GCC_ENABLE_CPP_EXCEPTIONS": "YES",
        "GCC_OPTIMIZATION_LEVEL": "3",
        "GCC_SYMBOLS_PRIVATE_EXTERN": "YES",
        "MACOSX_DEPLOYMENT_TARGET": "11.0"
      },
      "msvs_settings": {
        "VCCLCompilerTool": { "ExceptionHandling": 1, "AdditionalOptions": ["/std:c++17", "/utf-8"] }
      }
    }
  ]
}
