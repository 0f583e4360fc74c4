import { join } from 'node:path';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium } from './browser.js';
import { ROOT } from './shell.js';

let server;
let browser;
let page;
let errors;
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const options = () => page.locator('#hits [role=option] span').allTextContents();
const status = () => page.locator('#status').textContent();

beforeAll(async () => {
  server = await preview({ root: join(ROOT, 'packages/playground'), preview: { host: '127.0.0.1', port: 0 } });
  browser = await launchChromium();
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  page = await browser.newPage();
  errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(server.resolvedUrls.local[0]);
  await eventually(status).toMatch(/^135,233 of 135,233/);
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

test('typing shows marked hits, and the keys choose one', async () => {
  await page.keyboard.type('sao paulo');
  await eventually(() => page.locator('#hits [role=option]').first().locator('mark').allTextContents()).toEqual([
    'São',
    'Paulo',
  ]);
  expect(await status()).toMatch(/^[\d,]+ of 135,233 · [\d.]+ ms$/);
  expect(await page.locator('#hits small').first().textContent()).toMatch(/^0\.\d{3}$/);

  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  const selected = page.locator('[aria-selected=true]');
  expect(await page.locator('#query').getAttribute('aria-activedescendant')).toBe(await selected.getAttribute('id'));
  expect(await page.locator('#chosen').textContent()).toBe(`↵ ${(await options())[1]}`);
  await page.keyboard.press('Escape');
  expect(await page.locator('#query').getAttribute('aria-expanded')).toBe('false');
});

test('a slow earlier search does not replace a newer one', async () => {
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

test('a pasted item that holds HTML stays text, and the options apply', async () => {
  const html = '<img src=x onerror="document.title=1"> & apple';
  await page.locator('summary').click();
  await page.locator('#list').fill(`${html}\r\nbanana\n`);
  await page.locator('[name=syntax]').selectOption('plain');
  await page.locator('#query').fill('appel');
  await eventually(status).toMatch(/^0 of 2/);
  await page.locator('[name=typos]').selectOption('1');
  await eventually(options).toEqual([html]);
  await page.locator('#query').press('Enter');
  expect(await page.locator('img').count()).toBe(0);

  await page.locator('[name=syntax]').selectOption('fzf');
  await page.locator('[name=case]').selectOption('respect');
  await page.locator('#query').fill('!img !BAN');
  await eventually(options).toEqual(['banana']);
});

test('it runs on WebAssembly, and forgives a typo by default', async () => {
  expect(await page.locator('#backend').textContent()).toBe('Running on WebAssembly with SIMD.');
  await page.keyboard.type('amsterdma');
  await eventually(async () => (await options())[0]).toBe('Amsterdam');
});

test('spellings and matching can be turned on', async () => {
  await page.locator('summary').click();
  await page.locator('#list').fill('微信\n카카오톡\nFirefox');
  for (const [query, found, turnOn] of [
    ['weixin', '微信', () => page.getByLabel('pinyin').check()],
    ['ㅋㅋ', '카카오톡', () => page.getByLabel('hangul').check()],
    ['ашку', 'Firefox', () => page.locator('[name=keyboard]').selectOption('ru')],
  ]) {
    await page.locator('#query').fill(query);
    await eventually(status).toMatch(/^0 of 3/);
    await turnOn();
    await eventually(options).toEqual([found]);
  }
  await page.locator('#query').fill('fox');
  await page.locator('[name=matching]').selectOption('words');
  await eventually(status).toMatch(/^0 of 3/);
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
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
