import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium } from './browser.js';
import { ROOT, run } from './shell.js';

const LIBRARIES = ['subseq', 'Fuse.js', 'MiniSearch', 'fuzzysort', 'match-sorter'];

let server;
let browser;
let page;
let errors;
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const options = () => page.locator('#hits [role=option] span').allTextContents();
const status = () => page.locator('#status').textContent();
const note = () => page.locator('#empty').textContent();
const card = (name) => page.getByRole('region', { name, exact: true });
const visit = async (fragment = '') => {
  await page.goto('about:blank');
  await page.goto(server.resolvedUrls.local[0] + fragment);
};
const open = async (fragment) => {
  await visit(fragment);
  await eventually(status).toMatch(/ of /);
};
/** Workers then spin for ever on the query `hang`, and for a second on one that ends in a space. */
const slowWorkers = () =>
  page.route(/worker-.*\.js$/, async (route) => {
    const spin = `addEventListener('message', ({ data: { query } }) => {
      for (const until = Date.now() + (query === 'hang' ? Infinity : query.endsWith(' ') ? 1000 : 0); Date.now() < until; );
    });`;
    const response = await route.fetch();
    await route.fulfill({ response, body: spin + (await response.text()) });
  });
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

test('it opens by words, with the options folded away, and shows the missing words', async () => {
  expect(await page.locator('#backend').textContent()).toBe('Ranked by words, in TypeScript.');
  expect(await page.locator('[name=syntax]').isVisible()).toBe(false);
  await page.keyboard.type('the red haert png');
  await eventually(async () => (await options())[0]).toBe('red heart');
  await eventually(() => page.locator('.missing').first().textContent()).toBe('Missing: the png');
});

test('the switch ranks by letters, on WebAssembly', async () => {
  await page.getByLabel('Letters, as').check();
  await eventually(() => page.locator('#backend').textContent()).toBe('Ranked by letters, on WebAssembly with SIMD.');
  expect(await page.locator('#code').textContent()).toContain("'subseq/wasm'");
  expect(await page.locator('#operators').isVisible()).toBe(false);
});

test.each(['emoji', 'manual', 'files', 'cities'])('each hint for %s finds something', async (list) => {
  for (const by of ['words', 'letters']) {
    await open(`#list=${list}&by=${by}`);
    const hints = (await page.locator('.hint:visible').allTextContents()).join().match(/(?<=‘).+?(?=’)/g);
    for (const hint of hints) {
      await page.locator('#query').fill(hint);
      await eventually(status).toMatch(/ of /);
      expect(await options(), `${hint}, by ${by}`).not.toEqual([]);
    }
  }
});

test('prose is shown as a snippet, a city with its country, and an emoji is found by itself', async () => {
  await open('#list=manual&q=graphemes');
  const snippets = await page.locator('#hits q').allTextContents();
  expect(Math.max(...snippets.map((text) => text.length))).toBeLessThanOrEqual(160);
  expect(await page.locator('#hits q mark').first().textContent()).toMatch(/^grapheme/i);
  await open('#list=cities&q=london');
  expect((await page.locator('#hits em').allTextContents()).slice(0, 2)).toEqual(['United Kingdom', 'Canada']);
  await open('#q=😀');
  expect((await options())[0]).toBe('grinning face');
});

test('the keys alone choose a list, a hit and the comparison', async () => {
  for (const key of ['Shift+Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('sao paulo');
  await eventually(() => page.locator('#hits [role=option]').first().locator('mark').allTextContents()).toEqual([
    'São',
    'Paulo',
  ]);
  await eventually(status).toMatch(/^[\d,]+ of 135,233 · [\d.]+ ms$/);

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
  await open('#list=cities');
  await page.evaluate(() => {
    const input = document.getElementById('query');
    for (const query of ['a', 'e i', 'zzzzzzqq'])
      Object.assign(input, { value: query }).dispatchEvent(new Event('input', { bubbles: true }));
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
    for (const name of LIBRARIES) {
      await eventually(async () => (await card(name).locator('li').allTextContents())[0] ?? '').toMatch(first);
      expect(await card(name).locator('h2').textContent()).toMatch(/\d ms$/);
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
  await open(url.hash);
  expect(await options()).toEqual(shown);

  await page.getByRole('button', { name: 'Copy' }).click();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const input = `const items = [{ name: 'ten o’clock' }, { name: 'two o’clock' }];\n${code}\nconsole.log(hits[0].index);`;
  expect((await run('node', ['--input-type=module'], { cwd: join(ROOT, 'platforms'), input })).stdout).toBe('1\n');
  await open('#list=nothing&by=nothing&spelling=constructor');
  expect(await options()).toHaveLength(20);
});

test('a pasted item that holds HTML stays text, and the options apply', async () => {
  const html = '<img src=x onerror="document.title=1"> & apple';
  await useOwn(`${html}\r\nbanana\n`);
  await page.locator('summary').click();
  await page.getByLabel('Compare with').check();
  await page.getByLabel('Letters, as').check();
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

test('pasted JSON is searched by all its keys, under a title that can be chosen', async () => {
  await useOwn(
    '{ "items": [{ "id": 1, "name": "Emma", "by": { "last": "Austen" } }, { "id": 2, "name": "Dune", "by": { "last": "Herbert" } }] }',
  );
  await page.locator('#query').fill('herbert');
  await eventually(options).toEqual(['Dune']);
  expect(await page.locator('#keys').textContent()).toBe('Items of “items”. Keys: id, name, by.last.');
  await page.locator('#title').selectOption('by.last');
  await eventually(options).toEqual(['Herbert']);
  await page.locator('#own').fill('{"who":"Frank Herbert"}\n{"who":"Jane Austen"}');
  await eventually(options).toEqual(['Frank Herbert']);
});

test('a list that cannot be read, or is empty, says so and leaves no hits', async () => {
  await page.getByLabel('Compare with').check();
  for (const [text, said] of [
    ['[{ "title": ', /looks like JSON/],
    ['{ "title": "Emma" }', /holds no array/],
    ['', /list is empty/],
  ]) {
    await useOwn('apple');
    await eventually(options).toEqual(['apple']);
    await useOwn(text);
    await eventually(note).toMatch(said);
    expect(await page.locator('#hits [role=option], #peers li').count()).toBe(0);
  }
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

test('a dropped file is named, and stays the list until it is removed', async () => {
  await useOwn('typed');
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['\ufeffone\r\ntwo'], 'list.txt'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await eventually(options).toEqual(['one', 'two']);
  await page.getByLabel('File paths').check();
  await page.getByLabel('Your own').check();
  await eventually(options).toEqual(['one', 'two']);
  expect(await page.locator('#file-name').textContent()).toBe('list.txt');
  expect(await page.locator('#own').isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Remove file' }).click();
  await eventually(options).toEqual(['typed']);
});

test.each(['latin1', 'utf8', 'utf16le'])('a file in %s can be picked', async (encoding) => {
  await page.getByLabel('Your own').check();
  const buffer = Buffer.from(`${encoding === 'utf16le' ? '\ufeff' : ''}Zürich\nBern`, encoding);
  await page.getByLabel('choose a file').setInputFiles({ name: 'cities.txt', mimeType: 'text/plain', buffer });
  await eventually(options).toEqual(['Zürich', 'Bern']);
});

test('whatever waits says so, and a search that hangs is stopped for the next', async () => {
  await slowWorkers();
  await open('#q=pineapple&compare=on');
  await eventually(() => card('Fuse.js').locator('li').count()).toBeGreaterThan(0);
  await page.locator('#query').fill('hang');
  expect(await status()).toBe('Searching…');
  expect(await page.locator('#hits').getAttribute('aria-busy')).toBe('true');
  expect(await card('Fuse.js').textContent()).toBe('Fuse.jsSearching…');
  await page.locator('#query').fill('banana');
  for (const name of ['subseq', 'Fuse.js'])
    await eventually(async () => (await card(name).locator('li').allTextContents())[0]).toBe('banana');
  await eventually(() => page.workers().length).toBe(5);
});

test('Enter waits for the hits of what is in the box, and the choice goes with the next query', async () => {
  const choice = () => page.locator('#chosen').textContent();
  await slowWorkers();
  await open('#q=banana');
  await page.locator('#query').fill('pinapple ');
  await page.keyboard.press('Enter');
  await eventually(choice).toBe('↵ pineapple');
  await page.locator('#query').fill('cat ');
  await page.keyboard.press('Enter');
  await page.locator('#query').fill('dog');
  await eventually(async () => (await options())[0]).toBe('dog');
  expect(await choice()).toBe('');
});

test('a list that is slow to come shows no old hits, and one that fails can be tried again', async () => {
  const asked = new Promise((resolve) => page.route('**/files.json', resolve, { times: 1 }));
  await page.getByLabel('File paths').check();
  expect([await options(), await note()]).toEqual([[], 'Loading…']);
  await (await asked).abort();
  await eventually(note).toMatch(/could not be downloaded/);
  await page.getByRole('button', { name: 'Try again' }).click();
  await eventually(status).toMatch(/ of /);
});

test('a worker that fails to download says so, and the next key tries again', async () => {
  await page.route(/worker-.*\.js$/, (route) => route.abort(), { times: 1 });
  await visit();
  await eventually(note).toBe('subseq could not be downloaded.');
  await page.locator('#query').fill('banana');
  await eventually(async () => (await options())[0]).toBe('banana');
});

test('an edit that fires an event for each line is read once', async () => {
  await useOwn('old');
  await eventually(options).toEqual(['old']);
  await page.locator('#own').evaluate((box) => {
    const text = Array.from({ length: 30_000 }, (_, at) => `line ${at}`).join('\n');
    window.reads = 0;
    Object.defineProperty(box, 'value', { get: () => ++window.reads && text });
    for (let line = 0; line < 30_000; line++) box.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await eventually(status).toMatch(/of 30,000/);
  expect(await page.evaluate(() => window.reads)).toBe(1);
});

test('a long paste replaces what is selected, without the slow editing of the browser', async () => {
  await useOwn('old');
  await page.evaluate(() => {
    addEventListener('beforeinput', () => Object.assign(document, { title: 'edited' }));
    return navigator.clipboard.writeText(Array.from({ length: 30_000 }, (_, at) => `line ${at}`).join('\n'));
  });
  for (const key of ['Control+A', 'Control+V']) await page.keyboard.press(key);
  await eventually(status).toMatch(/of 30,000/);
  expect([(await options())[0], await page.title()]).toEqual(['line 0', 'subseq playground']);
});

const cardsShow = async (check) => {
  for (const name of LIBRARIES) await check(() => card(name).locator('li').allTextContents());
};

test('the country that a city shows is searched, by every library', async () => {
  const places = () => page.locator('#hits [role=option] em:first-of-type').allTextContents();
  await open('#list=cities&q=london canada');
  expect([(await options())[0], (await places())[0]]).toEqual(['London', 'Canada']);
  await open('#list=cities&q=paris -france');
  expect((await options())[0]).toBe('Paris');
  expect(await places()).not.toContain('France');
  await open('#list=cities&q=liechtenstein&compare=on');
  await cardsShow((read) => eventually(async () => (await read()).join()).toMatch(/ · Liechtenstein/));
  await page.locator('#query').fill('london');
  await cardsShow(async (read) => {
    await eventually(async () => (await read())[0]).toMatch(/^London · \w/);
    expect(new Set(await read()).size).toBe(5);
  });
});

test('every library is given the same texts, and its rows are never blank or alike', async () => {
  await page.getByLabel('Compare with').check();
  for (const [items, queries] of [
    [
      [
        { name: 'one', 'a.b': { c: 'walrus' } },
        { name: 'two', '': 'badger', tags: [{ id: 'heron' }, { id: 'otter' }] },
      ],
      { walrus: /^one$/, badger: /^two$/, otter: /^two$/ },
    ],
    [
      [
        ['first', 'walrus'],
        ['second', 'otter'],
      ],
      { otter: /^second$/ },
    ],
    [[{ name: 'named' }, { note: 'walrus' }], { walrus: /^walrus$/ }],
  ]) {
    await useOwn(JSON.stringify(items));
    for (const [query, label] of Object.entries(queries)) {
      await page.locator('#query').fill(query);
      await cardsShow((read) => eventually(async () => `${(await read())[0]}`).toMatch(label));
      expect((await options())[0]).toMatch(label);
    }
  }
  await useOwn(
    JSON.stringify([
      { name: 'walrus', age: 1 },
      { name: 'walrus', age: 2 },
      { name: 'walrus', age: 2 },
    ]),
  );
  const labels = ['walrus · 1', 'walrus · 2 (item 2)', 'walrus · 2 (item 3)'];
  await cardsShow((read) => eventually(async () => (await read()).sort()).toEqual(labels));
});

test.each([
  ['{"u1":{"name":"Ada","skills":["math","verse","looms"]},"u2":{"name":"Alan","skills":[]}}', ['Ada', 'Alan']],
  ['{"total":2,"users":{"u1":{"name":"Ada"},"u2":null,"u3":{"name":"Alan"}},"tags":["a"]}', ['Ada', 'Alan']],
  ['{"meta":{"page":1},"data":{"rows":["Ada","Alan"]}}', ['Ada', 'Alan']],
  ['{"en":"English","fr":"French"}', ['English', 'French']],
])('the items of %s are found', async (json, items) => {
  await useOwn(json);
  await eventually(options).toEqual(items);
});

test('a file that is not text is refused by name, and a log in colour is not', async () => {
  await page.getByLabel('Your own').check();
  const pick = (name, buffer) => page.getByLabel('choose a file').setInputFiles({ name, mimeType: '', buffer });
  for (const [name, buffer] of [
    ['page.png', await page.screenshot()],
    ['list.gz', gzipSync('one\ntwo')],
    ['noise', Buffer.from(Array.from({ length: 999 }, (_, at) => 1 + ((at * at) % 251)))],
    ['paper.pdf', Buffer.from('%PDF-1.4\n1 0 obj')],
  ]) {
    await pick(name, buffer);
    await eventually(note).toContain(`${name} is not text`);
    expect(await page.locator('#copy').isDisabled()).toBe(true);
  }
  await pick('log', Buffer.from('\x1b[1mone\x1b[m\n\ttwo'));
  await eventually(status).toMatch(/^2 of 2/);
});

test('keys that are pressed during a search apply to its hits', async () => {
  await slowWorkers();
  await open('#q=banana');
  await page.locator('#query').fill('cat ');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await eventually(status).toMatch(/ of /);
  expect(await page.locator('#chosen').textContent()).toBe(`↵ ${(await options())[1]}`);
  await page.locator('#query').fill('dgo ');
  for (const key of ['Enter', 'Escape']) await page.keyboard.press(key);
  await eventually(status).toMatch(/ of /);
  expect(await page.locator('#hits, #suggestions button').filter({ visible: true }).count()).toBe(0);
  expect(await page.locator('#chosen').textContent()).toBe('');
  await page.keyboard.press('ArrowDown');
  expect(await page.locator('#hits').isVisible()).toBe(true);
});

test('a suggestion is taken by keyboard or by touch', async () => {
  const first = () => page.locator('#suggestions button').first();
  await page.keyboard.type('pinaple');
  await eventually(() => first().textContent()).toBe('pineapple');
  await eventually(status).toMatch(/ of /);
  for (const key of ['Tab', 'Enter', 's']) await page.keyboard.press(key);
  expect(await page.locator('#query').inputValue()).toBe('pineapples');
  await page.close();
  page = await browser.newPage({ hasTouch: true, viewport: { width: 320, height: 640 } });
  await open('#q=red haert');
  await first().tap();
  expect(await page.locator('#query').inputValue()).toBe('red heart');
  await eventually(async () => (await options())[0]).toBe('red heart');
});

test('the hints name the keys that there are, and are true of a minus', async () => {
  expect(await page.locator('#operators').innerText()).toContain('one of name, codes, tags, emoji.');
  await open('#list=files&q=minisearch -dist');
  expect(await page.locator('#operators').innerText()).not.toContain('key:');
  expect((await options()).filter((path) => !path.startsWith('minisearch/') || path.includes('/dist/'))).toEqual([]);
  await useOwn('ls -la\nla la');
  await page.locator('#query').fill('-la');
  await eventually(options).toEqual(['ls -la']);
});

test('an emoji is found first by the code that people know it by', async () => {
  for (const [query, name] of Object.entries({ heart: 'red heart', tada: 'party popper', poop: 'pile of poo' })) {
    await page.locator('#query').fill(query);
    await eventually(async () => (await options())[0]).toBe(name);
  }
});

test('Copy does not claim what the browser refused', async () => {
  await page.evaluate(() => Object.assign(navigator.clipboard, { writeText: () => Promise.reject(new Error()) }));
  await page.locator('#copy').click();
  await eventually(() => page.locator('#copy').textContent()).toMatch(/^Not copied/);
});

test('a very long query survives a reload', async () => {
  await page.locator('#query').fill('é'.repeat(20_000));
  expect((await page.reload()).ok()).toBe(true);
  await eventually(() => page.locator('#query').inputValue()).toHaveLength(20_000);
});

test('on a phone the hints are whole, and no word is broken', async () => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open('#q=the smiling face with heart eyes emoji png');
  const broken = await page.evaluate(() => {
    const walker = document.createTreeWalker(document.getElementById('hits'), NodeFilter.SHOW_TEXT);
    const words = [];
    while (walker.nextNode())
      for (const { 0: word, index } of walker.currentNode.data.matchAll(/\w+/g)) {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + word.length);
        if (range.getClientRects().length > 1) words.push(word);
      }
    return words;
  });
  expect(await page.locator('.missing').count()).toBeGreaterThan(0);
  expect(broken).toEqual([]);
  expect(await page.locator('#hint').evaluate((hint) => hint.scrollWidth - hint.clientWidth)).toBe(0);
});

test('it fits a phone, and follows the colour scheme', async () => {
  await open('#list=files&q=json&compare=on');
  await page.locator('summary').click();
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
