// What must hold of `minScore: 'auto'` by letters, on any list.
import assert from 'node:assert/strict';
import * as core from '@subseq/core';
import { match } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { cyrillic, digraphs, endings, keyboard, numerals, romaji, synonyms } from 'subseq/spellings';
import { test } from 'vitest';
import { EveryFinder } from './backends.js';
import { makeNames, makeQueries, makeWordQueries } from './generators.js';

const names = makeNames(700);
const records = names.map((name, at) => ({ name, tags: names.slice(at + 1, at + 1 + (at % 3)), lift: (at % 7) / 6 }));
const keys = [{ name: 'name', weight: 3 }, 'tags'];
const spellings = [keyboard('ru'), digraphs, pinyin, synonyms({ ka: ['mo', 'tin sa'], sa: ['ka'] })];
const NATURAL = { syntax: 'natural', minScore: 'auto' };
const ASKS = [
  NATURAL,
  { minScore: 'auto', typos: 1 },
  { ...NATURAL, typos: 0 },
  { minScore: 'auto', syntax: 'fzf' },
  { minScore: 'auto' },
];

for (const [turn, [items, finderOptions]] of [
  [names, {}],
  [names, { scheme: 'path', case: 'smart' }],
  [names, { matching: 'words' }],
  [records, { keys, boost: (record) => record.lift, scheme: 'path' }],
  [records, { matching: 'substring', keys: ['name', { name: 'tags', matching: 'words' }] }],
  [records, { keys, spellings }],
  [names, { spellings: [numerals, endings, romaji, cyrillic] }],
].entries()) {
  test(`every call agrees with the core's full list, made with no index, for ${JSON.stringify(finderOptions)}`, async () => {
    const finder = new EveryFinder(
      items.map((item, at) => (at % 50 ? item : items[0])),
      finderOptions,
    );
    for (let at = 0; at < items.length; at += 50) finder.update(at, items[at]);
    for (const [at, query] of [...makeWordQueries(names, 30, turn), ...makeQueries(names, 20, turn)].entries()) {
      const where = at % 4 === 1 ? (item) => (item.name ?? item).length % [2, 23][(at >> 2) % 2] === 1 : undefined;
      const options = { ...ASKS[at % 5], where, only: finderOptions.keys && at % 7 === 2 ? ['tags'] : undefined };
      const uncut = core.search(query, [...items], { ...finderOptions, ...options, minScore: 0 });
      const all = core.search(query, [...items], { ...finderOptions, ...options });
      const kept = new Set(all.map((hit) => hit.index));
      const ranked = (hits) => hits.map(({ index, score }) => [index, score]);
      assert.deepEqual(ranked(all), ranked(uncut.filter((hit) => kept.has(hit.index))), query);
      const [limit, offset] = [[1, 5, 40][at % 3], at % 7 === 0 ? 3 : 0];
      assert.deepEqual(finder.search(query, options), all, query);
      assert.deepEqual(finder.search(query, { ...options, limit, offset }), all.slice(offset, offset + limit), query);
      assert.deepEqual(await finder.searchAsync(query, { ...options, limit }), all.slice(0, limit), query);
      assert.deepEqual(finder.search(query, { ...options, minScore: 0, limit }), uncut.slice(0, limit), query);
      assert.equal(finder.count(query, options), all.length, query);
      assert.equal(finder.count(query, { ...options, minScore: 0 }), uncut.length, query);
      for (const { item, index, ...found } of items === names ? all.slice(0, 3) : [])
        assert.deepEqual(match(query, item, { ...finderOptions, ...options }), found, query);
    }
  });
}

test('it keeps and hides by the kind of hit', () => {
  const options = { syntax: 'natural', minScore: 'auto' };
  const far = `${'Many other words come first. '.repeat(20)}Open`;
  for (const [query, found, hidden] of [
    ['open', ['Open', far, 'Reopen'], ['Opne', 'Show Problems in Terminal']],
    ['opne', ['Open'], []],
    ['tww', ['Toggle Word Wrap'], ['outwardwalk']],
    ['1123', ['1123'], ['123', '1132', '11923']],
    ['3', ['Episode 03'], []],
    ['121 -', ['Part 121 - Poses'], ['Part 12 - Pose 11']],
    ['airp', ['Airport'], ['Hair Pick']],
    ['thshrddsl', ['The Shrouded Isle'], []],
    ['btn', ['Button'], ['Obtain', 'Big Cat Man']],
    ['src/btn', ['src/a/b/c/d/button.ts'], []],
    ['東都', ['北東京都'], []],
  ]) {
    const items = new EveryFinder([...hidden, ...found], options).search(query).map((hit) => hit.item);
    assert.deepEqual(items.sort(), found.sort(), query);
  }
});

test('a term at the start of any word is kept, and one that is only scattered is not', () => {
  const texts = names.map((name, at) => `${name} ${names[(at * 7) % names.length]}/${names[at >> 1]}`.toLowerCase());
  const ascii = texts.map((text) => text.replace(/[^a-z/]+/g, ' '));
  for (const scheme of ['text', 'path']) {
    const finder = new EveryFinder(ascii, { scheme, minScore: 'auto' });
    for (const term of ascii
      .slice(0, 40)
      .flatMap((text, at) => text.match(/[a-z]{2,}/)?.[0].slice(0, 2 + (at % 5)) ?? [])) {
      const kept = new Set(finder.search(term).map((hit) => hit.item));
      const opens = (letters) => new RegExp(`\\b${letters}`);
      for (const text of ascii) {
        if (opens(term).test(text)) assert.ok(kept.has(text), `${term} in ${text}`);
        else if (!text.includes(term) && !opens(term[0]).test(text)) assert.ok(!kept.has(text), `${term} in ${text}`);
      }
    }
  }
});

test('a hit that stands as typed is kept behind any number of hidden ones', () => {
  const items = [{ name: 'open' }, ...Array(3000).fill({ name: 'xoxpxexn' }), { note: 'open' }];
  const finder = new EveryFinder(items, { keys: ['name', { name: 'note', weight: 0.001 }], minScore: 'auto' });
  for (const limit of [2, 20, undefined])
    assert.deepEqual(
      finder.search('open', { limit }).map((hit) => hit.index),
      [0, 3001],
    );
});

test('the first hit that is kept may follow any amount of scatter', () => {
  const options = { keys: ['name', { name: 'note', weight: 0.001 }], minScore: 'auto' };
  for (const count of [100, 200, 1300, 3000]) {
    for (const word of ['open', 'documentation']) {
      const scattered = { name: `x${[...word].join('x')}` };
      const items = [...Array(count).fill(scattered), { note: `re${word}` }, { note: word }, scattered];
      const finder = new EveryFinder(items, options);
      const expected = new core.Finder(items.slice(count), options).search(word).map((hit) => hit.index + count);
      assert.deepEqual(expected, [count + 1, count]);
      for (const limit of [2, 20, undefined])
        assert.deepEqual(
          finder.search(word, { limit }).map((hit) => hit.index),
          expected,
        );
    }
  }
});

test('a dear hit that stands as typed still hides those with a counted typo', () => {
  const typed = `${'A'.repeat(900)}Open${'a'.repeat(30)}/${'b'.repeat(900)}`;
  const finder = new EveryFinder(['Opem', 'Oben', typed], { scheme: 'path', typos: 1, minScore: 'auto' });
  for (const limit of [1, 2, undefined])
    for (const query of ['open', 'ÖPÉN'])
      assert.deepEqual(
        finder.search(query, { limit }).map((hit) => hit.index),
        [2],
      );
});

test('an absence that may stand in for a term keeps a hit at any limit', () => {
  const finder = new EveryFinder(['open', 'xoxpxexnx b', 'other', 'b'], { syntax: 'fzf', minScore: 'auto' });
  for (const limit of [3, undefined])
    assert.deepEqual(
      finder.search('open | !b', { limit }).map((hit) => hit.index),
      [0, 1, 2],
    );
});

test('where is asked about each item at most once', () => {
  const finder = new core.Finder(records, { ...NATURAL, keys, limit: 20 });
  for (const query of makeWordQueries(names, 20)) {
    const asked = new Set();
    finder.search(query, { where: (item) => assert.ok(asked.size < asked.add(item).size) ?? item.lift === 0 });
  }
});
