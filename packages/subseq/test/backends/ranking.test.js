import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Finder, search } from 'subseq';
import { describe, test } from 'vitest';
import { PATH_PREFERENCES, TEXT_PREFERENCES } from '../fixtures/preferences.js';
import { bracket } from '../marks.js';

// Faults that users of other matchers reported. `source` is the public thread; the expectations are model-labelled.
const REPORTED = JSON.parse(readFileSync(new URL('../fixtures/reported-cases.json', import.meta.url)));

describe('reported cases', () => {
  for (const { summary, query, items, keys, paths, kind, first, matches = [], misses = [], highlight } of REPORTED) {
    test(summary, () => {
      const hits = new Finder(items, { keys, scheme: paths ? 'path' : 'text' }).search(query, {
        typos: kind === 'typo' ? 1 : 0,
      });
      const found = hits.map((hit) => hit.index);
      if (first !== undefined) assert.equal(found[0], first);
      for (const index of matches) assert.ok(found.includes(index));
      for (const index of misses) assert.ok(!found.includes(index));
      if (highlight) assert.equal(bracket(hits[found.indexOf(highlight.item)]), highlight.marked);
    });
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
        for (const [query, meant, ...others] of rows)
          assert.equal(search(query, [...others, meant], { scheme })[0].item, meant);
      });
    }
  });
}
