// A Finder, and its items, in the state of real frameworks.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { observable } from 'mobx';
import { Finder, search, searchBox } from 'subseq';
import { synonyms } from 'subseq/spellings';
import { proxy } from 'svelte/internal/client';
import { test } from 'vitest';
import { computed, isReactive, reactive, ref } from 'vue';

// Under Node, Solid exports a build whose stores are plain objects.
const solid = join(dirname(createRequire(import.meta.url).resolve('solid-js/package.json')), 'store/dist/store.js');
const { createStore } = await import(pathToFileURL(solid));

const deeply = (value) =>
  Object(value) === value && !(value instanceof Promise)
    ? new Proxy(value, { get: (target, key) => Reflect.get(target, key) })
    : value;

const HOLDERS = {
  'a Proxy': deeply,
  "Vue's ref": (value) => ref(value).value,
  "Vue's reactive": (value) => reactive({ value }).value,
  MobX: (value) => observable({ value }).value,
  "Solid's store": (value) => createStore({ value })[0].value,
  "Svelte's $state": (value) => proxy({ value }).value,
};

const makeItems = () => [
  { name: 'Open File', tags: new Set(['read']), at: new Date(0) },
  { name: 'Close', tags: new Set(['quit']), at: new Date(1e12) },
];
const options = { ...searchBox, keys: ['name', 'tags', 'at'] };
const indexes = (hits) => hits.map((hit) => hit.index);

for (const [name, hold] of Object.entries(HOLDERS)) {
  test(`every method of a Finder works in ${name}`, async () => {
    const finder = hold(new Finder(makeItems(), options));
    finder.add([{ name: 'Open Folder' }]);
    finder.update(1, { name: 'Reopen' });
    assert.deepEqual([finder.remove(0), finder.size, finder.count('open')], [1, 2, 2]);
    assert.deepEqual(indexes(finder.search('open')), [2, 1]);
    assert.deepEqual(await finder.searchAsync('open'), finder.search('open'));
  });

  test(`items and options may be in ${name}`, () => {
    const [items, held] = [hold(makeItems()), hold({ ...options })];
    for (const query of ['close', 'quit', '2001', 'close'])
      for (const hits of [search(query, items, held), new Finder(items, held).search(query)])
        assert.deepEqual(indexes(hits), [1]);
  });
}

test('Vue makes nothing of the index reactive', () => {
  assert.equal(isReactive(ref(new Finder(makeItems(), options)).value.search('open')[0].item), false);
});

test("a search in Vue's computed follows the items", () => {
  const [items, query] = [reactive(makeItems()), ref('')];
  const found = computed(() => indexes(search(query.value, items, options)));
  for (const typed of ['o', 'op', 'ope', 'open']) {
    query.value = typed;
    assert.equal(found.value[0], 0);
  }
  items[1].tags.add('open');
  assert.deepEqual(found.value.toSorted(), [0, 1]);
  items.shift();
  assert.deepEqual(found.value, [0]);
});

test('synonyms takes a Map of MobX or of another realm', () => {
  for (const map of [observable.map({ big: ['large'] }), runInNewContext("new Map([['big', ['large']]])")])
    assert.deepEqual(synonyms(map).read('big'), ['large']);
});
