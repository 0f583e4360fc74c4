import assert from 'node:assert/strict';
import { beforeAll, describe, test } from 'vitest';
import { BROWSERS, REPORT, visit } from './browser.js';
import { bundle, EXPECTED, EXPECTED_OF_BOX, installWith, probing } from './installation.js';
import { createScratch, writeFiles } from './shell.js';

const scratch = createScratch();
let project;

const IMPORTS = {
  'subseq/wasm': '/node_modules/subseq/dist/wasm/embedded.js',
  '@subseq/core': '/node_modules/@subseq/core/dist/index.js',
  '@subseq/core/internal': '/node_modules/@subseq/core/dist/internal.js',
};

const CHURN = `import { Finder } from 'subseq/wasm';
  const items = Array.from({ length: 200 }, (_, at) => 'item ' + at);
  const kept = new Finder(items);
  let found = 0;
  for (let turn = 0; turn < 10000; turn++) found += new Finder(items).search('i 199').length;
  (${REPORT})([found, kept.search('i 77')[0].item]);`;

beforeAll(async () => {
  project = await installWith(scratch);
  const script = (name) => `<script type="module" src="${name}"></script>`;
  const forBrowser = (code) => bundle(project, code, { platform: 'browser' });
  writeFiles(project, {
    'core.js': await forBrowser(probing('subseq', REPORT)),
    'core.html': script('core.js'),
    'plain.js': probing('subseq/wasm', REPORT),
    'plain.html': `<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>${script('plain.js')}`,
    'bundled.js': await forBrowser(probing('subseq/wasm', REPORT)),
    'worker.html': "<script>new Worker('bundled.js', { type: 'module' });</script>",
    'barred.html': `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">${script('bundled.js')}`,
    'box.js': await forBrowser(
      `import * as box from 'subseq/box'; import { probeBox } from './probe.mjs'; probeBox(box).then(${REPORT});`,
    ),
    'box.html': script('box.js'),
    'churn.js': await forBrowser(CHURN),
    'churn.html': script('churn.js'),
  });
});

for (const browser of Object.keys(BROWSERS)) {
  describe(browser, () => {
    for (const [claim, page, name, reason] of [
      ['subseq is the core', 'core.html', 'typescript', /cannot load an addon/],
      ['subseq/wasm runs from a plain module script', 'plain.html', 'wasm'],
      ['subseq/wasm runs in a worker', 'worker.html', 'wasm'],
      ['subseq/wasm falls back under a Content-Security-Policy', 'barred.html', 'typescript', /CSP|Content.Security/i],
    ]) {
      test(claim, async () => {
        const { backend, results } = await visit(project, page, browser);
        assert.deepEqual([backend.name, results], [name, EXPECTED]);
        if (reason) assert.match(backend.reason, reason);
      });
    }

    test('subseq/box gives what searchBox does in Node', async () => {
      assert.deepEqual(await visit(project, 'box.html', browser), EXPECTED_OF_BOX);
    });

    test('10,000 Finders are made and dropped in one loop, and one that is kept still answers', async () => {
      assert.deepEqual(await visit(project, 'churn.html', browser), [10_000, 'item 77']);
    });
  });
}
