// Whatever the index by words passes over, its answer is that of scoring every item.
import assert from 'node:assert/strict';
import { Finder, match, search, searchBox } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { cyrillic, digraphs, endings, keyboard, numerals, romaji, synonyms } from 'subseq/spellings';
import { test } from 'vitest';
import { rankByWords } from '../naive/words/rank.js';
import { ASKS, assertAgrees, createWriter, KEYS as keys } from './writer.js';

const spellings = [
  numerals,
  endings,
  romaji,
  cyrillic,
  pinyin,
  digraphs,
  keyboard('ru'),
  synonyms({ kat: ['tin sat'] }),
];

for (const [seed, [size, own]] of [
  [40, {}],
  [40, { scheme: 'path', case: 'smart' }],
  [40, { case: 'respect', diacritics: 'respect' }],
  [40, { matching: 'substring' }],
  [25, { keys, boost: (record) => record.lift }],
  // The reference knows no spellings, so these only check that the calls agree with each other.
  [80, { keys, scheme: 'path', spellings }],
  [120, { spellings }],
].entries()) {
  test(`every call agrees with the reference, through edits, for ${size} items and ${JSON.stringify(own)}`, async () => {
    const { random, pick, text, query, record } = createWriter(seed + 1);
    const make = own.keys ? record : text;
    const items = new Map(Array.from({ length: size }, (_, index) => [index, make()]));
    const finderOptions = { ...searchBox, ...own };
    const finder = new Finder(items.values(), finderOptions);
    let found = 0;
    // The last round changes more than there is, so that the index is cleared out.
    for (const edits of [0, 5, 2 * size]) {
      for (let left = edits; left > 0; left--) {
        const [index, item] = [pick([...items.keys()]), make()];
        if (left % 5 === 0) assert.equal(finder.remove(index), Number(items.delete(index)));
        else if (left % 5 === 1) items.set(finder.add([item])[0], item);
        else finder.update(index, items.set(index, item).get(index));
      }
      const fresh = new Finder(items.values(), finderOptions);
      for (let turn = 0; turn < 40; turn++) {
        const source = pick([...items.values()]);
        const asked = query(source.name ?? source, !own.scheme);
        const where = random(4) ? undefined : (item) => (item.name ?? item).length % 3 === 0;
        const options = {
          ...pick(ASKS),
          where,
          only: own.keys && !asked.includes(':') && !random(4) ? ['tags', 'text'] : undefined,
        };
        const all = finder.search(asked, options);
        const [limit, offset] = [pick([1, 5, 40]), pick([0, 0, 3])];
        if (!own.spellings) assertAgrees(all, rankByWords(asked, items, { ...finderOptions, ...options }), asked);
        assert.deepEqual(finder.search(asked, { ...options, limit, offset }), all.slice(offset, offset + limit), asked);
        assert.deepEqual(await finder.searchAsync(asked, { ...options, limit }), all.slice(0, limit), asked);
        assert.equal(finder.count(asked, options), all.length, asked);
        const withoutIndex = ({ index: _, ...hit }) => hit;
        assert.deepEqual(
          fresh.search(asked, { ...options, limit }).map(withoutIndex),
          all.slice(0, limit).map(withoutIndex),
        );
        for (const hit of all.slice(0, 5)) assert.ok(hit.ranges.length > 0 && hit.score > 0 && hit.score <= 1, asked);
        found += all.length;
      }
    }
    assert.ok(found > 200, String(found));
  });
}

test('on a list that is walked in many steps, a limit gives the first hits of the reference', () => {
  const items = new Map(Array.from({ length: 9000 }, (_, at) => [at, `${'kat '.repeat(1 + (at % 3))}remo ${at % 7}`]));
  const finder = new Finder(items.values(), searchBox);
  const all = finder.search('kr');
  assertAgrees(all, rankByWords('kr', items, searchBox), 'kr');
  assert.deepEqual(finder.search('kat 3', { limit: 5 }), finder.search('kat 3').slice(0, 5));
});

test('match is a search of one text, and under natural syntax no score depends on other items', () => {
  const { pick, text, query } = createWriter(20);
  const texts = Array.from({ length: 60 }, () => text());
  for (let turn = 0; turn < 150; turn++) {
    const [asked, options] = [query(), { ...searchBox, ...pick(ASKS), spellings: turn % 5 ? [] : spellings }];
    for (const each of texts.slice(turn % 50, (turn % 50) + 10)) {
      const [{ item: _item, index: _index, ...alone } = {}] = search(asked, [each], options);
      assert.deepEqual(match(asked, each, options) ?? {}, alone, `${asked} in ${each}`);
    }
    const natural = { ...options, syntax: 'natural', terms: 'some', minScore: 0 };
    for (const hit of search(asked, texts, natural)) assert.equal(match(asked, hit.item, natural).score, hit.score);
  }
});

test('searchAsync answers for the list as it was, also while either index is first built', async () => {
  const { text } = createWriter(21);
  const texts = Array.from({ length: 20_000 }, () => text(4));
  for (const defaults of [{}, searchBox]) {
    const asks = [searchBox, { syntax: 'plain', terms: 'all', minScore: 0 }].map((options) => ({
      ...options,
      limit: 30,
    }));
    const finder = new Finder(texts, defaults);
    const expectAll = (items) => asks.map((options) => search('kat remo', items, options));
    const pending = [...asks, ...asks].map((options) => finder.searchAsync('kat remo', options));
    for (let index = 0; index < texts.length; index++) finder.update(index, texts[texts.length - 1 - index]);
    assert.deepEqual(await Promise.all(pending), [...expectAll(texts), ...expectAll(texts)]);
    const changed = [...texts.toReversed(), 'kat remo'];
    for (const options of asks) finder.count('a', options);
    finder.add(['kat remo']);
    assert.deepEqual(
      asks.map((options) => finder.search('kat remo', options)),
      expectAll(changed),
    );
  }
});

test('building an index by words for searchAsync pauses often', async () => {
  const { text } = createWriter(22);
  const finder = new Finder(Array.from({ length: 60_000 }, () => text(8)));
  let turns = 0;
  let isDone = false;
  const hits = finder.searchAsync('kat', { ...searchBox, limit: 1 }).finally(() => {
    isDone = true;
  });
  for (; !isDone; turns++) await new Promise(setImmediate);
  assert.ok(turns > 3 && (await hits).length === 1, String(turns));
});

test('where is asked about each item at most once', () => {
  const { query, text } = createWriter(23);
  const items = Array.from({ length: 1500 }, () => ({ name: text(3) }));
  const finder = new Finder(items, { ...searchBox, keys: ['name'], limit: 20 });
  for (let turn = 0; turn < 40; turn++) {
    const asked = new Set();
    finder.search(query(), { where: (item) => assert.ok(asked.size < asked.add(item).size) ?? asked.size % 9 === 0 });
  }
});

test('text past the limit is refused, and nothing is lost', () => {
  const finder = new Finder(['a'], searchBox);
  assert.throws(() => finder.add(Array(3).fill('a'.repeat(2 ** 27))), {
    name: 'RangeError',
    message: /268435456 code units/,
  });
  assert.deepEqual([finder.add(['a b']), finder.count('a')], [[1], 2]);
});
