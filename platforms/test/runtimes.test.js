import assert from 'node:assert/strict';
import { join } from 'node:path';
import { beforeAll, test } from 'vitest';
import { bundle, EXPECTED, EXPECTED_OF_BOX, installWith, runProbe } from './installation.js';
import { createScratch, fetchBun, fetchNode, fetchProgram, run, writeFiles } from './shell.js';

const scratch = createScratch();
const QUIET = { DENO_NO_UPDATE_CHECK: '1' };
const fetchDeno = () => fetchProgram('@deno/linux-x64-glibc@2.9.6', 'deno');
let project;

beforeAll(async () => {
  project = await installWith(scratch);
});

for (const [name, fetch, ...args] of [
  ['Node 26', async (context) => join(await fetchNode(context, 'linux-64', '26'), 'bin/node')],
  ['Bun', fetchBun],
  ['Deno', fetchDeno, 'run', '--allow-all'],
]) {
  test(`${name} runs the addon, and WebAssembly`, async (context) => {
    const program = await fetch(context);
    assert.equal((await runProbe(project, program, [...args, 'main.mjs'], QUIET)).name, 'native');
    assert.equal((await runProbe(project, program, [...args, 'wasm.mjs'], QUIET)).name, 'wasm');
  });
}

test('Deno with no permissions has no addon, but has WebAssembly', async () => {
  assert.equal((await runProbe(project, await fetchDeno(), ['run', 'main.mjs'], QUIET)).name, 'typescript');
  assert.equal((await runProbe(project, await fetchDeno(), ['run', 'wasm.mjs'], QUIET)).name, 'wasm');
});

test('subseq/wasm falls back with no WebAssembly, and with no SIMD', async () => {
  assert.match((await runProbe(project, 'node', ['--no-expose-wasm', 'wasm.mjs'])).reason, /does not have it/);
  assert.match((await runProbe(project, 'node', ['--no-enable-sse4-1', 'wasm.mjs'])).reason, /SIMD unsupported/);
});

/** Gives the value of the expression, in which the entry is `subseq`. */
async function runInWorkerd(entry, expression) {
  const worker = `import * as subseq from '${entry}'; import { probe, probeBox } from './probe.mjs';
    export default { async test() { console.log('RESULTS' + JSON.stringify(${expression})); } };`;
  // As Wrangler does, the bundle leaves the binary to be a module of its own.
  const options = { platform: 'neutral', conditions: ['workerd', 'node'], external: ['*.wasm'] };
  writeFiles(project, {
    'worker.js': await bundle(project, worker, options),
    'worker.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "probe", worker = (compatibilityDate = "2025-01-01", modules = [
        (name = "worker", esModule = embed "worker.js"),
        (name = "kernel.wasm", wasm = embed "node_modules/subseq/dist/wasm/kernel.wasm")]))]);`,
  });
  const workerd = await fetchProgram('@cloudflare/workerd-linux-64@1.20261211.1', 'bin/workerd');
  const { stdout, stderr } = await run(workerd, ['test', 'worker.capnp'], { cwd: project });
  return JSON.parse(/RESULTS(.*)/.exec(stdout + stderr)[1]);
}

for (const [entry, name] of [
  ['subseq', 'typescript'],
  ['subseq/wasm', 'wasm'],
]) {
  test(`${entry} runs on ${name} in workerd`, async () => {
    assert.deepEqual(await runInWorkerd(entry, '[subseq.backend.name, await probe(subseq)]'), [name, EXPECTED]);
  });
}

test('subseq/box runs in workerd', async () => {
  assert.deepEqual(await runInWorkerd('subseq/box', 'await probeBox(subseq)'), EXPECTED_OF_BOX);
});
