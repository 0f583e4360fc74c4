import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Finder, match, search } from 'subseq';
import { describe, test } from 'vitest';
import { check, makeNames } from '../generators.js';
import { bracket } from '../marks.js';

const itemsOf = (hits) => hits.map((hit) => hit.item);

test('an empty query gives every item in order, with one score and no ranges', () => {
  const hits = new Finder(['b', '', null, 7, undefined]).search(' ');
  assert.deepEqual(
    hits.map(({ index, text, ranges }) => [index, text, ranges]),
    [
      [0, 'b', []],
      [1, '', []],
      [2, '', []],
      [3, '7', []],
      [4, '', []],
    ],
  );
  assert.equal(new Set(hits.map((hit) => hit.score)).size, 1);
  assert.equal(new Finder(['b', null]).count(''), 2);
});

test('numbers match as their text, and null matches nothing', () => {
  assert.deepEqual(itemsOf(search('12', [null, 412, '1x2', undefined, 12])), [12, '1x2', 412]);
  assert.deepEqual(search('null', [null]), []);
  assert.deepEqual(new Finder([]).search('a', { limit: 1 }), []);
});

test('only the whole text scores 1', () => {
  for (const text of ['a', 'James  Smith', 'src/é.ts', 'Straße'])
    assert.equal(match(text, text, { scheme: 'path' }).score, 1);
  for (const text of ['Ab', 'a b', 'áb', 'x/ab']) assert.ok(match('ab', text, { scheme: 'path' }).score < 1);
});

test('case, diacritics and scheme decide what matches', () => {
  assert.deepEqual(itemsOf(search('a B', ['ab', 'AB', 'aB'], { case: 'smart' })).sort(), ['AB', 'aB']);
  assert.deepEqual(itemsOf(search('σ', ['ς', 'Σ', 'σ'], { case: 'respect' })), ['σ']);
  assert.deepEqual(itemsOf(search('e', ['é', 'e\u0301', 'e'], { diacritics: 'respect' })), ['e']);
  assert.deepEqual(search('か', ['が', 'か\u3099']), []);
  assert.deepEqual(search('\ud800', ['\ud800']), []);
  assert.equal(search('a/b', ['a\\b', 'é/a\\b'], { scheme: 'path' }).length, 2);
  assert.equal(search('a\\b', ['a/b'], { scheme: 'path' }).length, 1);
  assert.equal(search('a/b', ['a\\b']).length, 0);
});

test('limit, where, minScore and ranges', () => {
  const names = makeNames(3000);
  const finder = new Finder(names);
  const all = finder.search('ka');
  const where = (item) => item.length % 11 === 0;
  const minScore = all[100].score;
  assert.deepEqual(finder.search('ka', { where, limit: 30 }), all.filter((hit) => where(hit.item)).slice(0, 30));
  assert.deepEqual(
    finder.search('ka', { minScore }),
    all.filter((hit) => hit.score >= minScore),
  );
  assert.deepEqual(
    finder.search('ka', { ranges: false }),
    all.map((hit) => ({ ...hit, ranges: [] })),
  );
  assert.deepEqual(finder.search('ka', { limit: 0 }), []);
  assert.equal(finder.count('ka', { where, minScore, limit: 1 }), finder.search('ka', { where, minScore }).length);
});

test('match takes the options of a search, and gives its result', () => {
  for (const options of [
    { boost: () => 0.25 },
    { typos: 1 },
    { ranges: false },
    { minScore: 0.99 },
    { where: () => false },
    { limit: 0 },
  ]) {
    for (const query of ['', 'fb', 'fzb']) {
      const [{ score, text, ranges } = {}] = search(query, ['FöoBar'], options);
      assert.deepEqual(match(query, 'FöoBar', options), text ? { score, text, ranges } : null);
    }
  }
});

describe('keys', () => {
  const books = [
    { title: 'Emma', author: { name: 'Jane Austen' }, tags: ['novel', 1815], parts: [{ name: 'Highbury' }] },
    { title: 'Jane Eyre', author: null, tags: [] },
    null,
  ];

  test('follow paths, arrays and getters', () => {
    const keys = ['title', 'author.name', 'tags', 'parts.name', { name: 'size', get: (book) => book?.tags.length }];
    const finder = new Finder(books, { keys });
    const [hit] = finder.search('austen 1815 high');
    assert.deepEqual(
      hit.fields.map((field) => [field.key, bracket(field)]),
      [
        ['author.name', 'Jane [Austen]'],
        ['tags', '[1815]'],
        ['parts.name', '[High]bury'],
      ],
    );
    assert.equal(bracket(hit), 'Jane [Austen]');
    assert.deepEqual(itemsOf(finder.search('0')), [books[1]]);
    assert.equal(finder.count('emmajane'), 0);
    assert.equal(finder.search('').length, 3);
  });

  test('weights choose between like matches', () => {
    for (const [heavy, light, first] of [
      ['title', 'author.name', 1],
      ['author.name', 'title', 0],
    ]) {
      assert.equal(search('jane', books, { keys: [{ name: heavy, weight: 2 }, light] })[0].index, first);
    }
  });

  test('every field that matches is listed, and the best is the text', () => {
    const [hit] = search('ab', [{ far: 'xaxb', near: 'ab c', not: 'b' }], { keys: ['far', 'near', 'not'] });
    assert.deepEqual([hit, ...hit.fields].map(bracket), ['[ab] c', 'x[a]x[b]', '[ab] c']);
  });

  test('text is read when the item is added', () => {
    const item = { name: 'old' };
    const finder = new Finder([], { keys: ['name'] });
    finder.add([{ name: 'first' }]);
    finder.add([item]);
    item.name = 'new';
    assert.equal(finder.search('old')[0].text, 'old');
  });
});

test('boost reorders like matches, but lifts no scattered match over an exact one', () => {
  const favour = (query, items) => search(query, items, { boost: (item) => (item === items[1] ? 1 : 0) })[0].index;
  assert.equal(favour('open', ['Open File', 'Open Recent Folder']), 1);
  assert.equal(favour('conf', ['config.json', 'configuration.json']), 1);
  assert.equal(favour('open', ['open', 'opens']), 0);
  assert.equal(favour('open', ['open', 'o_p_e_n']), 0);
  assert.equal(favour('test', ['test.js', 'tempest']), 0);
});

describe('adding and removing', () => {
  const names = makeNames(40_000);

  test('in any order gives what a new Finder would', () => {
    const sizes = fc.oneof(fc.nat(3), fc.nat(300), fc.nat(18_000));
    const steps = fc.array(fc.tuple(fc.constantFrom('add', 'add', 'remove', 'search'), sizes), {
      minLength: 4,
      maxLength: 12,
    });
    check(
      fc.property(steps, (list) => {
        const finder = new Finder([]);
        let kept = [];
        let next = 0;
        for (const [action, size] of list) {
          if (action === 'search') finder.search('a', { limit: 1 });
          else if (action === 'add') {
            const added = Array.from({ length: size }, (_, at) => ({
              index: next + at,
              item: names[(next + at) % names.length],
            }));
            finder.add(added.map(({ item }) => item));
            kept = kept.concat(added);
            next += size;
          } else {
            const doomed = (_item, index) => (size > 300 ? index < size : index % (size + 2) === 0);
            const left = kept.filter(({ item, index }) => !doomed(item, index));
            assert.equal(finder.remove(doomed), kept.length - left.length);
            kept = left;
          }
        }
        const fresh = new Finder(itemsOf(kept));
        assert.equal(finder.size, kept.length);
        for (const query of ['', 'kare', 'da 42']) {
          assert.deepEqual(
            finder.search(query, { limit: 30 }),
            fresh.search(query, { limit: 30 }).map((hit) => ({ ...hit, index: kept[hit.index].index })),
          );
          assert.equal(finder.count(query), fresh.count(query));
        }
      }),
      12,
    );
  });

  test('one at a time, with a search after each', () => {
    const finder = new Finder([]);
    for (const [at, name] of names.slice(0, 400).entries()) {
      finder.add([`${name}#${at}#`]);
      assert.equal(finder.search(`'#${at}#`, { syntax: 'fzf' })[0].index, at);
    }
  });

  test('a failure leaves the Finder as it was', () => {
    const finder = new Finder(['a', 'ab']);
    assert.throws(() => finder.add(['abc', {}]), { name: 'TypeError', message: /item 3 .*pass keys/ });
    assert.throws(() => finder.add(Array(9).fill('a'.repeat(2 ** 28))), { name: 'RangeError', message: /2 GiB/ });
    assert.throws(
      () => finder.remove((item) => item === 'a' || assert.fail('from the predicate')),
      /from the predicate/,
    );
    assert.throws(() => finder.search('a', { where: () => assert.fail('from where') }), /from where/);
    finder.add(['abcd']);
    assert.deepEqual(
      finder.search('a').map(({ item, index }) => [item, index]),
      [
        ['a', 0],
        ['ab', 1],
        ['abcd', 2],
      ],
    );
  });

  test('callbacks may call back into the Finder', () => {
    const finder = new Finder([], {
      boost: (item) => {
        if (item === 'outer') finder.add(['inner']);
        return finder.search('e').length > 0 ? 1 : 0;
      },
    });
    finder.add(['outer']);
    assert.deepEqual(itemsOf(finder.search('')), ['inner', 'outer']);
    const emptyAndRefill = () => {
      finder.remove(() => true);
      finder.add(['later']);
      return true;
    };
    assert.equal(finder.search('er', { where: emptyAndRefill }).length, 2);
    assert.equal(finder.remove(emptyAndRefill), 0);
    assert.deepEqual(itemsOf(finder.search('')), ['later']);
  });
});

describe('searchAsync', () => {
  const names = makeNames(50_000);

  test('answers for the items that were there when it was called', async () => {
    const finder = new Finder(names);
    const asks = [
      ['kat', { limit: 20 }],
      ['katinz mo', { typos: 1 }],
      ['', { limit: 3 }],
    ];
    const expected = asks.map((ask) => finder.search(...ask));
    const pending = asks.map((ask) => finder.searchAsync(...ask));
    finder.remove((_, index) => index % 2 === 0);
    finder.add(['kat']);
    assert.deepEqual(await Promise.all(pending), expected);
  });

  test("rejects with the signal's reason, before or during the search", async () => {
    const finder = new Finder(names);
    const controller = new AbortController();
    const reason = new Error('typed on');
    const pending = finder.searchAsync('a', { signal: controller.signal });
    controller.abort(reason);
    await assert.rejects(pending, reason);
    await assert.rejects(finder.searchAsync('a', { signal: controller.signal }), reason);
    await assert.rejects(finder.searchAsync(5), TypeError);
  });

  test('lets other work run meanwhile', async () => {
    let ran = false;
    setImmediate(() => {
      ran = true;
    });
    await new Finder(names).searchAsync('a');
    assert.ok(ran);
  });
});

test('a limit gives the start of the whole ranking in a numbered series, whatever stands out in it', () => {
  const odd = [
    'frame',
    'frame 7 me',
    'Frame 0001',
    'frame 00é1',
    'frameX0001',
    'frame 1',
    ' frame 0001 ',
    'frame 00/f',
  ];
  const series = fc.array(fc.tuple(fc.nat(199), fc.constantFrom(...odd)), { maxLength: 6 }).map((changes) => {
    const items = Array.from({ length: 200 }, (_, at) => `frame ${(1000 + 7 * at).toString(at < 100 ? 16 : 10)}`);
    for (const [at, text] of changes) items[at] = text;
    return items;
  });
  const queries = fc.constantFrom('frame', 'fr', 'frm', 'me fr', 'frame 1', 'frame 1700', 'fa', 'F', 'm 2');
  const options = fc.record({
    scheme: fc.constantFrom('text', 'path'),
    matching: fc.constantFrom('subsequence', 'words'),
    boost: fc.constantFrom(undefined, (text) => Number(text.endsWith('3'))),
    ranges: fc.boolean(),
  });
  check(
    fc.property(series, queries, options, fc.constantFrom(1, 5, 40), (items, query, given, limit) => {
      const finder = new Finder(items, given);
      assert.deepEqual(finder.search(query, { limit }), finder.search(query).slice(0, limit));
    }),
  );
});

test('each string keeps its own text, wherever those that are not ASCII stand among the rest', () => {
  const odd = fc.tuple(fc.nat(399), fc.constantFrom('', 'é', 'ß', '\\', '漢', '🍏', '\ud800', 'e\u0301'));
  check(
    fc.property(fc.array(odd, { maxLength: 40 }), fc.constantFrom('text', 'path'), (changes, scheme) => {
      const items = Array.from({ length: 400 }, (_, at) => `${at}x`);
      for (const [at, text] of changes) items[at] = at % 2 ? `${text}${at}x` : text;
      const hits = new Finder(items, { scheme }).search('x').sort((a, b) => a.index - b.index);
      assert.deepEqual(
        hits.map((hit) => [hit.item, hit.ranges]),
        items.filter((item) => item.endsWith('x')).map((item) => [item, [[item.length - 1, item.length]]]),
      );
    }),
  );
});

test('answers of every size, one after another, are each the start of the whole ranking', () => {
  const finder = new Finder(makeNames(3000));
  const all = finder.search('ae');
  assert.ok(all.length > 600);
  for (let limit = 1; limit < 600; limit += 1 + (limit >> 4))
    assert.deepEqual(finder.search('ae', { limit }), all.slice(0, limit));
});
