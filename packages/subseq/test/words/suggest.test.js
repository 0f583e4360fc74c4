import assert from 'node:assert/strict';
import { Finder as FullFinder } from 'subseq';
import { Finder } from 'subseq/box';
import { test } from 'vitest';
import { createWriter } from './writer.js';

const SHOP = [
  'Sony Headphones',
  'SONY HEADPHONES case',
  'Sony Headset',
  'Wireless Mouse',
  'Café crème',
  'PlayStation 5',
];

for (const [query, expected] of [
  ['sony headph', ['Sony Headphones', 'Sony Headset']],
  ['sony head', ['Sony Headphones', 'Sony Headset']],
  ['wirless mose', ['Wireless Mouse']],
  ['cafe cre', ['Café crème']],
  ['plays', ['PlayStation']],
  ['headph -case', ['Headphones -case']],
  ['"sony" headse', ['"sony" Headset']],
  ['banana', []],
  [' ', []],
  [null, []],
]) {
  test(`${query} suggests ${expected.join(', ') || 'nothing'}`, () => {
    assert.deepEqual(new Finder(SHOP).suggest(query), expected);
    assert.deepEqual(new FullFinder(SHOP).suggest(query), expected);
  });
}

test('a word that many items have hides no other', () => {
  const finder = new Finder([...Array.from({ length: 300 }, () => 'apple'), 'dried apricot halves']);
  assert.deepEqual(finder.suggest('ap'), ['apple', 'apricot']);
  assert.deepEqual(finder.suggest('ap', { limit: 1 }), ['apple']);
});

test('each suggestion has a hit among the items that are allowed, and none comes twice', () => {
  const { pick, record, query } = createWriter(5);
  const items = Array.from({ length: 200 }, record);
  const finder = new Finder(items, { keys: Object.keys(items[0]).filter((key) => key !== 'lift') });
  let suggested = 0;
  for (let turn = 0; turn < 600; turn++) {
    const typed = query(pick(items).name, true);
    const ask = pick([{}, { where: (item) => item.name.length % 2 === 0 }, { only: ['name'] }]);
    const all = finder.suggest(typed, ask);
    assert.equal(new Set(all.map((each) => each.toLowerCase())).size, all.length);
    for (const each of all) assert.ok(finder.count(each, { ...ask, typos: 0, terms: 'all' }) > 0, `${typed}: ${each}`);
    suggested += all.length;
  }
  assert.ok(suggested > 300);
});

test('two typed words that one word stands for are suggested once', () => {
  const items = [{ name: 'thumbs down', code: 'thumbsdown' }];
  for (const keys of [
    ['name', 'code'],
    ['code', 'name'],
  ])
    assert.match(new Finder(items, { keys }).suggest('thumbs dwn')[0], /^thumbs ?down$/);
});
