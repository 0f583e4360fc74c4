// Compiles the kernel to WebAssembly, unless it is up to date. `WASM_CXX` names a Clang that has a C++ library for WASI.
// Without it, a Clang from npm that runs inside Node is used, so that nothing else has to be installed.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Tree } from '@yowasp/clang';
import { isUpToDate, listSources, recordSources } from './sources.mjs';

const OUTPUT = 'generated/kernel.wasm';
const STAMP = 'generated/kernel.sha256';

const FLAGS = [
  ...['-std=c++17', '-O2', '-Wall', '-Wextra', '-Isrc', '-Igenerated'],
  // What these turn off would cost a browser more to fetch than it saves.
  ...['-mllvm', '-unroll-runtime=false', '-mllvm', '-inline-threshold=60', '-fno-slp-vectorize', '-fno-vectorize'],
  // Every engine that has SIMD has these others.
  ...['-mcpu=mvp', '-msimd128', '-mbulk-memory', '-mnontrapping-fptoint', '-msign-ext'],
  ...['-fno-exceptions', '-fno-rtti', '-fno-c++-static-destructors', '-nostartfiles'],
  '-Wl,--no-entry,--strip-all,--compress-relocations,--stack-first,-z,stack-size=262144',
  ...(process.env.CXXFLAGS?.includes('-Werror') ? ['-Werror'] : []),
  ...['src/wasm/exports.cc', '-o', OUTPUT],
];

async function compileInNode(): Promise<void> {
  const files: Tree = {};
  for (const path of listSources()) {
    const parts = path.split('/');
    const folder = parts
      .slice(0, -1)
      .reduce((tree, part) => Object.assign(tree, { [part]: tree[part] ?? {} })[part] as Tree, files);
    folder[parts[parts.length - 1]] = readFileSync(path);
  }
  const { commands } = await import('@yowasp/clang');
  const made = (await commands['clang++'](FLAGS, files, { decodeASCII: false, fetchProgress: () => {} })) as Tree;
  writeFileSync(OUTPUT, (made.generated as Tree)['kernel.wasm'] as Uint8Array);
}

export async function buildWasm(): Promise<void> {
  const compiler = process.env.WASM_CXX;
  const recipe = [compiler, ...FLAGS].join(' ');
  if (isUpToDate(STAMP, recipe)) return;
  rmSync(STAMP, { force: true });
  if (compiler) execFileSync(compiler, ['--target=wasm32-wasi', ...FLAGS], { stdio: 'inherit' });
  else await compileInNode();
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(OUTPUT)));
  if (imports.length > 0)
    throw new Error(`${OUTPUT} must import nothing, but needs ${imports.map(({ name }) => name)}`);
  recordSources(STAMP, recipe);
}
