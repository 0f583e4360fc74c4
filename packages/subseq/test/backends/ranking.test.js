import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Finder, search, searchBox } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { arabic, cyrillic, digraphs, endings, hangul, kana, keyboard, numerals, romaji } from 'subseq/spellings';
import { describe, test } from 'vitest';
import { PATH_PREFERENCES, TEXT_PREFERENCES } from '../fixtures/preferences.js';
import { bracket } from '../marks.js';

// Faults that users of other matchers reported. `source` is the public thread; the expectations are model-labelled.
const readCases = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url)));

const SPELLINGS = {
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

function testCase({ summary, query, items, keys, paths, first, matches = [], misses = [], highlight }, options) {
  test(summary, () => {
    const hits = new Finder(items, { keys, scheme: paths ? 'path' : 'text', ...options }).search(query);
    const found = hits.map((hit) => hit.index);
    if (first !== undefined) assert.equal(found[0], first);
    for (const index of matches) assert.ok(found.includes(index));
    for (const index of misses) assert.ok(!found.includes(index));
    if (highlight) assert.equal(bracket(hits[found.indexOf(highlight.item)]), highlight.marked);
  });
}

describe('reported cases', () => {
  for (const reported of readCases('reported-cases')) testCase(reported, { typos: reported.kind === 'typo' ? 1 : 0 });
});

describe('reported cases keep their order under natural syntax', () => {
  for (const reported of readCases('reported-cases')) testCase({ ...reported, misses: [] }, { syntax: 'natural' });
});

describe('typed cases', () => {
  for (const typed of readCases('typed-cases')) {
    const matching = typed.kind === 'words' ? 'words' : undefined;
    testCase(typed, SPELLINGS[typed.kind] ? { spellings: [SPELLINGS[typed.kind]] } : { syntax: 'natural', matching });
  }
});

describe('under searchBox', () => {
  for (const box of readCases('box-cases'))
    testCase(box, { ...searchBox, ...box.options, spellings: box.spelling && [SPELLINGS[box.spelling]] });
  for (const each of [...readCases('reported-cases'), ...readCases('typed-cases')]) {
    // Its match is scatter.
    if (each.query === 'aaaaaaaaaaab') continue;
    const spellings = SPELLINGS[each.kind] && [SPELLINGS[each.kind]];
    testCase(
      { ...each, misses: [] },
      { ...searchBox, spellings, matching: each.kind === 'words' ? 'words' : undefined },
    );
  }
});

for (const [scheme, preferences] of [
  ['text', TEXT_PREFERENCES],
  ['path', PATH_PREFERENCES],
]) {
  describe(`in the ${scheme} scheme`, () => {
    for (const [rule, rows] of Object.entries(preferences)) {
      test(rule, () => {
        // The item meant comes last, so that a tie fails.
        for (const [query, meant, ...others] of rows) {
          for (const syntax of ['plain', 'natural'])
            assert.equal(search(query, [...others, meant], { scheme, syntax })[0].item, meant);
        }
      });
    }
  });
}
