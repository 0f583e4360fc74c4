// What must hold of `terms: 'some'` and `minScore: 'auto'` on any list.
import assert from 'node:assert/strict';
import * as core from '@subseq/core';
import fc from 'fast-check';
import { Finder, match, searchBox } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { cyrillic, digraphs, endings, keyboard, numerals, romaji, synonyms } from 'subseq/spellings';
import { test } from 'vitest';
import { toScore } from '../../../core/src/ranked/letters/hits/scale.ts';
import { check, makeNames, makeQueries, makeWordQueries, textOf } from '../generators.js';
import { positionsOf } from '../marks.js';
import { bruteForceSome } from '../naive/ranking.js';

const NO_CUTOFF = { ...searchBox, minScore: 0 };

test('score, ranges, missing words and junk are those of trying every alignment', () => {
  // A short second word would be joined to the first, which is another reading.
  const words = (least) =>
    textOf([...'aabbccdA12-'], 6, least).filter((word) => /[a-z\d]/i.test(word) && !/--/.test(word));
  const queries = fc.tuple(words(1), fc.array(words(3), { maxLength: 2 })).map((parts) => parts.flat().join(' '));
  const texts = textOf([...'aabbccdeAB102  .'], 12).map((text) => text.trim());
  check(
    fc.property(queries, texts, (query, text) => {
      const best = bruteForceSome(query, text);
      const finder = new Finder([text], { limit: 1 });
      const [hit] = finder.search(query, NO_CUTOFF);
      assert.deepEqual(hit?.missing, best?.missing);
      if (!best) return;
      assert.equal(
        hit.score,
        toScore({ groups: query.split(' '), size: query.replaceAll(' ', '').length }, 0, best.cost),
      );
      assert.ok(best.alignments.includes(String(positionsOf(hit))));
      assert.deepEqual(finder.search(query, searchBox), best.isJunk ? [] : [hit]);
    }),
    4000,
  );
});

const names = makeNames(700);
const records = names.map((name, at) => ({ name, tags: names.slice(at + 1, at + 1 + (at % 3)), lift: (at % 7) / 6 }));
const keys = [{ name: 'name', weight: 3 }, 'tags'];
const spellings = [keyboard('ru'), digraphs, pinyin, synonyms({ ka: ['mo', 'tin sa'], sa: ['ka'] })];
const ASKS = [
  searchBox,
  { minScore: 'auto', typos: 1 },
  searchBox,
  { ...searchBox, terms: 'all' },
  { ...searchBox, typos: 0 },
  { minScore: 'auto', syntax: 'fzf' },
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
    const finder = new Finder(
      items.map((item, at) => (at % 50 ? item : items[0])),
      finderOptions,
    );
    for (let at = 0; at < items.length; at += 50) finder.update(at, items[at]);
    for (const [at, query] of [...makeWordQueries(names, 54, turn), ...makeQueries(names, 24, turn)].entries()) {
      const where = at % 4 === 1 ? (item) => (item.name ?? item).length % [2, 23][(at >> 2) % 2] === 1 : undefined;
      const options = { ...ASKS[at % 6], where, only: finderOptions.keys && at % 5 === 2 ? ['tags'] : undefined };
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

test("terms: 'some' finds all that 'all' does, and all that any one term does", () => {
  const finder = new Finder(names, { syntax: 'natural', ranges: false });
  for (const query of makeWordQueries(names, 60, 7)) {
    const found = new Set(finder.search(query, NO_CUTOFF).map((hit) => hit.index));
    const terms = query.split(' ').filter((term) => /^[a-z]+$/i.test(term));
    for (const { index } of [finder.search(query), ...terms.map((term) => finder.search(term, { typos: 0 }))].flat())
      assert.ok(found.has(index), `${query} in ${names[index]}`);
  }
});

test('where is asked about each item at most once', () => {
  const finder = new Finder(records, { ...searchBox, keys, limit: 20 });
  for (const query of makeWordQueries(names, 20)) {
    const asked = new Set();
    finder.search(query, { where: (item) => assert.ok(asked.size < asked.add(item).size) ?? item.lift === 0 });
  }
});
