// Whatever the index by words passes over, its answer is that of scoring every item.
import assert from 'node:assert/strict';
import { Finder, match, search, searchBox } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { cyrillic, digraphs, endings, keyboard, numerals, romaji, synonyms } from 'subseq/spellings';
import { test } from 'vitest';
import { createRandom } from '../generators.js';
import { prepareByWords } from '../naive/words.js';

const WORDS =
  `the of and & a kat kats katana katting Kater moka mokas Remo remove removed tin Tinsel sat Saté Straße karta
  configuration configure getUser XMLPage C# C 2 02 two II 12.50 12.5 1,250 555 0123 5550123 1.2.3 ½ да Карта 中文 文字 さぼる 😀`.split(
    /\s+/,
  );
const JOINTS = [' ', ' ', ' ', ' ', '/', '_', '-', '', '. ', ' -'];

function createWriter(seed) {
  const random = createRandom(seed);
  const pick = (list) => list[random(list.length)];
  // On both sides of the 16 words that a name may have.
  const text = (most = pick([3, 3, 5, 5, 18, 40])) =>
    Array.from({ length: 1 + random(most) }, (_, at) => (at > 0 ? pick(JOINTS) : '') + pick(WORDS)).join('') +
    pick(['', '', '.']);
  const term = () => {
    const chars = [...(random(4) ? pick(WORDS) : text(3).replaceAll(' ', ''))];
    const at = random(chars.length);
    const changes = [
      () => chars.splice(at + 1),
      () => chars.splice(at, 1, 'e'),
      () => chars.splice(at, 2, ...chars.slice(at, at + 2).reverse()),
      () => chars.splice(1, 1 + random(2)),
      () => chars.splice(0, Infinity, ...[0, 1, 2].map(() => [...pick(WORDS)][0])),
    ];
    changes[random(10)]?.();
    const word = random(3) ? chars.join('').toLowerCase() : chars.join('');
    return [`-${word}`, `"${text(2)}"`, `name:${word}`, `-"${text(2)}"`, '->'][random(28)] ?? word;
  };
  const query = () => Array.from({ length: pick([1, 1, 1, 2, 2, 3, 4, 7, 33]) }, term).join(' ');
  const record = () => ({
    name: text(4),
    tags: Array.from({ length: random(3) }, () => text(2)),
    text: text(),
    lift: random(4) / 3,
  });
  return { random, pick, text, query, record };
}

const keys = [{ name: 'name', weight: 3 }, { name: 'tags', matching: 'words' }, 'text'];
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
const ASKS = [
  {},
  {},
  { minScore: 0 },
  { terms: 'all' },
  { syntax: 'natural' },
  { minScore: 0.6 },
  { typos: 0 },
  { typos: 2, minScore: 0 },
];
const brief = (hits) => hits.map(({ index, score, missing }) => ({ index, score, missing }));

for (const [seed, [size, own]] of [
  [150, {}],
  // From 1,000 items on, a lone term is first looked for as typed.
  [1100, {}],
  [1100, { scheme: 'path', case: 'smart' }],
  [150, { case: 'respect', diacritics: 'respect' }],
  [150, { matching: 'substring' }],
  [120, { keys, boost: (record) => record.lift }],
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
      const reference = prepareByWords(items, finderOptions);
      const fresh = new Finder(items.values(), finderOptions);
      for (let turn = 0; turn < (size > 1000 ? 16 : 40); turn++) {
        const asked = size > 1000 ? query().split(' ')[0] : query();
        const where = random(4) ? undefined : (item) => (item.name ?? item).length % 3 === 0;
        const options = { ...pick(ASKS), where, only: own.keys && !random(4) ? ['tags', 'text'] : undefined };
        const all = finder.search(asked, options);
        const [limit, offset] = [pick([1, 5, 40]), pick([0, 0, 3])];
        assert.deepEqual(brief(all), reference(asked, options), asked);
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
    assert.ok(found > 300, String(found));
  });
}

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
