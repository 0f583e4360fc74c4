import { join } from 'node:path';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium } from './browser.js';
import { ROOT, run } from './shell.js';

let server;
let browser;
let page;
let errors;
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const options = () => page.locator('#hits [role=option] span').allTextContents();
const status = () => page.locator('#status').textContent();
const open = async (query = '') => {
  await page.goto(server.resolvedUrls.local[0] + query);
  await eventually(status).toMatch(/ of /);
};
const useOwn = async (text) => {
  await page.getByLabel('Your own').check();
  await page.locator('#own').fill(text);
};

beforeAll(async () => {
  server = await preview({ root: join(ROOT, 'packages/playground'), preview: { host: '127.0.0.1', port: 0 } });
  browser = await launchChromium();
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await open();
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

test('it opens on searchBox and WebAssembly, with the options folded away, and shows the missing words', async () => {
  expect(await page.locator('#backend').textContent()).toBe('Running on WebAssembly with SIMD.');
  expect(await page.locator('[name=mode]').isVisible()).toBe(false);
  await page.keyboard.type('the red haert png');
  await eventually(async () => (await options())[0]).toBe('red heart');
  await eventually(() => page.locator('.missing').first().textContent()).toBe('Missing: the png');
});

test('each hint finds something in its list', async () => {
  for (const list of ['emoji', 'files', 'cities']) {
    await open(`?list=${list}`);
    const hints = (await page.locator('#query').getAttribute('placeholder')).match(/(?<=“).+?(?=”)/g);
    for (const hint of hints) {
      await open(`?${new URLSearchParams({ list, q: hint })}`);
      expect(await options(), hint).not.toEqual([]);
    }
  }
});

test('the keys alone choose a list, a hit and the comparison', async () => {
  for (const key of ['Shift+Tab', 'ArrowRight', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('sao paulo');
  await eventually(() => page.locator('#hits [role=option]').first().locator('mark').allTextContents()).toEqual([
    'São',
    'Paulo',
  ]);
  expect(await status()).toMatch(/^[\d,]+ of 135,233 · [\d.]+ ms$/);

  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  const selected = page.locator('[aria-selected=true]');
  expect(await page.locator('#query').getAttribute('aria-activedescendant')).toBe(await selected.getAttribute('id'));
  expect(await page.locator('#chosen').textContent()).toBe(`↵ ${(await options())[1]}`);
  await page.keyboard.press('Escape');
  expect(await page.locator('#query').getAttribute('aria-expanded')).toBe('false');
  for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
  expect(await page.locator('#peers').isVisible()).toBe(true);
});

test('a slow earlier search does not replace a newer one', async () => {
  await open('?list=cities');
  await page.evaluate(() => {
    const input = document.getElementById('query');
    for (const query of ['a', 'e i', 'zzzzzzqq'])
      Object.assign(input, { value: query }).dispatchEvent(new Event('input'));
  });
  await eventually(status).toMatch(/^0 of/);
  await page.waitForTimeout(500);
  expect(await options()).toEqual([]);
  expect(await page.locator('#empty').isVisible()).toBe(true);
});

test('the other libraries are started only when asked for, and each shows its hits and time', async () => {
  expect(page.workers()).toHaveLength(1);
  await page.getByLabel('Compare with').check();
  for (const [list, query, first] of [
    ['Emoji, as objects', 'pineapple', /^pineapple$/],
    ['File paths', 'openChrome', /openChrome/],
  ]) {
    await page.getByLabel(list).check();
    await page.locator('#query').fill(query);
    for (const name of ['subseq', 'Fuse.js', 'MiniSearch', 'fuzzysort', 'match-sorter']) {
      const card = page.getByRole('region', { name, exact: true });
      await eventually(async () => (await card.locator('li').allTextContents())[0] ?? '').toMatch(first);
      expect(await card.locator('h2').textContent()).toMatch(/\d ms$/);
    }
  }
});

test('the URL brings the search back, and the copied code gives its hits', async () => {
  await page.locator('summary').click();
  await page.getByLabel('numerals').check();
  await page.locator('[name=typos]').selectOption('0');
  await page.locator('#query').fill("2 o'clock");
  await eventually(async () => (await options())[0]).toBe('two o’clock');
  const [url, shown] = [new URL(page.url()), await options()];
  await open(url.search);
  expect(await options()).toEqual(shown);

  await page.getByRole('button', { name: 'Copy' }).click();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const input = `const items = [{ name: 'ten o’clock' }, { name: 'two o’clock' }];\n${code}\nconsole.log(hits.map((hit) => hit.index));`;
  expect((await run('node', ['--input-type=module'], { cwd: join(ROOT, 'platforms'), input })).stdout).toBe('[ 1 ]\n');
  await open('?list=nothing&mode=nothing&spelling=constructor');
  expect(await options()).toHaveLength(20);
});

test('a pasted item that holds HTML stays text, and the options apply', async () => {
  const html = '<img src=x onerror="document.title=1"> & apple';
  await useOwn(`${html}\r\nbanana\n`);
  await page.locator('summary').click();
  await page.getByLabel('Compare with').check();
  await page.locator('[name=mode]').selectOption('plain');
  await page.locator('#query').fill('appel');
  await eventually(status).toMatch(/^0 of 2/);
  await page.locator('[name=typos]').selectOption('1');
  await eventually(options).toEqual([html]);
  await page.locator('#query').press('Enter');
  expect(await page.locator('img').count()).toBe(0);

  await page.locator('[name=mode]').selectOption('fzf');
  await page.locator('[name=case]').selectOption('respect');
  await page.locator('#query').fill('!img !BAN');
  await eventually(options).toEqual(['banana']);
});

test('pasted JSON is searched by its keys, and broken JSON is refused', async () => {
  await useOwn('[{ "title": "Emma", "by": ["Austen"], "meta": {} }, { "title": "Dune", "by": ["Herbert"] }]');
  await page.locator('#query').fill('herbert');
  await eventually(options).toEqual(['Dune']);
  await page.locator('#own').fill('[{ "title": ');
  await eventually(() => page.locator('#empty').textContent()).toMatch(/looks like JSON/);
});

test('spellings and matching can be turned on', async () => {
  await useOwn('微信\n카카오톡\nFirefox\nサボる\nКарты');
  await page.locator('summary').click();
  for (const [query, found, turnOn] of [
    ['weixin', '微信', () => page.getByLabel('pinyin').check()],
    ['ㅋㅋ', '카카오톡', () => page.getByLabel('hangul').check()],
    ['saboru', 'サボる', () => page.getByLabel('romaji').check()],
    ['karti', 'Карты', () => page.getByLabel('cyrillic').check()],
    ['ашку', 'Firefox', () => page.locator('[name=keyboard]').selectOption('ru')],
  ]) {
    await page.locator('#query').fill(query);
    await eventually(status).toMatch(/^0 of 5/);
    await turnOn();
    await eventually(options).toEqual([found]);
  }
  await page.locator('#query').fill('efo');
  await page.locator('[name=matching]').selectOption('words');
  await eventually(status).toMatch(/^0 of 5/);
});

test('a dropped file becomes the list', async () => {
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['\ufeffone\r\ntwo'], 'list.txt'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await eventually(options).toEqual(['one', 'two']);
});

test('it fits a phone, and follows the colour scheme', async () => {
  await open('?list=files&q=json&compare=on');
  await page.locator('summary').click();
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
