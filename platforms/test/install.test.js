import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, test } from 'vitest';
import { createProject, packTarballs, runProbe } from './installation.js';
import { createScratch, ROOT, run, tool } from './shell.js';

const scratch = createScratch();
const ADDON = 'node_modules/@subseq/native';
const BINARY = `${ADDON}/prebuilds/linux-x64/subseq.glibc.node`;
let tarballs;
let project;

beforeAll(async () => {
  tarballs = await packTarballs(scratch);
  project = await createProject(join(scratch, 'packed'), '--ignore-scripts', ...tarballs);
});

async function assertWorksNatively(cwd) {
  assert.equal((await runProbe(cwd, 'node', ['main.mjs'])).name, 'native');
  const required =
    "[require('subseq').backend.name, require('subseq/text').overlap('ab', 'bc'), require('subseq/sequences').containsInOrder([1], [1])].join()";
  assert.deepEqual(await run('node', ['-p', required], { cwd }), { stdout: 'native,b,true\n', stderr: '' });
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

test('from the tarballs with no scripts: import, require, the types and the command work', () =>
  assertWorksNatively(project));

test('from git: import, require, the types and the command work', async () => {
  await assertWorksNatively(await createProject(join(scratch, 'cloned'), `subseq@git+file://${ROOT}`));
});

test('each package has a README and a licence, and no install script', () => {
  for (const name of ['subseq', '@subseq/core', '@subseq/native']) {
    const has = (file) => existsSync(join(project, 'node_modules', name, file));
    const { scripts = {} } = JSON.parse(readFileSync(join(project, 'node_modules', name, 'package.json')));
    assert.deepEqual(
      Object.keys(scripts).filter((key) => /install|prepare/.test(key)),
      [],
    );
    assert.deepEqual(['README.md', 'LICENSE', 'binding.gyp'].map(has), [true, true, false]);
  }
});

test('publint and attw pass', async () => {
  assert.equal(tarballs.length, 3);
  for (const tarball of tarballs) {
    await run(tool('publint'), ['run', '--strict', tarball]);
    await run(tool('attw'), [tarball]);
  }
});

describe('the results are the same, nothing is printed, and the reason is given, with an addon that is', () => {
  const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path)));
  const faults = {
    omitted: [(copy) => rmSync(join(copy, ADDON), { recursive: true }), /Cannot find module/],
    'not built for this platform': [(copy) => rmSync(join(copy, BINARY)), /No native build/],
    'not a binary': [(copy) => writeFileSync(join(copy, BINARY), 'damaged'), /damaged/],
    'cut short': [(copy) => rewrite(join(copy, BINARY), (bytes) => bytes.subarray(0, bytes.length >> 1)), /damaged/],
    overwritten: [(copy) => rewrite(join(copy, BINARY), (bytes) => bytes.fill(0xcc, 20_000, 200_000)), /damaged/],
    'of another version': [
      (copy) =>
        rewrite(join(copy, 'node_modules/subseq/package.json'), (json) =>
          JSON.stringify({ ...JSON.parse(json), version: '99.0.0' }),
        ),
      /version 99/,
    ],
    barred: [() => {}, /disabled/, '--no-addons'],
  };
  for (const [fault, [cause, reason, ...flags]] of Object.entries(faults)) {
    test(fault, async () => {
      const copy = join(scratch, fault);
      cpSync(project, copy, { recursive: true });
      cause(copy);
      assert.match((await runProbe(copy, 'node', [...flags, 'main.mjs'])).reason, reason);
      await assert.rejects(
        run('node', [...flags, 'main.mjs'], { cwd: copy, env: { SUBSEQ_BACKEND: 'native' } }),
        /SUBSEQ_BACKEND is native, but/,
      );
    });
  }
});
