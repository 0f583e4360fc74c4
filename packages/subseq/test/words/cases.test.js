import { searchBox } from 'subseq';
import { describe } from 'vitest';
import { readCases, SPELLINGS, testCase } from '../cases.js';

describe('under searchBox', () => {
  for (const each of readCases('word-cases')) testCase(each, searchBox);
  for (const each of readCases('exact-cases')) testCase(each, { ...searchBox, ...each.options });
  for (const box of readCases('box-cases'))
    testCase(box, { ...searchBox, ...box.options, spellings: box.spelling && [SPELLINGS[box.spelling]] });
  for (const each of [...readCases('reported-cases'), ...readCases('typed-cases')]) {
    // These two are for a picker: one match is scatter, and the other has a letter in each of a path's folders.
    if (['aaaaaaaaaaab', 'rcscEi'].includes(each.query)) continue;
    const spellings = SPELLINGS[each.kind] && [SPELLINGS[each.kind]];
    testCase(
      { ...each, misses: [] },
      { ...searchBox, spellings, matching: each.kind === 'words' ? 'words' : undefined },
    );
  }
});
