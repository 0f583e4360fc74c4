import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Finder } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { arabic, cyrillic, digraphs, endings, hangul, kana, keyboard, numerals, romaji } from 'subseq/spellings';
import { test } from 'vitest';
import { bracket } from './marks.js';

// Faults that users of other matchers reported. `source` is the public thread; the expectations are model-labelled.
export const readCases = (name) => JSON.parse(readFileSync(new URL(`./fixtures/${name}.json`, import.meta.url)));

export const SPELLINGS = {
  numerals,
  endings,
  romaji,
  cyrillic,
  hangul,
  kana,
  arabic,
  pinyin,
  digraph: digraphs,
  layout: keyboard('ru', 'ko'),
};

export function testCase({ summary, query, items, keys, paths, first, matches = [], misses = [], highlight }, options) {
  test(summary ?? query, () => {
    const hits = new Finder(items, { keys, scheme: paths ? 'path' : 'text', ...options }).search(query);
    const found = hits.map((hit) => hit.index);
    if (first !== undefined) assert.equal(found[0], first);
    for (const index of matches) assert.ok(found.includes(index));
    for (const index of misses) assert.ok(!found.includes(index));
    if (highlight) assert.equal(bracket(hits[found.indexOf(highlight.item)]), highlight.marked);
  });
}
