import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@subseq/core';
import { probe } from '../scripts/probe.js';
import { ROOT, run, script } from './shell.js';

export const EXPECTED = await probe(core);

/** A user's project, whose main.mjs prints the backend and the probe's results. */
export async function createProject(folder, ...installArguments) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  cpSync(script('probe.js'), join(folder, 'probe.mjs'));
  writeFileSync(
    join(folder, 'main.mjs'),
    `import * as subseq from 'subseq';
    import { probe } from './probe.mjs';
    probe(subseq).then((results) => console.log(JSON.stringify({ backend: subseq.backend, results })));`,
  );
  await run('npm', ['install', ...installArguments], { cwd: folder });
  return folder;
}

export async function packTarballs(folder) {
  for (const source of ['packages/core', 'packages/subseq', 'native']) {
    await run('pnpm', ['pack', '--pack-destination', folder], { cwd: join(ROOT, source) });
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
