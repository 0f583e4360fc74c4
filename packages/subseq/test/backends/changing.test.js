// Lists that change: ids, and adding in slices.
import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Finder, searchBox } from 'subseq';
import { describe, test, vi } from 'vitest';
import { createRandom, makeNames } from '../generators.js';

const namesOf = (hits) => hits.map((hit) => hit.item.name);

for (const [way, ranking, other] of [
  ['letters', {}, searchBox],
  ['words', searchBox, { syntax: 'plain', terms: 'all', minScore: 0 }],
]) {
  const options = { ...ranking, keys: ['name'], id: 'meta.id' };
  const row = (id, name) => ({ meta: { id }, name });

  describe(`ids, by ${way}`, () => {
    test('an item whose id is there replaces that item, and keeps its index', () => {
      const finder = new Finder([row(1, 'ant'), row('1', 'bee'), row(1, 'cat')], options);
      assert.deepEqual(finder.add([row(2, 'dog'), row('1', 'eel'), row(2, 'fox')]), [2, 1, 2]);
      assert.deepEqual(namesOf(finder.search('')), ['cat', 'eel', 'fox']);
      assert.deepEqual([finder.get(1).name, finder.get(3), finder.size], ['cat', undefined, 3]);
      assert.deepEqual([finder.delete(1), finder.delete(1), finder.add([row(1, 'gnu')])], [true, false, [3]]);
    });

    test('what is refused changes nothing', () => {
      const finder = new Finder([row(1, 'ant'), row(2, 'bee')], options);
      assert.throws(() => finder.add([row(1, 'cat'), { name: 'dog' }]), { name: 'TypeError', message: /^id of item/ });
      assert.throws(() => finder.add([row(3, 'cat'), row(4, {})]), TypeError);
      assert.throws(() => finder.update(0, row(2, 'cat')), RangeError);
      assert.deepEqual([namesOf(finder.search('')), finder.get(3)], [['ant', 'bee'], undefined]);
    });

    test('after any edits it is as a Map of its items', async () => {
      const random = createRandom(3);
      const names = makeNames(300);
      const finder = new Finder([], options);
      const model = new Map();
      const put = (item, index) => model.set(item.meta.id, { item, index });
      for (let step = 0; step < 400; step++) {
        const [id, fresh] = [random(60), () => row(random(60), names[random(names.length)])];
        const known = model.get(id);
        const items = Array.from({ length: random(4) }, fresh);
        const choice = random(6);
        if (choice < 3) {
          const indexes = choice > 0 ? finder.add(items) : await finder.addAsync(items);
          for (const [at, item] of items.entries()) {
            assert.equal(indexes[at], model.get(item.meta.id)?.index ?? indexes[at]);
            put(item, indexes[at]);
          }
        } else if (choice === 3) assert.equal(finder.delete(id), model.delete(id));
        else if (choice === 4)
          assert.equal(
            finder.remove((item) => item.meta.id === id),
            +model.delete(id),
          );
        else if (known) {
          const renamed = row(`renamed ${step}`, 'renamed');
          finder.update(known.index, renamed);
          model.delete(id);
          put(renamed, known.index);
        }
        assert.equal(finder.get(id), model.get(id)?.item);
        if (step % 20 > 0) continue;
        const all = [...model.values()].sort((a, b) => a.index - b.index).map(({ item }) => item);
        const rebuilt = new Finder(all, options);
        for (const ask of [{}, other])
          for (const query of ['', 'ka'])
            assert.deepEqual(namesOf(finder.search(query, ask)), namesOf(rebuilt.search(query, ask)));
      }
    });
  });

  describe(`addAsync, by ${way}`, () => {
    const names = makeNames(40_000);

    test('gives what add gives, and lets searches and edits in between', async () => {
      // Each look at the clock takes a millisecond, so that slices end on any machine.
      let now = 0;
      const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
      const finder = new Finder([], ranking);
      const work = finder.addAsync(names);
      await nextTurn();
      const sizeSoFar = finder.size;
      assert.ok(sizeSoFar > 0 && sizeSoFar < names.length);
      assert.equal(finder.count(''), sizeSoFar);
      finder.remove(0);
      const indexes = await work.finally(() => clock.mockRestore());
      const whole = new Finder([], ranking);
      assert.deepEqual(indexes, whole.add(names));
      whole.remove(0);
      for (const query of ['ka le', 'mor'])
        assert.deepEqual(finder.search(query, { limit: 30 }), whole.search(query, { limit: 30 }));
    });

    test('long texts are indexed whole', async () => {
      const texts = Array.from({ length: 40 }, (_, at) => `${'some prose. '.repeat(3000)}zq${at}x`);
      const finder = new Finder([], ranking);
      await finder.addAsync(texts);
      assert.deepEqual(finder.search('zq39x', { limit: 3 }), new Finder(texts, ranking).search('zq39x', { limit: 3 }));
    });

    const failure = new Error('stop');
    for (const [what, next, expected] of [
      ['a refused item', () => ({}), TypeError],
      ['a source that throws', () => assert.fail(failure), failure],
      ['an abort', (controller) => controller.abort(failure), failure],
    ]) {
      for (const isAsync of [false, true]) {
        test(`after ${what}, the items so far stay and the ${isAsync ? 'async ' : ''}source is closed`, async () => {
          const controller = new AbortController();
          let isClosed = false;
          function* source() {
            try {
              yield* ['ant', 'bee'];
              yield next(controller);
              yield 'cat';
            } finally {
              isClosed = true;
            }
          }
          async function* slowly() {
            yield* source();
          }
          const finder = new Finder([], ranking);
          await assert.rejects(finder.addAsync(isAsync ? slowly() : source(), { signal: controller.signal }), expected);
          assert.deepEqual([isClosed, finder.search('').map((hit) => hit.item)], [true, ['ant', 'bee']]);
        });
      }
    }

    test('an item is there as soon as it comes, and an abort does not wait for the next', async () => {
      const stream = new ReadableStream({ start: (controller) => controller.enqueue('ant') });
      const controller = new AbortController();
      const finder = new Finder([], ranking);
      const work = finder.addAsync(stream, { signal: controller.signal });
      await nextTurn();
      assert.equal(finder.count('ant'), 1);
      controller.abort(failure);
      await assert.rejects(work, failure);
    });
  });
}

test('get and delete name the option that they need', () => {
  for (const method of ['get', 'delete']) assert.throws(() => new Finder(['a'])[method]('a'), /option id/);
  assert.throws(() => new Finder([], { id: 1 }), /^TypeError: id must be a dotted path or a function/);
});

test('addAsync rejects wrong arguments', async () => {
  await assert.rejects(new Finder([]).addAsync('abc'), TypeError);
  await assert.rejects(new Finder([]).addAsync([], { singal: 1 }), RangeError);
  await assert.rejects(new Finder([]).addAsync([], { signal: AbortSignal.abort() }), { name: 'AbortError' });
});

describe('a key with no typos', () => {
  const people = [{ name: 'John Smith', email: 'dan@example.com', role: 'manager' }];
  const keys = ['name', { name: 'email', typos: 0 }, { name: 'role', typos: 0 }];
  const finder = new Finder(people, { ...searchBox, keys, terms: 'all' });

  test('forgives no slip and no other form, while the others do', () => {
    const found = ['jhon smith', 'dan@example.com', 'mana', 'dana@example.com', 'managers', 'manger', 'mangaer'].filter(
      (query) => finder.count(query, { only: query.startsWith('j') ? undefined : ['email', 'role'] }) > 0,
    );
    // `manger` is an abbreviation, which is a matter for `matching`.
    assert.deepEqual(found, ['jhon smith', 'dan@example.com', 'mana', 'manger']);
  });

  test('is never ignored by letters', () => {
    for (const ask of [{ syntax: 'natural' }, { syntax: 'plain', typos: 1 }])
      assert.throws(() => finder.search('dana', ask), { name: 'RangeError', message: /email has typos: 0/ });
    assert.equal(finder.count('dan', { syntax: 'plain' }), 1);
    assert.equal(finder.count('jhon', { syntax: 'natural', only: ['name'] }), 1);
  });
});
