packages:
  - packages/*
  - native
  - benchmarks
  - platforms

# Nothing compiles at install, so that the workspace installs without a compiler.
# `pnpm bench` builds the peer that needs it.
allowBuilds:
  "@pulsar-edit/fuzzy-native": false
  esbuild: false
  zadeh: false
