name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # The sanitizers turn off address randomization, which the default profile forbids.
    container: { image: "node:20-bookworm", options: --security-opt seccomp=unconfined }
    steps:
      - uses: actions/checkout@v6
      - uses: mamba-org/setup-micromamba@v3
      - run: git config --global --add safe.directory '*' && bash .ci/run
