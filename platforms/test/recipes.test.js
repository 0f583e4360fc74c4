// The recipes that need other packages. Each block that has a file name is written to a project as it stands.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { search, searchBox } from '@subseq/core';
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
  const mui = ['@mui/material@9.6.0', '@emotion/react@11', '@emotion/styled@11'];
  const others = ['vue@3.5.48', '@vitejs/plugin-vue@6', '@tanstack/react-table@9.3.1'];
  project = await installWith(scratch, ...packages, ...mui, ...others);
  const blocks = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').matchAll(/^```(?:jsx?|vue) (\S+)\n(.*?)^```$/gms);
  writeFiles(project, Object.fromEntries(Array.from(blocks, ([, name, code]) => [name, code])));
});

async function buildPage(code) {
  writeFiles(project, {
    'page.jsx': code,
    'index.html': '<main></main><script type="module" src="page.jsx"></script>',
  });
  const { default: vue } = await import(createRequire(join(project, 'main.mjs')).resolve('@vitejs/plugin-vue'));
  await build({ root: project, configFile: false, logLevel: 'error', plugins: [vue()] });
  return join(project, 'dist');
}

async function usePage(code, use) {
  const server = await serve(await buildPage(code));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`${server.url}index.html`);
    await use(page);
  } finally {
    await browser.close();
    server.close();
  }
}

const rendering = (name, file, props) => `import { createRoot } from 'react-dom/client';
  import { ${name} } from './${file}';
  createRoot(document.querySelector('main')).render(<${name} ${props} />);`;

test('the Vue component marks its hits, and follows its list', () => {
  const code = `import { createApp, h, reactive } from 'vue';
    import BookSearch from './BookSearch.vue';
    window.books = reactive([{ title: 'Emma' }, { title: '<i>Dune' }]);
    createApp(() => h(BookSearch, { books })).mount('main');`;
  return usePage(code, async (page) => {
    const shown = () => page.locator('li').evaluateAll((rows) => rows.map((row) => row.innerHTML));
    await page.getByLabel('Search').pressSequentially('the dune');
    await expect.poll(shown).toEqual(['&lt;i&gt;<mark>Dune</mark>']);
    await page.evaluate(() => Object.assign(window.books[0], { title: 'The Dune' }).title);
    await expect.poll(shown).toEqual(['<mark>The</mark> <mark>Dune</mark>']);
  });
});

test("MUI's Autocomplete forgives a typo", () =>
  usePage(
    rendering('FilmPicker', 'film-picker.jsx', "films={[{ label: 'Alien' }, { label: 'The Godfather' }]}"),
    async (page) => {
      await page.getByRole('combobox').pressSequentially('godfahter');
      await expect.poll(() => page.getByRole('option').allTextContents()).toEqual(['The Godfather']);
    },
  ));

test("TanStack Table's filter takes texts and numbers", () => {
  const people = "people={[{ name: 'Grace', born: 1906 }, { name: 'Katherine', born: 1918 }, { name: null }]}";
  return usePage(rendering('PeopleTable', 'people-table.jsx', people), async (page) => {
    for (const [query, names] of [
      ['kathrine', ['Katherine']],
      ['1906', ['Grace']],
      ['', ['Grace', 'Katherine', '']],
    ]) {
      await page.getByLabel('Filter').fill(query);
      await expect.poll(() => page.locator('li').allTextContents()).toEqual(names);
    }
  });
});

test('the palette filters, marks the title when another key matched best, survives a paste, and picks', () => {
  const props = `commands={${JSON.stringify(COMMANDS)}} onPick={(command) => { document.title = command.title; }}`;
  return usePage(rendering('Palette', 'palette.jsx', props), async (page) => {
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
  });
});

test('the worker gives the hits that the page would have found', async () => {
  const folder = await buildPage(`import { createFinder } from './finder.js';
    createFinder(${JSON.stringify(CITIES)}).then((finder) => finder.search('rio janiero')).then(${REPORT});`);
  const hits = await visit(folder, 'index.html');
  assert.equal(hits[0].item, CITIES[0]);
  assert.deepEqual(hits, search('rio janiero', CITIES, searchBox));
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
