import assert from 'node:assert/strict';
import * as core from '@subseq/core';
import fc from 'fast-check';
import { match, search } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { digraphs, keyboard, synonyms } from 'subseq/spellings';
import { test } from 'vitest';
import { toScore } from '../../core/src/ranked/letters/hits/scale.ts';
import { EveryFinder } from './backends.js';
import { check, makeNames, makeQueries, textOf } from './generators.js';
import { positionsOf } from './marks.js';
import { prepareExhaustive } from './naive/exhaustive.js';
import { bruteForce } from './naive/ranking.js';

const schemes = fc.constantFrom('text', 'path');

const MATCHINGS = ['subsequence', 'words', 'substring'];

for (const syntax of ['plain', 'natural']) {
  for (const matching of MATCHINGS) {
    test(`score and ranges are those of the best of all alignments, for ${syntax} syntax and ${matching}`, () => {
      // Natural syntax reads more into a path's punctuation, and into a term of nothing else.
      const terms = textOf([...(syntax === 'plain' ? 'aabbAB1/' : 'aaabbbccAB1-_')], 6, 1).filter(
        (term) => syntax === 'plain' || /[a-z\d]/i.test(term),
      );
      const queries = fc.array(terms, { minLength: 1, maxLength: 2 }).map((chosen) => chosen.join(' '));
      const texts = textOf([...'aaabbbcAB1/ ._'], 11);
      check(
        fc.property(queries, texts, schemes, fc.nat(2), (typed, text, scheme, typos) => {
          // Natural syntax reads no more than three of a run of punctuation.
          const query = syntax === 'plain' ? typed : typed.replace(/([-_]{3})[-_]+/g, '$1');
          const best = bruteForce(query, text.trim(), { paths: scheme === 'path', typos, syntax, matching });
          const hits = new EveryFinder([text], { scheme, matching }).search(typed, { typos, syntax, limit: 1 });
          assert.equal(hits.length, best ? 1 : 0);
          if (!best) return;
          assert.equal(
            hits[0].score,
            toScore({ groups: query.split(' '), size: query.replace(' ', '').length }, best.typos, best.cost),
          );
          assert.ok(best.alignments.includes(String(positionsOf(hits[0]).map((at) => at - text.search(/\S/)))));
        }),
        2000,
      );
    });
  }
}

const names = makeNames(1500);
const records = names.map((name, at) => ({ name, tags: names.slice(at + 1, at + 1 + (at % 3)), lift: (at % 7) / 6 }));
const SETUPS = [
  [names, {}],
  [names, { scheme: 'path', case: 'smart' }],
  [names, { case: 'respect', diacritics: 'respect' }],
  [records, { scheme: 'path', keys: [{ name: 'name', weight: 3 }, 'tags'], boost: (record) => record.lift }],
  [names, { matching: 'words' }],
  [records, { matching: 'substring', keys: ['name', { name: 'tags', matching: 'words' }] }],
  [
    records,
    { keys: ['name', 'tags'], spellings: [keyboard('ru'), digraphs, pinyin, synonyms({ ka: ['mo', 'tin sa'] })] },
  ],
];

function addOperators(query, turn) {
  const [head, tail] = [query.slice(0, 2), query.slice(2)];
  return [
    `'${head} ${tail}`,
    `^${head} ${tail}`,
    `${head}$ | ${tail}`,
    `${query} !${head}e`,
    `${tail} | !${head}`,
    `!${head}`,
  ][turn % 6];
}

for (const [turn, [items, finderOptions]] of SETUPS.entries()) {
  test(`limit k is the first k of scoring every item, for ${JSON.stringify(finderOptions)}`, () => {
    const finder = new EveryFinder(items, finderOptions);
    const reference = prepareExhaustive(items, finderOptions);
    for (const [at, written] of makeQueries(names, 90, turn).entries()) {
      const options = { typos: at % 3, syntax: ['fzf', 'plain', 'natural', 'plain', 'natural'][at % 5] };
      const query = options.syntax === 'fzf' ? addOperators(written, at / 5) : written;
      const all = finder.search(query, { ...options, ranges: false });
      const limit = [1, 5, 40][(at >> 2) % 3];
      assert.deepEqual(
        all.map(({ index, score }) => ({ index, score })),
        reference(query, options),
        query,
      );
      assert.deepEqual(finder.search(query, { ...options, limit, ranges: false }), all.slice(0, limit), query);
      assert.deepEqual(
        finder.search(query, { ...options, limit }),
        core.search(query, [...items], { ...finderOptions, ...options, limit }),
        query,
      );
      assert.equal(finder.count(query, options), all.length, query);
    }
  });
}

test('a bound is never below the score', () => {
  // The kernel passes over any item whose bound is under minScore, so at the item's own score a false bound loses it.
  for (const [at, query] of makeQueries(names, 240, 9).entries()) {
    const options = {
      scheme: at % 2 ? 'path' : 'text',
      syntax: at % 4 < 2 ? 'plain' : 'natural',
      matching: MATCHINGS[at % 5] ?? 'subsequence',
      typos: 2,
    };
    const hits = search(query, names, { ...options, ranges: false });
    for (const { item, score } of hits.filter((_, rank) => rank % Math.ceil(hits.length / 12) === 0)) {
      assert.equal(
        new EveryFinder([item], options).search(query, { limit: 1, minScore: score })[0]?.score,
        score,
        `${query} in ${item}`,
      );
    }
  }
});

test('an item scores the same alone as in a list, and its ranges spell out each term', () => {
  const finder = new EveryFinder(names);
  for (const query of makeQueries(names, 100, 5).filter((text) => text.trim())) {
    for (const { text, score, ranges } of finder.search(query, { limit: 5 })) {
      assert.deepEqual(match(query, text), { score, text, ranges });
      const marked = ranges.map(([start, end]) => text.slice(start, end)).join('');
      for (const term of query.split(' '))
        assert.ok(core.isSubsequenceOf(term, marked, { case: 'ignore', diacritics: 'ignore' }));
      assert.ok(score > 0 && (score < 1 || text.trim() === query.trim()));
    }
  }
});

test('NFC and NFD rank alike', () => {
  const pieces = [...'eéÉệ한하がかйÅ /'];
  check(
    fc.property(
      textOf(pieces, 3),
      fc.array(textOf(pieces)),
      fc.constantFrom('ignore', 'respect'),
      (query, items, diacritics) => {
        const rank = (queryForm, itemForm) =>
          search(
            query.normalize(queryForm),
            items.map((item) => item.normalize(itemForm)),
            { diacritics },
          ).map(({ index, score }) => [index, score]);
        assert.deepEqual(rank('NFC', 'NFD'), rank('NFC', 'NFC'));
        assert.deepEqual(rank('NFD', 'NFC'), rank('NFC', 'NFC'));
      },
    ),
    150,
  );
});

test('items on both sides of the longest aligned length match exactly, and alike on both backends', () => {
  const items = names.slice(0, 30).map((name, at) => `${names[at + 50]}${'qu '.repeat(1340 + at)}${name}`);
  const finder = new EveryFinder(items, { scheme: 'path' });
  for (const [at, query] of makeQueries(names.slice(0, 30), 60).entries()) {
    const options = { typos: at % 3, limit: 4, scheme: 'path' };
    assert.deepEqual(finder.search(query, { typos: at % 3, limit: 4 }), core.search(query, [...items], options));
    const holds = (item) =>
      query.split(' ').every((term) => core.isSubsequenceOf(term, item, { case: 'ignore', diacritics: 'ignore' }));
    assert.equal(finder.search(query, { ranges: false }).length, items.filter(holds).length);
  }
});

test('extreme queries and items finish', () => {
  const query = 'a'.repeat(1024);
  const finder = new EveryFinder(['a'.repeat(10_000_000), 'a'.repeat(4096), 'ab'.repeat(600)]);
  assert.deepEqual(
    finder.search(query).map((hit) => hit.index),
    [0, 1],
  );
  assert.equal(finder.search(`${query.slice(1)}b`, { typos: 2 }).length, 2);
  assert.equal(finder.count(`'${query.slice(2)}b`, { syntax: 'fzf' }), 0);
  assert.equal(finder.search('aa '.repeat(32), { limit: 3 }).length, 3);
});
