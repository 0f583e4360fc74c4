import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, test } from 'vitest';
import { assertWorksNatively, createProject, packTarballs, runProbe } from './installation.js';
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

test('from the tarballs with no scripts: import, require, the types and the command work', () =>
  assertWorksNatively(project));

test('under an alias, and through a link, require and import keep the addon', async () => {
  const copy = join(scratch, 'aliased');
  cpSync(project, copy, { recursive: true });
  renameSync(join(copy, 'node_modules/subseq'), join(copy, 'node_modules/fuzzy'));
  symlinkSync(join(ROOT, 'packages/subseq'), join(copy, 'node_modules/linked'));
  for (const name of ['fuzzy', 'linked']) {
    const code = `import('${name}').then(({ backend }) => console.log(backend.name, require('${name}').backend.name))`;
    assert.equal((await run('node', ['-e', code], { cwd: copy })).stdout, 'native native\n');
  }
});

test('without pinyin-pro, subseq/pinyin names it', async () => {
  for (const code of ["require('subseq/pinyin')", "import('subseq/pinyin')"])
    assert.match(
      (await run('node', ['-e', code], { cwd: project, statuses: [1] })).stderr,
      /Cannot find .* 'pinyin-pro'/,
    );
});

test('the addon still loads after what a packager does to it', async () => {
  const copy = join(scratch, 'packaged');
  cpSync(project, copy, { recursive: true });
  for (const [program, ...args] of [
    ['objcopy', '--add-section', '.signature=probe.mjs'],
    ['strip', '--strip-all', '--remove-section=.comment'],
    ['truncate', '--size=+4000'],
  ]) {
    const before = readFileSync(join(copy, BINARY));
    await run(program, [...args, BINARY], { cwd: copy });
    assert.ok(!before.equals(readFileSync(join(copy, BINARY))));
    assert.equal((await runProbe(copy, 'node', ['main.mjs'])).name, 'native');
  }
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
    'one byte short': [(copy) => rewrite(join(copy, BINARY), (bytes) => bytes.subarray(0, -1)), /damaged/],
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
