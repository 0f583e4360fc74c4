// The recipes that need other packages. Each block is written to a project as it stands.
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
let files;

beforeAll(async () => {
  const packages = ['cmdk@1.1.1', 'react@19.3.1', 'react-dom@19.3.1', 'comlink@4.4.2', 'esbuild@0.28.2'];
  const mui = ['@mui/material@9.6.0', '@emotion/react@11', '@emotion/styled@11'];
  const others = ['vue@3.5.48', '@vitejs/plugin-vue@6', '@tanstack/react-table@9.3.1'];
  const types = ['@types/react@19', '@types/node@20'];
  project = await installWith(scratch, ...packages, ...mui, ...others, ...types);
  const blocks = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').matchAll(/^```\w+ ?(\S*)\n(.*?)^```$/gms);
  files = Object.fromEntries(Array.from(blocks, ([, name, code], at) => [name || `example-${at}.mts`, code]));
  writeFiles(project, files);
});

// The oldest runtimes that the docs name have ES2022, and no more.
test('every recipe passes strict TypeScript', async () => {
  const [, script] = /<script.*?>(.*)<\/script>/s.exec(files['BookSearch.vue']);
  const sources = Object.keys(files).map((name) => name.replace(/\.vue$/, '.ts'));
  const compilerOptions = { strict: true, noEmit: true, checkJs: true, skipLibCheck: true, types: ['node'] };
  writeFiles(project, {
    'BookSearch.ts': script,
    'recipes.json': JSON.stringify({
      compilerOptions: { ...compilerOptions, jsx: 'react-jsx', module: 'preserve', target: 'es2022' },
      files: sources,
    }),
  });
  await run(join(ROOT, 'node_modules/.bin/tsc'), ['-p', 'recipes.json'], { cwd: project });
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
    await expect.poll(shown).toEqual(['<mark>The</mark> <mark>Dune</mark>', '&lt;i&gt;<mark>Dune</mark>']);
  });
});

test("MUI's Autocomplete forgives a typo", () =>
  usePage(
    rendering('FilmPicker', 'film-picker', "films={[{ label: 'Alien' }, { label: 'The Godfather' }]}"),
    async (page) => {
      await page.getByRole('combobox').pressSequentially('godfahter');
      await expect.poll(() => page.getByRole('option').allTextContents()).toEqual(['The Godfather']);
    },
  ));

test('the documentation site shows a section with its parents and a marked snippet, as text', () => {
  const filler = 'Nothing to see in this sentence. '.repeat(20);
  const pages = [
    `<h1>Guides</h1><h2>&lt;i&gt;Stores</h2><section><h3 id="redis">Redis</h3>
      <p>${filler}</p><p>Set a &lt;b&gt;<em class="zebra">timeout</em>.</p><p>${filler}</p></section>`,
    `<h1 id="use">Installing</h1><p>How to use the installer.</p><script>zebra()</script>
      <h1 id="faq">Questions</h1><ul><li>How to ask</li><li>how to use the answers</li></ul>`,
  ];
  const code = `import { mountSearch } from './docs-search';
    const input = document.body.appendChild(document.createElement('input'));
    const urls = ${JSON.stringify(pages)}.map((html) => URL.createObjectURL(new Blob([html])));
    window.indexed = mountSearch(input, document.querySelector('main'), urls);`;
  return usePage(code, async (page) => {
    const first = page.locator('a').first();
    await page.locator('input').fill('how to use redis');
    await page.evaluate(() => window.indexed);
    expect(await first.getAttribute('href')).toMatch(/#redis$/);
    await page.locator('input').fill('redis timout');
    expect(await first.locator('mark').allTextContents()).toEqual(['Redis', 'timeout']);
    expect(await first.locator('small').textContent()).toBe('Guides › <i>Stores');
    expect(await first.locator('p').textContent()).toMatch(/^….{1,60}<b>timeout.{1,60}…$/);
    await page.locator('input').fill('"ask how"');
    expect(await first.getAttribute('href')).toMatch(/#faq$/);
    await page.locator('input').fill('zebra');
    expect(await page.locator('a').count()).toBe(0);
  });
});

test('quick-open follows its folder, and puts a recent file first', async () => {
  const files = Array.from({ length: 200 }, (_, at) => [`tree/src/main${at}.ts`, '']);
  writeFiles(project, {
    ...Object.fromEntries(files),
    'tree/docs/my-plain-notes.md': '',
    'use-quick-open.ts': `import assert from 'node:assert/strict';
      import { renameSync, rmSync, writeFileSync } from 'node:fs';
      import { setTimeout } from 'node:timers/promises';
      import { openFolder } from './quick-open';
      const controller = new AbortController();
      const { walked, find } = openFolder('tree', controller.signal);
      const until = async (query, expected) => {
        for (let turn = 0; turn < 500 && String(find(query, [])) !== String(expected); turn++) await setTimeout(20);
        assert.deepEqual(find(query, []), expected);
      };
      assert.equal((await walked).length, 201);
      assert.deepEqual(find('main', ['gone/main.ts', 'docs/my-plain-notes.md']).slice(0, 1), ['docs/my-plain-notes.md']);
      for (const text of ['a', 'b']) writeFileSync('tree/zebra.ts', text);
      await until('zebra', ['zebra.ts']);
      rmSync('tree/zebra.ts');
      await until('zebra', []);
      renameSync('tree/docs', 'tree/pages');
      await until('notes.md', ['pages/my-plain-notes.md']);
      controller.abort();`,
  });
  const flags = ['--bundle', '--platform=node', '--format=esm', '--external:subseq', '--outfile=use-quick-open.mjs'];
  await run(join(project, 'node_modules/.bin/esbuild'), ['use-quick-open.ts', ...flags], { cwd: project });
  await run('node', ['use-quick-open.mjs'], { cwd: project, timeout: 60_000 });
});

test('the table narrows with each word, sorts, follows a changed row, and has counts that add up', () => {
  const people = [
    { id: 'a', name: 'Zoe Smith', born: 1990, team: 'Sales' },
    { id: 'b', name: 'Bob Smithson', born: 1985, team: 'Legal' },
    { id: 'c', name: 'Katherine Jones', born: 1990, team: 'Sales' },
  ];
  const code = `import { createRoot } from 'react-dom/client';
    import { PeopleTable } from './people-table';
    const root = createRoot(document.querySelector('main'));
    window.show = (people) => root.render(<PeopleTable people={people} />);
    show(${JSON.stringify(people)});`;
  return usePage(code, async (page) => {
    const shows = async (names, counts) => {
      await expect.poll(() => page.locator('td:first-child').allTextContents()).toEqual(names);
      expect(await page.locator('output').textContent()).toBe(counts);
    };
    await page.getByLabel('Filter').fill('kathrine');
    await shows(['Katherine Jones'], '1 in all, 1 in Sales');
    await page.getByLabel('Filter').fill('smith');
    await shows(['Zoe Smith', 'Bob Smithson'], '2 in all, 1 in Sales, 1 in Legal');
    await page.getByRole('button', { name: 'name' }).click();
    await shows(['Bob Smithson', 'Zoe Smith'], '2 in all, 1 in Sales, 1 in Legal');
    await page.getByLabel('Filter').fill('smith 1990');
    await shows(['Zoe Smith'], '1 in all, 1 in Sales');
    await page.evaluate((rows) => window.show(rows), people.with(2, { ...people[2], name: 'Katherine Smith' }));
    await shows(['Katherine Smith', 'Zoe Smith'], '2 in all, 2 in Sales');
  });
});

test('the palette filters, marks the title when another key matched best, survives a paste, and opens on the last pick', () => {
  const props = `actions={${JSON.stringify(COMMANDS)}} onPick={(command) => { document.title = command.title; }}`;
  return usePage(rendering('Palette', 'palette', props), async (page) => {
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
    await page.reload();
    await expect.poll(shown).toEqual(['Toggle theme', 'Open &lt;File&gt;']);
  });
});

test('the worker gives the hits that the page would have found', async () => {
  const folder = await buildPage(`import { list } from './list';
    list.add(${JSON.stringify(CITIES)}).then(() => list.search('rio janiero')).then(${REPORT});`);
  const hits = await visit(folder, 'index.html');
  assert.equal(hits[0].item, CITIES[0]);
  assert.deepEqual(hits, search('rio janiero', CITIES, searchBox));
});

test('the bundled server answers on the addon', async () => {
  await run('node', ['build.mjs'], { cwd: project });
  const server = spawn('node', ['dist/server.cjs'], { cwd: project, env: { ...PLAIN_ENV, PORT: '0' } });
  try {
    const [{ port }, backend] = JSON.parse(await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) }));
    const hits = await (await fetch(`http://127.0.0.1:${port}/?q=rio+janiero`)).json();
    assert.deepEqual([backend.name, hits[0].item], ['native', CITIES[0]]);
  } finally {
    server.kill();
  }
});
