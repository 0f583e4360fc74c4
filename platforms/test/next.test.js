import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { launchChromium } from './browser.js';
import { EXPECTED, installWith } from './installation.js';
import { createScratch, PLAIN_ENV, run, writeFiles } from './shell.js';

const scratch = createScratch();
let project;

const route = (entry, runtime) => `import * as subseq from '${entry}';
  import { probe } from '../../probe.mjs';
  export const runtime = '${runtime}';
  export const dynamic = 'force-dynamic';
  export const GET = async () => Response.json({ backend: subseq.backend, results: await probe(subseq) });`;

const PAGE = `'use client';
  import { useEffect, useState } from 'react';
  import { backend, search } from 'subseq/wasm';
  export default function Page() {
    const [text, setText] = useState('');
    useEffect(() => setText(backend.name + ' ' + search('fir', ['Chrome', 'Firefox'])[0].item), []);
    return <output>{text}</output>;
  }`;

beforeAll(async () => {
  project = await installWith(scratch, 'next@16.5.3', 'react@19.3.1', 'react-dom@19.3.1');
  writeFiles(project, {
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.js': PAGE,
    'app/node/route.js': route('subseq', 'nodejs'),
    'app/wasm/route.js': route('subseq/wasm', 'nodejs'),
    'app/edge/route.js': route('subseq/wasm', 'edge'),
  });
});

async function findPort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Builds the standalone output, and serves it from where the project's own node_modules is out of reach. */
async function withServer(config, flags, use) {
  writeFiles(project, { 'next.config.js': `module.exports = ${JSON.stringify({ output: 'standalone', ...config })};` });
  const env = { NEXT_TELEMETRY_DISABLED: '1' };
  const { stdout, stderr } = await run('npx', ['next', 'build', ...flags], { cwd: project, env });
  assert.doesNotMatch(stdout + stderr, /Critical dependency|with warnings|encountered \d+ warning/i);
  const cwd = join(scratch, 'deployed');
  rmSync(cwd, { recursive: true, force: true });
  cpSync(join(project, '.next/standalone'), cwd, { recursive: true, verbatimSymlinks: true });
  cpSync(join(project, '.next/static'), join(cwd, '.next/static'), { recursive: true });
  // A bundle may hold the paths that it was built from.
  renameSync(project, `${project}-away`);
  const port = await findPort();
  const url = `http://127.0.0.1:${port}/`;
  const server = spawn('node', ['server.js'], {
    cwd,
    env: { ...PLAIN_ENV, ...env, PORT: port, HOSTNAME: '127.0.0.1' },
  });
  const backendOf = async (path) => {
    const { backend, results } = await (await fetch(url + path)).json();
    assert.deepEqual(results, EXPECTED);
    return backend;
  };
  try {
    await expect.poll(async () => (await fetch(url)).ok, { timeout: 60_000 }).toBe(true);
    await use(backendOf, url);
  } finally {
    server.kill('SIGKILL');
    renameSync(`${project}-away`, project);
  }
}

for (const [bundler, flags] of [
  ['Turbopack', []],
  ['webpack', ['--webpack']],
]) {
  test(`by default on ${bundler}, subseq names the cure, and subseq/wasm runs everywhere`, () =>
    withServer({}, flags, async (backendOf, url) => {
      assert.match((await backendOf('node')).reason, /serverExternalPackages/);
      assert.deepEqual([await backendOf('wasm'), await backendOf('edge')], [{ name: 'wasm' }, { name: 'wasm' }]);
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        await page.goto(url);
        await expect.poll(() => page.locator('output').textContent(), { timeout: 20_000 }).toBe('wasm Firefox');
      } finally {
        await browser.close();
      }
    }));

  test(`with subseq external on ${bundler}, the standalone output has the addon`, () =>
    withServer({ serverExternalPackages: ['subseq'] }, flags, async (backendOf) => {
      expect(await backendOf('node')).toMatchObject({ name: 'native' });
      expect(await backendOf('wasm')).toEqual({ name: 'wasm' });
    }));
}
