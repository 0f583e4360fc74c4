// What each browser does in its own way. A script that is added to the page plays the visitor.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { BROWSERS, REPORT, visit } from './browser.js';
import { createScratch, ROOT, writeFiles } from './shell.js';

const folder = createScratch();

const HELPERS = `
  const $ = (id) => document.getElementById(id);
  const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const until = async (test) => { for (let left = 200; left > 0 && !test(); left--) await sleep(50); };
  const answered = () => until(() => / of /.test($('status').textContent));
  const rows = () => [...document.querySelectorAll('#hits span')].map((row) => row.textContent);
  const type = (id, value) => Object.assign($(id), { value }).dispatchEvent(new Event('input', { bubbles: true }));
  const press = (key) => $('query').dispatchEvent(new KeyboardEvent('keydown', { key }));
  const report = ${REPORT};`;

const VISITORS = {
  // The listener for `unload` has the page loaded anew, and not kept whole for Back.
  back: `
    addEventListener('unload', () => {});
    if (!sessionStorage.hasLeft) {
      await answered();
      $('use-own').click();
      $('own').focus();
      document.execCommand('insertText', false, 'apple\\nbanana');
      await until(() => rows().length === 2);
      sessionStorage.hasLeft = true;
      await new Promise((resolve) => {
        addEventListener('pageshow', resolve);
        location.assign('away.html');
      });
    }
    await until(() => rows().length === 2);
    report([$('own').value, rows()]);`,
  keys: `
    await answered();
    type('query', 'cat');
    press('ArrowDown');
    press('Enter');
    await answered();
    const isSecondChosen = $('chosen').textContent === '↵ ' + rows()[1];
    type('query', 'dog');
    press('Escape');
    await answered();
    report([isSecondChosen, $('hits').hidden]);`,
  address: `
    await answered();
    let [writes, errors] = [0, 0];
    const replaceState = history.replaceState.bind(history);
    history.replaceState = (...all) => ++writes && replaceState(...all);
    addEventListener('error', () => errors++);
    type('query', 'long '.repeat(200000));
    const lengths = [$('query').value.length, $('code').textContent.length, location.href.length];
    for (let key = 0; key < 250; key++) type('query', 'cat ' + key);
    await until(() => location.hash === '#q=cat+249');
    const { hash } = location;
    history.replaceState = () => { throw new DOMException('too often', 'SecurityError'); };
    await sleep(500);
    type('query', 'banana');
    await answered();
    report({ lengths, writes, errors, hash, first: rows()[0] });`,
};

beforeAll(() => {
  cpSync(join(ROOT, 'packages/playground/dist'), folder, { recursive: true });
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  for (const [name, steps] of Object.entries(VISITORS))
    writeFiles(folder, {
      [`${name}.html`]: page.replace('</body>', () => `<script type="module">${HELPERS}${steps}</script></body>`),
    });
  writeFiles(folder, { 'away.html': '<script>onload = () => setTimeout(() => history.back(), 200);</script>' });
});

describe.each(Object.keys(BROWSERS))('%s', (browser) => {
  test('after Back, the list that is in the box is searched', async () => {
    expect(await visit(folder, 'back.html', browser)).toEqual(['apple\nbanana', ['apple', 'banana']]);
  });

  test('keys that are pressed during a search apply to its hits', async () => {
    expect(await visit(folder, 'keys.html', browser)).toEqual([true, true]);
  });

  test('a huge query is cut, and the address keeps up without being written for each key', async () => {
    const { lengths, writes, ...rest } = await visit(folder, 'address.html', browser);
    expect(Math.max(...lengths)).toBeLessThan(21_000);
    expect(writes).toBeLessThan(100);
    expect(rest).toEqual({ errors: 0, hash: '#q=cat+249', first: 'banana' });
  });
});
