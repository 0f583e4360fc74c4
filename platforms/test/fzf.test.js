import assert from 'node:assert/strict';
import * as core from '@subseq/core';
import * as facade from 'subseq';
import { test } from 'vitest';
import { createRandom } from '../../packages/subseq/test/generators.js';
import { run } from './shell.js';

const random = createRandom(7);
const pick = (choices) => choices[random(choices.length)];
const some = (least, most, make) => Array.from({ length: least + random(most - least + 1) }, make);

const items = [...new Set(some(600, 600, () => some(1, 7, () => pick([..."aaabbbcAB/.  \t!^$'|\\"])).join('')))];
const makeToken = () =>
  pick(['', '', '', '!', '^', "'", '!^', "!'", "^'"]) +
  some(0, 3, () => pick([...'aaabbbcA/|$!', '\\ ', '\\'])).join('') +
  pick(['', '', '', '$', "'"]);
const HALF_TYPED = [
  '',
  '!',
  '^',
  "'",
  '$',
  '|',
  'a |',
  '| a',
  'a | | b',
  'a | ! b',
  '^$',
  '!^',
  '!$',
  "'$",
  'a\\',
  'a\\ ',
  '\\ ',
  ' a ',
  '^\\ $',
];
const queries = [
  ...HALF_TYPED,
  ...some(600, 600, () => some(1, 4, () => (random(5) === 0 ? '|' : makeToken())).join(pick([' ', ' ', '  ']))),
];

test('fzf syntax selects what fzf does', async () => {
  const finders = [core, facade].map(({ Finder }) => new Finder(items, { case: 'smart' }));
  let selective = 0;
  for (const query of queries) {
    const { stdout } = await run('fzf', [`--filter=${query}`], {
      input: items.join('\n'),
      statuses: [0, 1],
      env: { FZF_DEFAULT_OPTS: '' },
    });
    const expected = stdout.split('\n').slice(0, -1).sort();
    for (const finder of finders)
      assert.deepEqual(
        finder
          .search(query, { syntax: 'fzf', limit: 999 })
          .map((hit) => hit.item)
          .sort(),
        expected,
        query,
      );
    if (expected.length > 0 && expected.length < items.length) selective++;
  }
  assert.ok(selective > 200);
});
