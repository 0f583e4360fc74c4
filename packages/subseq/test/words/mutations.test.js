// The product is built again from its source with one change each time. A changed weight must leave it exact, and broken
// code must be caught by the reference.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { describe, test } from 'vitest';
import * as weights from '../../../core/src/ranked/words/rank/weights.ts';
import { rankByWords } from '../naive/words/rank.js';
import { ASKS, assertAgrees, createWriter, KEYS } from './writer.js';

/** Gives a function from the factors of some weights to `subseq/box`, in which `edit` has changed one file of words/. */
async function rebuild(file, edit) {
  const setup = ({ onLoad }) =>
    onLoad({ filter: new RegExp(`words.${file.replace('/', '.')}$`) }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      assert.notEqual(edit(source), source);
      return { contents: edit(source), loader: 'ts' };
    });
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../../../core/src/box.ts', import.meta.url))],
    plugins: [{ name: 'edit', setup }],
    bundle: true,
    write: false,
    globalName: 'box',
  });
  return new Function('scaled', `${outputFiles[0].text}; return box;`);
}

const SEARCH_BOX = { syntax: 'web', terms: 'some', minScore: 'auto' };

function makeTrials(size, queries) {
  return [{}, { scheme: 'path' }, { keys: KEYS, boost: (record) => record.lift }].map((own, seed) => {
    const { pick, text, record, query } = createWriter(40 + seed);
    const items = Array.from({ length: size }, () => (own.keys ? record() : text()));
    const asks = Array.from({ length: queries }, () => pick(items)).map((item) => [
      query(item.name ?? item, !own.scheme),
      pick(ASKS),
    ]);
    return { items, options: { ...SEARCH_BOX, ...own }, asks };
  });
}

describe('a limit gives the first of the full list, which is in order and has each match once', async () => {
  const load = await rebuild('rank/weights.ts', (source) => source.replace(/const (\w+) = /g, '$&scaled.$1 ?? '));
  const trials = makeTrials(60, 14);
  for (const [name, value] of Object.entries(weights)) {
    test(`with ${name} scaled`, () => {
      for (const factor of [0.1, 1.4]) {
        const isCount = /^(?:SHORTEST|LONGEST|MOST_(?:WITHIN|FURTHER))|_(?:WORDS|SIZE|LENGTH)$|^(?:BARE|LARGEST)_/.test(
          name,
        );
        const { Finder, match } = load({ [name]: isCount ? Math.ceil(value * factor) : value * factor });
        for (const { items, options, asks } of trials) {
          const finder = new Finder(items, { ...options, ranges: false });
          for (const [query, ask] of asks) {
            const all = finder.search(query, ask);
            const inOrder = all.toSorted((a, b) => b.score - a.score || a.index - b.index);
            assert.deepEqual(finder.search(query, { ...ask, limit: 3 }), inOrder.slice(0, 3), query);
            assert.deepEqual(all, inOrder, query);
            // `match` has no bounds, and under natural syntax no score depends on other items.
            const alone = { ...options, syntax: 'natural', ranges: false };
            if (options.keys || query.length % 3 > 0) continue;
            const expected = items.filter((item) => match(query, item, { ...alone, minScore: 0 })).length;
            assert.equal(finder.count(query, { syntax: 'natural', minScore: 0 }), expected, query);
          }
        }
      }
    });
  }
});

describe('the reference notices', () => {
  const trials = makeTrials(25, 60);
  const expected = new Map();
  function compare({ Finder }) {
    for (const { items, options, asks } of trials) {
      const finder = new Finder(items, options);
      for (const each of asks) {
        const [query, ask] = each;
        if (!expected.has(each))
          expected.set(each, rankByWords(query, new Map(items.entries()), { ...options, ...ask }));
        assertAgrees(finder.search(query, ask), expected.get(each), query);
      }
    }
  }

  test('nothing in the code as it is', async () => compare((await rebuild('way.ts', (source) => `${source};`))()));

  for (const [what, file, right, wrong] of [
    [
      "a fault in the dictionary's prefilter",
      'match/expansion.ts',
      'hasAtMost(letters & ~own, typos) || hasAtMost(own & ~letters, 1)',
      'false',
    ],
    ['a bound that is too low', 'rank/bounds.ts', 'summary.order = 1', 'summary.order = 0'],
    ['a fault in the scorer', 'rank/scorer.ts', 'given.quality * WORD_TAKEN', 'given.quality'],
    ['a wrong count of holders', 'index/holders.ts', 'if (turns[word] !== turn) ', ''],
  ]) {
    test(what, async () => {
      const load = await rebuild(file, (source) => source.replace(right, wrong));
      assert.throws(() => compare(load()), { name: 'AssertionError' });
    });
  }
});
