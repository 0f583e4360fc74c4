// The recipes that need other packages. Each block that has a file name is written to a project as it stands.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { search } from '@subseq/core';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { launchChromium, REPORT, serve, visit } from './browser.js';
import { installWith } from './installation.js';
import { createScratch, PLAIN_ENV, ROOT, run, writeFiles } from './shell.js';

const scratch = createScratch();
const CITIES = ['Rio de Janeiro', 'Riga', 'Rome'];
const COMMANDS = [
  { title: 'Open <File>', description: 'Choose a document' },
  { title: 'Toggle theme', description: 'Switch between light and darkness' },
];
let project;

beforeAll(async () => {
  const packages = ['cmdk@1.1.1', 'react@19.3.1', 'react-dom@19.3.1', 'comlink@4.4.2', 'esbuild@0.28.2'];
  project = await installWith(scratch, ...packages);
  const blocks = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').matchAll(/^```jsx? (\S+)\n(.*?)^```$/gms);
  writeFiles(project, Object.fromEntries(Array.from(blocks, ([, name, code]) => [name, code])));
});

async function buildPage(code) {
  writeFiles(project, {
    'page.jsx': code,
    'index.html': '<main></main><script type="module" src="page.jsx"></script>',
  });
  await build({ root: project, configFile: false, logLevel: 'error' });
  return join(project, 'dist');
}

test('the palette filters, marks the title when another key matched best, survives a paste, and picks', async () => {
  const server = await serve(
    await buildPage(`import { createRoot } from 'react-dom/client';
      import { Palette } from './palette.jsx';
      const pick = (command) => { document.title = command.title; };
      createRoot(document.querySelector('main')).render(<Palette commands={${JSON.stringify(COMMANDS)}} onPick={pick} />);`),
  );
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`${server.url}index.html`);
    const shown = () => page.getByRole('option').evaluateAll((options) => options.map((option) => option.innerHTML));
    for (const [query, options] of [
      ['', ['Open &lt;File&gt;', 'Toggle theme']],
      ['many words '.repeat(200), []],
      ['document', ['Open &lt;File&gt;']],
      ['darkness tog', ['<mark>Tog</mark>gle theme']],
    ]) {
      await page.getByRole('combobox').fill(query);
      await expect.poll(shown).toEqual(options);
    }
    await page.keyboard.press('Enter');
    await expect.poll(() => page.title()).toBe('Toggle theme');
  } finally {
    await browser.close();
    server.close();
  }
});

test('the worker gives the hits that the page would have found', async () => {
  const folder = await buildPage(`import { createFinder } from './finder.js';
    createFinder(${JSON.stringify(CITIES)}).then((finder) => finder.search('rio janiero')).then(${REPORT});`);
  const hits = await visit(folder, 'index.html');
  assert.equal(hits[0].item, CITIES[0]);
  assert.deepEqual(hits, search('rio janiero', CITIES, { syntax: 'natural' }));
});

test('the bundled server answers on the addon', async () => {
  await run('node', ['build.mjs'], { cwd: project });
  const server = spawn('node', ['dist/server.cjs'], { cwd: project, env: { ...PLAIN_ENV, PORT: '0' } });
  try {
    const [port, backend] = JSON.parse(await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) }));
    const hits = await (await fetch(`http://127.0.0.1:${port}/?q=rio+janiero`)).json();
    assert.deepEqual([backend.name, hits[0].item], ['native', CITIES[0]]);
  } finally {
    server.kill();
  }
});
