import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Finder, search } from 'subseq';
import { describe, test } from 'vitest';
import { check, createRandom, makeNames, makeQueries } from '../generators.js';

const names = makeNames(20_000);

test('search options in the constructor are defaults, which a search may override', () => {
  const items = names.slice(0, 500);
  const defaults = { syntax: 'natural', limit: 5, offset: 1, ranges: false, where: (item) => item.length > 4 };
  const [bare, finder] = [new Finder(items), new Finder(items, defaults)];
  assert.deepEqual(finder.search('katni'), bare.search('katni', defaults));
  assert.deepEqual(
    finder.search('katni', { limit: 9, offset: undefined }),
    bare.search('katni', { ...defaults, limit: 9 }),
  );
  assert.equal(finder.count('katni'), bare.count('katni', defaults));
});

test('offset pages through the hits, and count ignores it', () => {
  const finder = new Finder(names.slice(0, 3000));
  for (const query of ['', 'ka', 'katin mo']) {
    for (const options of [{}, { typos: 2 }, { where: (item) => item.length % 37 === 0 }]) {
      const all = finder.search(query, options);
      for (const offset of [0, 7, 1e6]) {
        assert.deepEqual(finder.search(query, { ...options, offset, limit: 7 }), all.slice(offset, offset + 7));
        assert.equal(finder.count(query, { ...options, offset }), all.length);
      }
    }
  }
});

test('where is asked about matches only, and about each at most once', () => {
  const finder = new Finder(
    names.map((name, id) => ({ name, id })),
    { keys: ['name'] },
  );
  const all = finder.search('kare');
  const matching = new Set(all.map((hit) => hit.item));
  for (const every of [2, 100, 5000]) {
    const asked = new Set();
    const where = (item) => {
      assert.ok(matching.has(item) && !asked.has(item));
      asked.add(item);
      return item.id % every === 0;
    };
    assert.deepEqual(
      finder.search('kare', { where, limit: 20 }),
      all.filter((hit) => hit.index % every === 0).slice(0, 20),
    );
  }
});

describe('only', () => {
  const records = names.slice(0, 900).map((name, at) => ({ name, tags: names.slice(at + 1, at + 1 + (at % 3)) }));
  const keys = [{ name: 'name', weight: 4 }, 'tags'];

  test('searches as if there were no other keys', () => {
    const finder = new Finder(records, { keys });
    for (const key of keys) {
      const alone = new Finder(records, { keys: [key] });
      for (const [at, query] of ['', '!ka', ...makeQueries(names.slice(0, 900), 30)].entries()) {
        const options = { syntax: ['natural', 'fzf', 'plain'][at % 3], limit: at % 2 ? 5 : undefined };
        assert.deepEqual(finder.search(query, { ...options, only: [key.name ?? key] }), alone.search(query, options));
      }
    }
  });

  test('refuses an unknown name', () => {
    assert.throws(() => search('a', records, { keys, only: ['title'] }), {
      name: 'RangeError',
      message: /name, tags.*"title"/,
    });
  });
});

test('fields say which of an array’s values they are', () => {
  const [hit] = search('x', [{ name: 'x', tags: ['a', '', null, 'x'], parts: [{ id: 'b' }, { id: 'x' }] }], {
    keys: ['name', 'tags', 'parts.id'],
  });
  assert.deepEqual(
    hit.fields.map(({ key, at }) => [key, at]),
    [
      ['name', undefined],
      ['tags', 3],
      ['parts.id', 1],
    ],
  );
});

test('a boolean is searched as its text', () => {
  assert.equal(search('true', [{ done: false }, { done: true }], { keys: ['done'] })[0].index, 1);
});

describe('update and remove', () => {
  test('in any mix give the hits of a new Finder, and a search under way answers for the list as it was', async () => {
    const options = { keys: ['name'], boost: (item) => item.lift };
    const sizes = fc.oneof(fc.nat(3), fc.nat(200), fc.nat(2500));
    const steps = fc.array(fc.tuple(fc.constantFrom('add', 'update', 'update', 'remove', 'search'), sizes), {
      minLength: 5,
      maxLength: 12,
    });
    const asks = [
      ['', { limit: 30 }],
      ['ka', { limit: 10 }],
      ['katni re', { syntax: 'natural', limit: 10 }],
      ['mo', { limit: 5, where: (item) => item.lift === 0 }],
    ];
    await check(
      fc.asyncProperty(fc.constantFrom(0, 40, 17_000), steps, fc.nat(), async (start, list, seed) => {
        const random = createRandom(seed);
        const make = () => ({ name: names[random(names.length)], lift: random(40) / 39 });
        const kept = new Map(Array.from({ length: start }, (_, index) => [index, make()]));
        const finder = new Finder(kept.values(), options);
        let next = start;
        const expect = () => {
          const [fresh, indexes] = [new Finder(kept.values(), options), [...kept.keys()]];
          return asks.map((ask) => fresh.search(...ask).map((hit) => ({ ...hit, index: indexes[hit.index] })));
        };
        const pending = [];
        for (const [action, size] of list) {
          if (action === 'search') pending.push([Promise.all(asks.map((ask) => finder.searchAsync(...ask))), expect()]);
          for (let left = action === 'search' ? 0 : size; left > 0; left--) {
            const [index, item] = [action === 'add' ? next++ : random(next), make()];
            if (action === 'remove') assert.equal(finder.remove(index), Number(kept.delete(index)));
            else if (action === 'add') finder.add([kept.set(index, item).get(index)]);
            else if (kept.has(index)) finder.update(index, kept.set(index, item).get(index));
          }
        }
        assert.equal(finder.size, kept.size);
        assert.deepEqual(
          asks.map((ask) => finder.search(...ask)),
          expect(),
        );
        assert.equal(finder.count('ka'), new Finder(kept.values(), options).count('ka'));
        for (const [found, expected] of pending) assert.deepEqual(await found, expected);
      }),
      15,
    );
  });

  test('an updated item keeps its place among ties', () => {
    const finder = new Finder(['x', 'a', 'a']);
    finder.update(0, 'a');
    assert.deepEqual(
      finder.search('a').map((hit) => hit.index),
      [0, 1, 2],
    );
  });

  test('a failed update changes nothing', () => {
    const finder = new Finder(['a', 'b']);
    finder.remove(1);
    for (const index of [1, 2, -1, 0.5, Number.NaN]) {
      assert.throws(() => finder.update(index, 'c'), RangeError);
      assert.equal(finder.remove(index), 0);
    }
    assert.throws(() => finder.update('0', 'c'), TypeError);
    assert.throws(() => finder.update(0, {}), /pass keys/);
    assert.deepEqual(
      finder.search('').map((hit) => hit.item),
      ['a'],
    );
  });
});
