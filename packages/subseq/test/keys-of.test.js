import assert from 'node:assert/strict';
import fc from 'fast-check';
import { keysOf, search } from 'subseq';
import { test } from 'vitest';
import { check } from './generators.js';

test('it gives the paths that can be searched, in the order first seen', () => {
  const items = [
    { id: 1, name: null, author: { name: 'a', born: new Date(0) }, tags: new Set(['x']), run() {}, mixed: 'text' },
    null,
    {
      name: 'b',
      parts: [{ title: 'c' }, [{ page: 2n }]],
      'a.b': true,
      empty: [],
      mixed: { inner: 'd' },
      map: new Map(),
    },
  ];
  const keys = keysOf(items);
  assert.deepEqual(keys, [
    'id',
    'author.name',
    'author.born',
    'tags',
    'mixed',
    'name',
    'parts.title',
    'parts.page',
    'a.b',
    'mixed.inner',
  ]);
  assert.equal(search('d', items, { keys })[0].index, 2);
});

test('texts have none, rows have their columns, and a loop ends', () => {
  const loop = { name: 'a' };
  loop.self = loop;
  loop.list = [loop, loop];
  assert.deepEqual([keysOf(['a', 1]), keysOf([['a', 'b']]), keysOf([loop])], [[], ['0', '1'], ['name']]);
  assert.throws(() => keysOf('abc'), { name: 'TypeError', message: /items must be a list/ });
});

const findsThroughKeys = (items, text) => search(text, items, { keys: keysOf(items), matching: 'substring' });

test('a key reaches its value whatever the other items have there', () => {
  class Row {
    size() {}
  }
  for (const [items, keys, text, index] of [
    [[{ constructor: 'c' }, { z: 'b' }], ['constructor', 'z'], 'c', 0],
    [[{ a: { link: 'x' } }, { a: 'str' }], ['a', 'a.link'], 'x', 0],
    [[{ years: [{ 2020: 'foo' }] }], ['years.2020'], 'foo', 0],
    [[{ author: { name: 'Meta' } }, { author: 'Evan' }], ['author', 'author.name'], 'Evan', 1],
    [[{ a: 'x' }, { a: new Map() }], ['a', 'a.'], 'x', 0],
    [[new Row(), { size: 'big' }], ['size', 'size.'], 'big', 1],
  ]) {
    assert.deepEqual(keysOf(items), keys);
    assert.deepEqual(
      findsThroughKeys(items, text).map((hit) => hit.index),
      [index],
    );
  }
});

test('every value of any data is found through the keys', () => {
  const names = fc.constantFrom('a', 'b', 'a.b', '0', '1', '0.a', '', 'constructor', '__proto__', 'link', 'length');
  const { record, list } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('text', 'text', 'text', null, new Map(), Symbol.iterator, () => {}),
      tie('record'),
      tie('list'),
    ),
    record: fc.array(fc.tuple(names, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
    list: fc.array(tie('value'), { maxLength: 3 }),
  }));
  check(
    fc.property(fc.array(fc.oneof(record, record, list), { maxLength: 4 }), (shapes) => {
      const owners = [];
      const fill = (value, owner) => {
        if (value === 'text') return `<${owners.push(owner) - 1}>`;
        if (Array.isArray(value)) return value.map((each) => fill(each, owner));
        if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
        return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, fill(each, owner)]));
      };
      const items = shapes.map(fill);
      for (const [number, owner] of owners.entries())
        assert.equal(findsThroughKeys(items, `<${number}>`)[0]?.index, owner);
    }),
    1500,
  );
});

test('a getter of a class is a key, and a method or an object is still refused', () => {
  class Person {
    get name() {
      return 'Ada';
    }
    greet() {}
  }
  assert.equal(search('ada', [{ who: new Person() }], { keys: ['who.name'] }).length, 1);
  for (const key of ['who', 'who.greet'])
    assert.throws(() => search('ada', [{ who: new Person() }], { keys: [key] }), TypeError);
});

test('rows that refer to each other are read a few times each, and are not followed back', () => {
  let reads = 0;
  const tags = Array.from({ length: 5 }, (_, at) => ({ name: `tag ${at}`, posts: [] }));
  const posts = [];
  for (let at = 0; at < 200; at++) {
    const title = { enumerable: true, get: () => `post ${at + 0 * reads++}` };
    posts.push(Object.assign(Object.defineProperty({}, 'title', title), { tags: [...tags], previous: posts.at(-1) }));
    for (const tag of tags) tag.posts.push(posts[at]);
  }
  const keys = keysOf(posts);
  assert.deepEqual(keys.slice(0, 3), ['title', 'tags.name', 'previous.title']);
  assert.ok(reads < 20 * posts.length, String(reads));
  assert.ok(keys.length < 20, String(keys));
});
