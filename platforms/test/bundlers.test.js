import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build as buildWithVite } from 'vite';
import { beforeAll, describe, test } from 'vitest';
import { REPORT, visit } from './browser.js';
import { bundle, EXPECTED, installWith, probing, runProbe } from './installation.js';
import { createScratch, writeFiles } from './shell.js';

const scratch = createScratch();
const CURE = /make it external.*subseq\/wasm/;
const ON_WASM = { backend: { name: 'wasm' }, results: EXPECTED };
let project;

beforeAll(async () => {
  project = await installWith(scratch, 'webpack@5.114.1');
  writeFiles(project, {
    'page.mjs': probing('subseq/wasm', REPORT),
    'index.html': '<script type="module" src="page.mjs"></script>',
  });
});

describe('esbuild', () => {
  test('for a browser or an edge runtime, subseq is the core and imports nothing of Node', async () => {
    const everything = ['', '/text', '/sequences', '/spellings'].map((path) => `export * from 'subseq${path}';`);
    for (const options of [
      { platform: 'browser' },
      { platform: 'neutral' },
      { platform: 'node', conditions: ['edge-light'] },
    ]) {
      assert.doesNotMatch(
        await bundle(project, everything.join(''), options),
        /node:|@subseq\/native|\bBuffer\b|\bprocess\./,
      );
    }
  });

  for (const [format, file] of [
    ['esm', 'bundle.mjs'],
    ['cjs', 'bundle.cjs'],
  ]) {
    const runBundle = async (folder, entry, external) => {
      writeFiles(folder, {
        [file]: await bundle(project, `import './${entry}';`, { platform: 'node', format, external }),
      });
      return runProbe(folder, 'node', [file]);
    };

    test(`for Node as ${format}, subseq names the cure, and both cures work`, async () => {
      assert.match((await runBundle(scratch, 'main.mjs', [])).reason, CURE);
      assert.equal((await runBundle(project, 'main.mjs', ['subseq'])).name, 'native');
      assert.equal((await runBundle(scratch, 'wasm.mjs', [])).name, 'wasm');
    });
  }
});

describe('webpack', () => {
  async function pack(entry, path, config) {
    const webpack = createRequire(join(project, 'main.mjs'))('webpack');
    const options = { mode: 'production', context: project, entry, output: { path, filename: 'packed.js' }, ...config };
    const stats = await new Promise((resolve, reject) =>
      webpack(options, (error, done) => (error ? reject(error) : resolve(done))),
    );
    const { errors, warnings } = stats.toJson();
    assert.deepEqual(
      [...errors, ...warnings].map((problem) => problem.message),
      [],
    );
    return path;
  }

  test('for Node it gives no warning, subseq names the cure, and both cures work', async () => {
    const runPacked = async (...args) => runProbe(await pack(...args), 'node', ['packed.js']);
    assert.match((await runPacked('./main.mjs', scratch, { target: 'node' })).reason, CURE);
    assert.equal(
      (await runPacked('./main.mjs', project, { target: 'node', externals: { subseq: 'commonjs subseq' } })).name,
      'native',
    );
    assert.equal((await runPacked('./wasm.mjs', scratch, { target: 'node' })).name, 'wasm');
  });

  test('for a browser, subseq/wasm needs no configuration', async () => {
    // The whole entry is past the size at which webpack starts to give advice.
    writeFiles(await pack('./page.mjs', scratch, { performance: { hints: false } }), {
      'packed.html': '<meta charset="utf-8"><script src="packed.js"></script>',
    });
    assert.deepEqual(await visit(scratch, 'packed.html'), ON_WASM);
  });
});

test('in Vite, subseq/wasm needs no configuration', async () => {
  await buildWithVite({ root: project, configFile: false, logLevel: 'error' });
  assert.deepEqual(await visit(join(project, 'dist'), 'index.html'), ON_WASM);
});
