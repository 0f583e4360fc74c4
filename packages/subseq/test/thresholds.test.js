// Both sides of each size at which ranked search takes another path. docs/architecture.md lists them.
import assert from 'node:assert/strict';
import * as core from '@subseq/core';
import fc from 'fast-check';
import { match, search } from 'subseq';
import { test } from 'vitest';
import { toScore } from '../../core/src/ranked/letters/hits/scale.ts';
import { EveryFinder } from './backends.js';
import { check, createRandom, textOf } from './generators.js';
import { positionsOf } from './marks.js';
import { bruteForce } from './naive/ranking.js';

const around = (...sizes) => sizes.flatMap((size) => [size - 1, size, size + 1]);
const TEXT_LENGTHS = around(24, 64, 128, 240, 1023, 4096);
const MATCHINGS = ['subsequence', 'words', 'substring'];
const filler = (length) => ' z'.repeat(length).slice(0, length).replace(/ $/, 'z');

test('in a long text a term is its first unbroken occurrence', () => {
  for (const [query, start, ranges] of [
    ['abc', 'a b c abc', [[6, 9]]],
    ['oof', 'o o f ooof', [[7, 10]]],
    ['aab', 'a a b aaab', [[7, 10]]],
  ]) {
    const text = start + ' z'.repeat(2100);
    assert.deepEqual([new EveryFinder([text]).search(query)[0].ranges, match(query, text).ranges], [ranges, ranges]);
  }
});

for (const matching of MATCHINGS) {
  test(`a match anywhere in a text of any length is what the oracle says, for ${matching}`, () => {
    const cases = fc.record({
      query: textOf([...'aabbc'], 5, 1),
      middle: textOf([...'aabbcA  .'], 9, 1),
      length: fc.constantFrom(...TEXT_LENGTHS),
      place: fc.oneof(fc.nat(), fc.integer({ min: 54, max: 66 })),
      typos: fc.nat(2),
      syntax: fc.constantFrom('plain', 'natural'),
    });
    check(
      fc.property(cases, ({ query, middle, length, place, typos, syntax }) => {
        const before = 1 + (place % (length - middle.length - 3));
        const text = `z${filler(before - 1)} ${middle} ${filler(length - before - middle.length - 2)}`;
        const options = { matching, typos, syntax };
        const hits = new EveryFinder([text], options).search(query, { limit: 1 });
        assert.deepEqual(hits, core.search(query, [text], options));
        assert.equal(hits.length, bruteForce(query, `z ${middle} z`, options) ? 1 : 0);
        if (hits.length === 0) return;
        const unbroken = text.toLowerCase().indexOf(query);
        if (length > 4096 && matching !== 'words' && unbroken >= 0)
          assert.deepEqual(hits[0].ranges, [[unbroken, unbroken + query.length]]);
        if (length > 241) return;
        const best = bruteForce(query, text, options);
        assert.equal(hits[0].score, toScore({ groups: [query], size: query.length }, best.typos, best.cost));
        assert.ok(best.alignments.includes(String(positionsOf(hits[0]))));
      }),
      400,
    );
  });
}

test('the index changes nothing, for terms, queries, lists and limits of any size', () => {
  const random = createRandom(8);
  const makeText = (length) => Array.from({ length }, () => 'aabcdeé1 -/'[random(11)]).join('');
  const texts = TEXT_LENGTHS.flatMap((length) => Array.from({ length: length > 241 ? 1 : 11 }, () => makeText(length)));
  const quote = (size) => {
    const chars = [...texts[random(texts.length)].replace(/[ /]/g, '')].slice(0, size);
    return (random(2) ? chars.with(random(chars.length), 'b') : chars).join('');
  };
  const queries = [
    ...around(2, 5, 10, 16, 30, 40, 48, 64).map(quote),
    ...around(3, 6, 31).map((terms) => Array.from({ length: terms }, () => quote(1 + random(3))).join(' ')),
    ...around(3).map((copies) => `${quote(4)} `.repeat(copies)),
    ...around(3, 12).map((run) => `a${'-'.repeat(run)}b ${'c-'.repeat(run)}`),
  ];
  for (const matching of MATCHINGS) {
    const finder = new EveryFinder(texts, { matching });
    for (const [at, query] of queries.entries()) {
      const options = [
        { typos: 2 },
        { syntax: 'natural' },
        { syntax: 'natural', minScore: 'auto' },
        { minScore: 'auto' },
      ][(at + matching.length) % 4];
      const limit = [1, 20, 128, 129][random(4)];
      const all = core.search(query, [...texts], { ...options, matching });
      assert.deepEqual(finder.search(query, { ...options, limit }), all.slice(0, limit), query);
    }
  }
  const short = Array.from({ length: 1025 }, () => makeText(3 + random(9)));
  for (const size of around(16, 32, 64, 256, 512, 1024)) {
    for (const options of [{ limit: 5 }, { syntax: 'natural', limit: 5 }]) {
      const items = short.slice(0, size);
      assert.deepEqual(new EveryFinder(items, options).search('ab c'), core.search('ab c', items, options));
    }
  }
});

test('a repeated term and a run of punctuation change no match', () => {
  const items = ['usr/lib', 'usr/lab', 'log', 'a.b'];
  const find = (query, options) => search(query, items, options).map((hit) => hit.item);
  assert.deepEqual(find('usr/lib '.repeat(2), { typos: 2 }), ['usr/lib', 'usr/lab']);
  assert.deepEqual(find('usr/lib '.repeat(10), { typos: 2 }), ['usr/lib']);
  assert.deepEqual(find(`log ${'-'.repeat(72)}`, { syntax: 'natural' }), ['log']);
  assert.deepEqual(find(`a${'.'.repeat(100)}b`, { syntax: 'natural' }), ['a.b', 'usr/lab']);
});
