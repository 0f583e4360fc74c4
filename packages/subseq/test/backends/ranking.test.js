import assert from 'node:assert/strict';
import { search } from 'subseq';
import { describe, test } from 'vitest';
import { readCases, SPELLINGS, testCase } from '../cases.js';
import { PATH_PREFERENCES, TEXT_PREFERENCES } from '../fixtures/preferences.js';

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
