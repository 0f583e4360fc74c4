import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Finder, match, search, searchBox } from 'subseq';
import { digraphs, endings } from 'subseq/spellings';
import { test } from 'vitest';
import { check, createRandom, makeNames } from '../generators.js';

test('no query is the empty one', async () => {
  const finder = new Finder(['a', 'b']);
  for (const query of [null, undefined]) {
    for (const hits of [finder.search(query), await finder.searchAsync(query), search(query, ['a', 'b'])])
      assert.deepEqual(hits, finder.search(''));
    assert.deepEqual([finder.count(query), match(query, 'a')], [2, match('', 'a')]);
  }
});

test('a bigint, a URL and a Date are their texts, as an item, under a key and in match', () => {
  for (const [value, text] of [
    [2024, '2024'],
    [2024n, '2024'],
    [new URL('https://example.com/2024'), 'https://example.com/2024'],
    [new Date(Date.UTC(2024, 4, 6)), '2024-05-06T00:00:00.000Z'],
    [runInNewContext('new Date(Date.UTC(2024, 4, 6))'), '2024-05-06T00:00:00.000Z'],
    [new Date(Number.NaN), undefined],
    [null, undefined],
  ]) {
    const found = [
      search('2024', [value])[0],
      search('2024', [{ value }], { keys: ['value'] })[0],
      match('2024', value),
    ];
    assert.deepEqual(
      found.map((each) => each?.text),
      [text, text, text],
    );
  }
  assert.ok(match('1', 12, { where: (item) => item === 12, boost: (item) => item / 12 }));
});

test('a Set is an array, at the end of a path and on the way', () => {
  const item = { tags: new Set(['a', new Set(['b', 'x'])]), parts: new Set([{ id: 'b' }, { id: 'x' }]) };
  const [{ fields }] = search('x', [item], { keys: ['tags', 'parts.id'] });
  assert.deepEqual(
    fields.map(({ key, at }) => [key, at]),
    [
      ['tags', 2],
      ['parts.id', 1],
    ],
  );
  assert.throws(() => search('x', [item, { tags: new Map() }], { keys: ['tags'] }), /tags of item 1 must be .* get /);
});

const names = makeNames(200);

test('search answers for the items and options as they are at the call', () => {
  const steps = fc.array(fc.tuple(fc.nat(19), fc.nat(3)), { minLength: 10, maxLength: 25 });
  check(
    fc.property(steps, fc.nat(), fc.constantFrom(0, 3, 40, 700), fc.boolean(), (list, seed, size, keyed) => {
      const random = createRandom(seed);
      const name = () => names[random(names.length)];
      const make = () => (keyed ? { name: name(), tags: [name()], more: new Set(), at: new Date(0), lift: 1 } : name());
      const items = Array.from({ length: size }, make);
      const outside = { suffix: '', lift: 1 };
      const key = { name: 'extra', get: (item) => item.name + outside.suffix, weight: 1 };
      const options = { limit: 8, spellings: [], boost: (item) => (item.lift ?? 1) * outside.lift };
      if (keyed) options.keys = ['name', 'tags', 'more', 'at', key];
      const any = () => (keyed && items[random(items.length)]) || { tags: [], more: new Set(), at: new Date() };
      const changes = [
        () => items.push(make()),
        () => items.splice(random(items.length), 1),
        () => items.reverse(),
        () => items.splice(random(items.length), 1, make()),
        () => items.splice(0, items.length, ...structuredClone(items)),
        () => Object.assign(any(), { name: 'ka' }),
        () => Object.assign(any(), { lift: 0 }),
        () => any().tags.push('ka'),
        () => any().more.add('ka'),
        () => any().at.setUTCFullYear(2042),
        () => Object.assign(outside, { suffix: name() }),
        () => Object.assign(outside, { lift: random(3) / 2 }),
        () => Object.assign(key, { weight: 1 + random(4), name: name() }),
        () => options.keys?.reverse(),
        () => Object.assign(options, { scheme: ['text', 'path'][random(2)] }),
        () => Object.assign(options, { diacritics: ['ignore', 'respect'][random(2)] }),
        () => Object.assign(options, { matching: ['words', 'subsequence'][random(2)], case: 'smart' }),
        () => Object.assign(options, searchBox),
        () => options.spellings.splice(0, 1, [digraphs, endings][random(2)]),
        () => Object.assign(options, { boost: undefined }),
      ];
      for (const [change, repeats] of list) {
        changes[change]();
        for (let left = repeats; left >= 0; left--) {
          const query = ['ka', 'le/', '42', 'kas'][random(4)];
          const hits = search(query, items, random(2) ? options : { ...options, keys: options.keys?.slice() });
          assert.deepEqual(hits, search(query, [...items], options));
          assert.ok(hits.every((hit) => hit.item === items[hit.index]));
        }
      }
    }),
    20,
  );
});

test('search is right after a getter has thrown, or has searched the same array', () => {
  const items = [{ name: 'a' }, { name: 'b' }];
  let inGetter;
  const keys = [{ name: 'name', get: (item) => (item === items[1] ? inGetter?.() : undefined) ?? item.name }];
  const find = (query) => search(query, items, { keys }).map((hit) => hit.index);
  for (const interrupt of [() => assert.fail('from get'), () => void search('a', items, { keys: ['other'] })]) {
    for (let turn = 0; turn < 3; turn++) find('a');
    items[0].name += 'x';
    inGetter = interrupt;
    try {
      find('a');
    } catch (error) {
      assert.match(error.message, /from get/);
    }
    inGetter = undefined;
    assert.deepEqual(find(items[0].name), [0]);
  }
});

test('a Date with its own toJSON is its text, or else its ISO text', () => {
  const textOf = (toJSON) => search('', [Object.assign(new Date(0), { toJSON })])[0].text;
  assert.deepEqual([() => '1970', () => 0, () => ({}), null].map(textOf), [
    '1970',
    ...Array(3).fill('1970-01-01T00:00:00.000Z'),
  ]);
});

test('an array that holds itself is refused at its first loop', () => {
  let reads = 0;
  const loop = new Proxy([], { get: (target, key) => reads++ >= 0 && target[key] });
  loop.push(loop, loop, loop, loop, loop);
  const items = [{ loop }];
  for (const key of ['loop', 'loop', 'loop', 'loop.name'])
    assert.throws(() => search('a', items, { keys: [key] }), TypeError);
  assert.ok(reads < 1000, String(reads));
});

test('search notices another instance of a spelling, and an array with its own iterator', () => {
  class Swap {
    constructor(to) {
      this.to = to;
    }
    write(points) {
      return [points.map((point) => (point === '*' ? this.to : point))];
    }
  }
  const stars = ['*'];
  for (const to of 'aaab') assert.equal(search(to, stars, { spellings: [new Swap(to)] }).length, 1);

  class Filtered extends Array {
    *[Symbol.iterator]() {
      for (let at = 0; at < this.length; at++) if (this[at] !== this.hidden) yield this[at];
    }
  }
  const items = Filtered.of('a1', 'a2');
  for (items.hidden of ['a1', 'a1', 'a1', 'a2'])
    assert.deepEqual(
      search('a', items).map((hit) => hit.item),
      [...items],
    );
});

test('search reads only the changed item of an array again for its index', () => {
  let written = 0;
  const spellings = [{ write: () => [].slice(written++) }];
  const items = names.slice();
  for (const options of [{ spellings }, { ...searchBox, spellings }]) {
    for (let turn = 0; turn < 3; turn++) search('ka', items, options);
    written = 0;
    items[7] += ' zebra';
    assert.deepEqual([search('zebra', items, options)[0].index, written], [7, 1]);
  }
});

test('search is right on one copy of an array after another, and on the original again', () => {
  const rows = Array.from({ length: 40 }, (_, at) => ({ name: `row ${at}` }));
  for (const options of [{ keys: ['name'] }, { ...searchBox, keys: ['name'] }]) {
    const changed = rows.with(7, { name: 'row 30 again' });
    const shuffled = [rows[0], ...rows.slice(1).reverse()];
    for (const items of [rows, [...rows], [...rows], changed, rows, shuffled, [...shuffled], changed, rows])
      assert.deepEqual(search('row 3', items, options), new Finder(items, options).search('row 3'));
  }
});
