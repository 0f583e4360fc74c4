import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@subseq/core';
import { build } from 'esbuild';
import { probe, probeBox } from '../scripts/probe.js';
import { ROOT, run, script, writeFiles } from './shell.js';

export const EXPECTED = await probe(core);
export const EXPECTED_OF_BOX = await probeBox(core, core.searchBox);

/** The code of a module that gives `report` the backend of an entry, and the probe's results. */
export const probing = (entry, report) => `import * as subseq from '${entry}';
  import { probe } from './probe.mjs';
  probe(subseq).then((results) => (${report})({ backend: subseq.backend, results }));`;

/** A user's project with nothing installed, whose main.mjs and wasm.mjs print what `probing` gives. */
export function startProject(folder) {
  const print = '(found) => console.log(JSON.stringify(found))';
  writeFiles(folder, {
    'package.json': '{ "private": true }',
    'probe.mjs': readFileSync(script('probe.js')),
    'main.mjs': probing('subseq', print),
    'wasm.mjs': probing('subseq/wasm', print),
  });
  return folder;
}

export async function createProject(folder, ...installArguments) {
  await run('npm', ['install', ...installArguments], { cwd: startProject(folder) });
  return folder;
}

/** A project with the tarballs and these other packages. */
export async function installWith(scratch, ...packages) {
  return createProject(join(scratch, 'project'), '--ignore-scripts', ...(await packTarballs(scratch)), ...packages);
}

export async function bundle(project, contents, options) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    write: false,
    format: 'esm',
    ...options,
  });
  assert.deepEqual(warnings, []);
  return outputFiles[0].text;
}

export async function packTarballs(folder, root = ROOT) {
  for (const source of ['packages/core', 'packages/subseq', 'native']) {
    await run('pnpm', ['pack', '--pack-destination', folder], { cwd: join(root, source) });
  }
  return readdirSync(folder).flatMap((name) => (name.endsWith('.tgz') ? [join(folder, name)] : []));
}

/** Checks that a program prints the right results and nothing else, and gives its backend. */
export async function runProbe(cwd, program, args, env) {
  const { stdout, stderr } = await run(program, args, { cwd, env });
  const { backend, results } = JSON.parse(stdout);
  assert.deepEqual([results, stderr], [EXPECTED, '']);
  return backend;
}

export async function assertWorksNatively(cwd) {
  assert.equal((await runProbe(cwd, 'node', ['main.mjs'])).name, 'native');
  assert.equal((await runProbe(cwd, 'node', ['wasm.mjs'])).name, 'wasm');
  const required =
    "[require('subseq').backend.name, require('subseq/text').overlap('ab', 'bc'), require('subseq/sequences').containsInOrder([1], [1]), require('subseq/wasm').backend.name].join()";
  assert.deepEqual(await run('node', ['-p', required], { cwd }), { stdout: 'native,b,true,wasm\n', stderr: '' });
  assert.match((await run('npx', ['subseq', '-V'], { cwd })).stdout, /\(native: /);
  assert.equal((await run('npx', ['subseq', 'ct'], { cwd, input: 'cat\ndog\n' })).stdout, 'cat\n');

  for (const file of ['types.mts', 'types.cts'])
    cpSync(join(ROOT, 'packages/subseq/test/types/finder.ts'), join(cwd, file));
  for (const module of ['node16', 'preserve']) {
    await run(
      join(ROOT, 'node_modules/.bin/tsc'),
      ['--noEmit', '--strict', '--target', 'es2022', '--module', module, 'types.mts', 'types.cts'],
      { cwd },
    );
  }
}
