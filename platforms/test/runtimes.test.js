import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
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

const fetchWorkerd = () => fetchProgram('@cloudflare/workerd-linux-64@1.20261211.1', 'bin/workerd');

async function writeWorker(code, sockets = '') {
  // As Wrangler does, the bundle leaves the binary to be a module of its own.
  const options = { platform: 'neutral', conditions: ['workerd', 'node'], external: ['*.wasm'] };
  writeFiles(project, {
    'worker.js': await bundle(project, code, options),
    'worker.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "probe", worker = (compatibilityDate = "2025-01-01", modules = [
        (name = "worker", esModule = embed "worker.js"),
        (name = "kernel.wasm", wasm = embed "node_modules/subseq/dist/wasm/kernel.wasm")]))], sockets = [${sockets}]);`,
  });
}

/** Gives the value of the expression, in which the entry is `subseq`. */
async function runInWorkerd(entry, expression) {
  await writeWorker(`import * as subseq from '${entry}'; import { probe, probeBox } from './probe.mjs';
    export default { async test() { console.log('RESULTS' + JSON.stringify(${expression})); } };`);
  const { stdout, stderr } = await run(await fetchWorkerd(), ['test', 'worker.capnp'], { cwd: project });
  return JSON.parse(/RESULTS(.*)/.exec(stdout + stderr)[1]);
}

/** Gives `use` a function that sends the worker a request, and gives its status and its body. */
async function serveInWorkerd(code, use) {
  await writeWorker(code, '(name = "http", address = "127.0.0.1:0", http = (), service = "probe")');
  const options = { cwd: project, stdio: ['ignore', 'ignore', 'inherit', 'pipe'] };
  const server = spawn(await fetchWorkerd(), ['serve', 'worker.capnp', '--control-fd=3'], options);
  try {
    const { port } = JSON.parse(await once(server.stdio[3], 'data', { signal: AbortSignal.timeout(60_000) }));
    await use(async (path, signal = AbortSignal.timeout(60_000)) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, { signal });
      return [response.status, await response.text()];
    });
  } finally {
    server.kill('SIGKILL');
  }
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

for (const [entry, options] of [
  ['subseq', '{}'],
  ['subseq/wasm', '{}'],
  ['subseq/box', '{}'],
  ['subseq', "{ syntax: 'web' }"],
]) {
  test(`in workerd, no search of ${entry} with ${options} depends on another's request`, () => {
    const code = `import { Finder } from '${entry}';
      const finder = new Finder(Array.from({ length: 50_000 }, (_, at) => 'some deeper place ' + at));
      const find = () => finder.searchAsync('so pl', ${options});
      export default {
        async fetch({ url }) {
          if (!url.endsWith('/leave')) return new Response(String((await find()).length));
          for (let count = 0; count < 5; count++) find();
          return new Response('left');
        },
      };`;
    return serveInWorkerd(code, async (request) => {
      const overlap = async () =>
        assert.deepEqual(await Promise.all([request('/'), request('/'), request('/')]), Array(3).fill([200, '50000']));
      await overlap();
      assert.deepEqual(await request('/leave'), [200, 'left']);
      await overlap();
      // The client hangs up, unless the answer was quicker.
      await Promise.allSettled([request('/', AbortSignal.timeout(10)), request('/', AbortSignal.timeout(20))]);
      await overlap();
    });
  });
}

for (const entry of ['subseq', 'subseq/wasm', 'subseq/box']) {
  test(`addAsync of ${entry} ends in workerd, where the clock stands still`, async () => {
    const expression = `await (async (finder) => [
      (await finder.addAsync(Array.from({ length: 100_000 }, (_, at) => 'place ' + at))).length,
      finder.search('place 99999', { limit: 1 })[0].index,
    ])(new subseq.Finder([]))`;
    assert.deepEqual(await runInWorkerd(entry, expression), [100_000, 99_999]);
  });
}

test("the addon's threads do not take the process's default stack", async () => {
  writeFiles(project, {
    'small-stacks.c': `#define _GNU_SOURCE
      #include <pthread.h>
      #include <stdlib.h>
      __attribute__((constructor)) static void shrink(void) {
        pthread_attr_t attributes;
        pthread_attr_init(&attributes);
        if (pthread_attr_setstacksize(&attributes, 64 * 1024) || pthread_setattr_default_np(&attributes)) abort();
      }`,
    'threads.mjs': `import { backend, Finder } from 'subseq';
      const finder = new Finder(Array.from({ length: 450_000 }, (_, at) => 'some/place/' + at), { limit: 3000 });
      console.log(backend.name, finder.search('so 1').length, (await finder.searchAsync('so 1', { typos: 1 })).length);`,
  });
  await run('gcc', ['-shared', '-fPIC', '-o', 'small-stacks.so', 'small-stacks.c'], { cwd: project });
  const env = { LD_PRELOAD: join(project, 'small-stacks.so') };
  assert.equal((await run('node', ['threads.mjs'], { cwd: project, env })).stdout, 'native 3000 3000\n');
});
