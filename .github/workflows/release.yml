# While there are changesets this keeps a version pull request open. Once that is merged, it publishes.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  prebuild:
    strategy:
      matrix:
        include:
          - { name: linux-x64-glibc, os: ubuntu-latest, image: "node:20-bullseye" }
          - { name: linux-arm64-glibc, os: ubuntu-24.04-arm, image: "node:20-bullseye" }
          - { name: linux-x64-musl, os: ubuntu-latest, image: "node:20-alpine", setup: apk add g++ make python3 }
          - { name: linux-arm64-musl, os: ubuntu-24.04-arm, image: "node:20-alpine", setup: apk add g++ make python3 }
          - { name: darwin-arm64, os: macos-latest }
          - { name: darwin-x64, os: macos-15-intel }
          - { name: win32-x64, os: windows-latest }
    runs-on: ${{ matrix.os }}
    env:
      BUILD_AND_TEST: npx -y pnpm@12 test backends addon
      SUBSEQ_NEEDS_ADDON: 1
    steps:
      - uses: actions/checkout@v6
      - if: matrix.image
        run: docker run --rm -e CI=true -e SUBSEQ_NEEDS_ADDON -v "$PWD:/repo" -w /repo ${{ matrix.image }} sh -c "${{ matrix.setup || 'true' }} && $BUILD_AND_TEST"
      - if: ${{ !matrix.image }}
        uses: actions/setup-node@v6
        with: { node-version: 20 }
      - if: ${{ !matrix.image }}
        shell: bash
        run: $BUILD_AND_TEST
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.name }}
          path: |
            native/prebuilds/*/*.node
            native/prebuilds/*/*.node.sha256
          if-no-files-found: error

  release:
    needs: prebuild
    runs-on: ubuntu-latest
    # Trusted publishing needs Node 22.14 and npm 11.5.1, or later.
    container: node:24-bookworm
    env: { WASM_CXX: clang++-19 }
    permissions: { contents: write, pull-requests: write, id-token: write }
    steps:
      - uses: actions/checkout@v6
      - uses: pnpm/action-setup@v6
      - run: git config --global --add safe.directory '*' && apt-get update
      - run: apt-get install -y --no-install-recommends clang-19 lld-19 libc++-19-dev-wasm32 libclang-rt-19-dev-wasm32 wasi-libc
      - run: pnpm install --frozen-lockfile && pnpm build:library && rm -r native/prebuilds
      - uses: actions/download-artifact@v8
        with: { path: native/prebuilds, merge-multiple: true }
      - uses: changesets/action@v1
        with: { version: pnpm changeset version, publish: pnpm release }
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
