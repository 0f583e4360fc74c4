import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Finder, match, search } from 'subseq';
import { describe, test } from 'vitest';
import { check, illFormedString, makeNames, makeQueries, textOf } from '../generators.js';
import { bracket } from '../marks.js';

const find = (query, items, options) => search(query, items, { syntax: 'natural', ...options }).map((hit) => hit.item);
const mark = (query, text, options) => {
  const found = match(query, text, { syntax: 'natural', ...options });
  return found && bracket(found);
};

test('natural syntax finds all that plain does', () => {
  const names = makeNames(800);
  for (const [at, query] of makeQueries(names, 150, 4).entries()) {
    const options = { scheme: at % 2 ? 'path' : 'text', matching: ['subsequence', 'words', 'substring'][at % 3] };
    const found = new Set(find(query, names, options));
    for (const { item } of search(query, names, options)) assert.ok(found.has(item), `${query} in ${item}`);
  }
});

describe('punctuation', () => {
  test('is best as typed, next as another separator, then absent', () => {
    assert.deepEqual(find('my_lib', ['mylib.js', 'my-lib.js', 'my_lib.js']), ['my_lib.js', 'my-lib.js', 'mylib.js']);
    assert.deepEqual(find('c++', ['C', 'C#', 'C++'])[0], 'C++');
    assert.equal(
      mark('J. Am. Chem. Soc.', 'Journal of the American Chemical Society'),
      '[J]ournal of the [Am]erican [Chem]ical [Soc]iety',
    );
  });

  test('alone is optional beside other terms, and literal as the whole query', () => {
    assert.deepEqual(find('a -> b', ['a b', 'a -> b']), ['a -> b', 'a b']);
    assert.deepEqual(find('->', ['a b', 'a-b', 'a -> b']), ['a -> b']);
  });

  test('& and the word stand for each other', () => {
    assert.equal(find('salt & pepper', ['Salt Pepper Mill', 'Salt and Pepper Mill'])[0], 'Salt and Pepper Mill');
    assert.equal(mark('salt and pepper', 'Salt & Pepper', { typos: 0 }), '[Salt] [&] [Pepper]');
  });
});

describe('a pasted path', () => {
  const files = ['main.go', 'cmd/main.go', 'cmd/run/main.go', 'cmd/run/main_test.go', 'my docs/é.md'];
  for (const [query, meant] of [
    ['./main.go', 'main.go'],
    ['../../cmd/main.go:80:13', 'cmd/main.go'],
    ['"cmd\\run\\main.go(9,9)"', 'cmd/run/main.go'],
    ['/cmd/main.go#L12', 'cmd/main.go'],
    ['/home/me/app/cmd/run/main.go', 'cmd/run/main.go'],
    ['C:\\work\\app\\cmd\\main.go:3', 'cmd/main.go'],
    ['file:///home/me/my%20docs/%C3%A9.md', 'my docs/é.md'],
  ]) {
    test(query, () => assert.equal(find(query, files, { scheme: 'path' })[0], meant));
  }
});

test('each kind of typo beats scatter, and one minScore tells them apart', () => {
  const items = ['Spicy Cooking Almanac of Lazy Sundays', 'John Scalzi'];
  assert.equal(find('scalzy', items)[0], 'John Scalzi');
  const scatter = 'Show Problems Reported In This Window Using Red Gutters';
  for (const query of ['settings', 'setings', 'settnigs', 'setttings', 'sertings'])
    assert.deepEqual(find(query, ['Open Settings', scatter], { minScore: 0.5 }), ['Open Settings'], query);
  assert.deepEqual(find('scalzy', ['John Scalzi'], { typos: 0 }), []);
});

test('no string makes it throw, and only the first 32 terms count', () => {
  const finder = new Finder(['a b', 'src/a.ts', '&'], { syntax: 'natural', scheme: 'path' });
  assert.equal(finder.search(`${'a '.repeat(32)}zzz`).length, 2);
  for (const query of ['x'.repeat(1e6), '😀'.repeat(2000), 'a/'.repeat(600), '& '.repeat(40), 'ﷺ'.repeat(1024), '%'])
    assert.ok(Array.isArray(finder.search(query)));
  check(
    fc.property(fc.oneof(textOf([...'a./\\:1"&( )#L\n', 'and', 'file://', '%'], 90), illFormedString(30)), (query) => {
      assert.equal(finder.search(query).length, finder.count(query));
    }),
  );
});

describe('matching', () => {
  test("'words' takes the starts of neighbouring words", () => {
    const words = (query, text) => mark(query, text, { syntax: 'plain', matching: 'words' });
    assert.deepEqual(
      ['them', 'togth', 'tt', 'heme', 'tgl'].map((query) => words(query, 'Toggle theme')),
      ['Toggle [them]e', '[Tog]gle [th]eme', '[T]oggle [t]heme', null, null],
    );
    assert.equal(words('tt', 'Toggle dark theme'), null);
    assert.equal(words('ame', 'fileName'), null);
    assert.equal(words('京都', '東京都庁'), '東[京都]庁');
    assert.equal(words('needle', `${'hay '.repeat(3000)}needles`).slice(-9), '[needle]s');
  });

  test("'substring' takes a term unbroken, anywhere", () => {
    assert.deepEqual(find('ggle', ['Toggle', 'Go Google'], { syntax: 'plain', matching: 'substring' }), ['Toggle']);
  });

  test('a key may have its own', () => {
    const items = [
      { title: 'Print', description: 'Sends the page to a printer of your choice' },
      { title: 'Space', description: 'Gaps' },
    ];
    const keys = ['title', { name: 'description', matching: 'words' }];
    assert.deepEqual(find('spc', items, { keys, typos: 0 }), [items[1]]);
    assert.deepEqual(find('choi', items, { keys, typos: 0 }), [items[0]]);
    assert.throws(() => new Finder([], { keys: [{ name: 'a', matching: 'word' }] }), /matching must be/);
  });
});
