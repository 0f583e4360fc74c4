import assert from 'node:assert/strict';
import { keysOf, search } from 'subseq';
import { test } from 'vitest';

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
