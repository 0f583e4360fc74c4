// Test runners and frameworks that take globals away, or replace them.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as core from '@subseq/core';
import { beforeAll, test } from 'vitest';
import { bundle, installWith, runProbe } from './installation.js';
import { createScratch, run, writeFiles } from './shell.js';

const scratch = createScratch();
let project;

beforeAll(async () => {
  const packages = ['jest@30.5.2', 'jest-environment-jsdom@30.5.2', 'zone.js@0.16.3', 'bluebird@3.7.2'];
  project = await installWith(
    scratch,
    ...packages,
    'abort-controller@3.0.0',
    'pinyin-pro@3',
    'fast-text-encoding@1.0.6',
  );
});

test('a TextEncoder without encodeInto will do', async () => {
  const polyfill = await bundle(project, "import 'fast-text-encoding';", { format: 'iife' });
  const code = await bundle(project, "export * from 'subseq';", { format: 'iife', globalName: 'subseq' });
  const [encoder, { Finder }] = runInNewContext(
    `var window = globalThis; ${polyfill}; ${code}; [new TextEncoder(), subseq]`,
  );
  assert.equal(encoder.encodeInto, undefined);
  assert.equal(new Finder(['apple']).search('apl')[0].item, 'apple');
});

for (const [environment, backend] of [
  ['node', 'native'],
  ['jsdom', 'typescript'],
]) {
  test(`Jest requires every entry in its ${environment} environment, on ${backend}`, async () => {
    const suite = `const { backend, compile, Finder } = require('subseq');
      test('subseq', async () => {
        expect(backend.name).toBe('${backend}');
        const spellings = [require('subseq/spellings').kana, require('subseq/pinyin').pinyin];
        const finder = new Finder(['Москва', 'don’t', '微信'], { spellings });
        expect(finder.search('мск')[0].ranges).toStrictEqual([[0, 1], [2, 4]]);
        expect((await finder.searchAsync('wx'))[0].item).toBe('微信');
        expect(compile('a').filterLines(new Uint8Array(200).fill(97))).toBeInstanceOf(Uint8Array);
        expect(require('subseq/text').overlap('ab', 'bc')).toBe('b');
        expect(require('subseq/sequences').containsInOrder([1, 2], [2])).toBe(true);
        const wasm = require('subseq/wasm');
        expect([wasm.backend.name, wasm.search('b', ['a', 'b'])[0].index]).toEqual(['wasm', 1]);
      });`;
    // Each file loads the addon anew.
    writeFiles(project, { 'one.test.js': suite, 'other.test.js': suite });
    const { stderr } = await run('npx', ['jest', '--runInBand', `--env=${environment}`], { cwd: project });
    assert.match(stderr, /Tests: +2 passed/);
  });
}

for (const [name, setup] of [
  ['zone.js', "require('zone.js/node');"],
  ['Bluebird', "globalThis.Promise = require('bluebird');"],
]) {
  test(`searchAsync settles once ${name} has replaced Promise`, async () => {
    writeFiles(project, { 'setup.cjs': setup });
    for (const [file, backend] of [
      ['main.mjs', 'native'],
      ['main.mjs', 'typescript'],
      ['wasm.mjs', 'wasm'],
    ]) {
      const env = { SUBSEQ_BACKEND: file === 'main.mjs' ? backend : '' };
      assert.equal((await runProbe(project, 'node', ['-r', './setup.cjs', file], env)).name, backend);
    }
  });
}

for (const entry of ['subseq', 'subseq/wasm']) {
  test(`${entry} searches on a bare engine, and takes the signal of React Native`, async () => {
    const options = { format: 'iife', globalName: 'subseq', platform: 'neutral', conditions: ['react-native'] };
    const code = await bundle(project, `export * from '${entry}';`, options);
    // A new context has the language alone: no TextEncoder, timers or performance.
    const bare = runInNewContext(`delete globalThis.Intl; delete globalThis.WebAssembly; ${code}; subseq`);
    const items = ['Москва', 'don’t', 'a🇫🇷🇩🇪', 'Cafe\u0301', ...Array.from({ length: 300 }, (_, at) => `item ${at}`)];
    const finder = new bare.Finder(items);
    for (const query of ['мск', "don't", '🇩', 'café', 'i 29'])
      assert.equal(JSON.stringify(await finder.searchAsync(query)), JSON.stringify(core.search(query, items)));
    assert.throws(() => bare.isSubsequenceOf('a', 'a', { unit: 'grapheme' }), /needs Intl.Segmenter/);

    const controller = new (createRequire(join(project, 'main.mjs'))('abort-controller').AbortController)();
    assert.equal((await finder.searchAsync('мск', { signal: controller.signal })).length, 1);
    controller.abort();
    await assert.rejects(finder.searchAsync('мск', { signal: controller.signal }), { name: 'AbortError' });
  });
}
