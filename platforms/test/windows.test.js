// Built by mingw-w64, and run under Wine.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, test } from 'vitest';
import { createProject, EXPECTED, packTarballs } from './installation.js';
import { createScratch, fetchNode, ROOT, run, writeFiles } from './shell.js';

const OUT = join(ROOT, 'native/node_modules/.cache/sanitized');
const ADDON = join(OUT, 'windows/build/Release/subseq.node');
const scratch = createScratch();
const env = { WINEPREFIX: join(scratch, 'wine'), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };
let project;

const fetchNodeExe = async (context) => join(await fetchNode(context, 'win-64', '20.20'), 'node.exe');

/** Wine makes nothing of a socket, which is what Node gives a child for a pipe. So the output goes through a file. */
async function runOnWine(args, input = '') {
  writeFiles(scratch, { input });
  const options = { cwd: project, env: { ...env, FOLDER: scratch } };
  await run(
    'sh',
    ['-c', 'wine "$@" <"$FOLDER/input" >"$FOLDER/output" 2>&1 || (cat "$FOLDER/output"; false)', 'sh', ...args],
    options,
  );
  return readFileSync(join(scratch, 'output'), 'utf8');
}

beforeAll(async () => {
  const targets = [join(OUT, 'replay.exe'), join(OUT, 'threads.exe'), ADDON];
  await run('make', ['-C', 'native/test', `-j${availableParallelism()}`, `OUT=${OUT}`, ...targets]);
  project = await createProject(join(scratch, 'project'), ...(await packTarballs(scratch)));
  writeFiles(project, { 'node_modules/@subseq/native/prebuilds/win32-x64/subseq.node': readFileSync(ADDON) });
  await runOnWine(['winecfg', '-v', 'win10']);
});

afterAll(() => run('wineserver', ['-k'], { env, statuses: [0, 1] }));

test('every instruction set agrees with the scalar one', async () => {
  assert.match(await runOnWine([join(OUT, 'replay.exe')]), /^3000 inputs gave the same on [2-4] /);
});

test('threads do not change the result', async () => {
  assert.match(await runOnWine([join(OUT, 'threads.exe')]), /^[1-9]\d* numbers/);
});

test('Node for Windows gives the same results on the addon, and on WebAssembly', async (context) => {
  const node = await fetchNodeExe(context);
  for (const [file, name] of [
    ['main.mjs', 'native'],
    ['wasm.mjs', 'wasm'],
  ]) {
    const { backend, results } = JSON.parse(await runOnWine([node, file]));
    assert.deepEqual([backend.name, results], [name, EXPECTED]);
  }
});

test('the command reads standard input, and a file as Notepad saves it', async (context) => {
  const command = [await fetchNodeExe(context), 'node_modules\\subseq\\bin\\subseq.cjs'];
  assert.match(await runOnWine([...command, '-V']), /\(native: /);
  assert.equal(await runOnWine([...command, '-p', 'src/a'], 'b\r\nsrc\\a.ts\r\n'), 'src\\a.ts\n');
  writeFiles(project, { 'lists/list.txt': Buffer.from('\ufeffCafé\r\nTea\r\n', 'utf16le') });
  assert.equal(await runOnWine([...command, 'cafe', 'lists\\list.txt']), 'Café\n');
});
