import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Finder, search, searchBox } from 'subseq';
import { describe, test } from 'vitest';
import { check, illFormedString, textOf } from '../generators.js';
import { bracket } from '../marks.js';

const find = (query, items, options) => search(query, items, { ...searchBox, ...options }).map((hit) => hit.item);

describe('what is found, best first', () => {
  for (const [query, found, others = []] of [
    ['"new york"', ['New York', 'A new-york deli'], ['New Yorker', 'York, new', 'Newyork', 'New Yrok', 'New big York']],
    ['“new york”', ['New York'], ['New Yorker']],
    ['"new york" pizza', ['New York Pizza', 'New York'], ['Pizza', 'York Pizza']],
    ['"javascript"', ['JavaScript'], ['Java script']],
    ['"java"', ['Java'], ['JavaScript']],
    ['"東京"', ['東京都'], ['京東']],
    ['"new yo', ['New York']],
    ['24" monitor', ['24" monitor']],
    ['24" or 27" monitor', ['27 monitor']],
    ['jaguar -car', ['Jaguar', 'Jaguar cartoon'], ['Jaguar car', 'Jaguar, a sports-car']],
    ['-car jaguar', ['Jaguar'], ['Jaguar car', 'Car']],
    ['jaguar -"used car"', ['Jaguar car, used'], ['Jaguar: used car']],
    ['jaguar -"used', ['Jaguar used']],
    ['jaguar -', ['Jaguar']],
    ['x-ray', ['X-ray', 'X ray machine']],
    ['offset -5', ['Offset -5']],
    ['-webkit', ['-webkit-box']],
    ['rm -rf', ['rm -rf', 'rm -rf build', 'rm'], ['rm rf']],
    ['push --force', ['git push --force']],
    ['std::vector', ['std::vector']],
    ['http://example.com', ['example.com']],
    ['->', ['a -> b'], ['a - b']],
  ]) {
    test(query, () => assert.deepEqual(find(query, [...others, ...found.toReversed()]), found));
  }
});

test('key:term looks in that key, and is never lacking', () => {
  const books = [
    { title: 'Emma', author: { name: 'Jane Austen' } },
    { title: 'Austen: a life', author: { name: 'Claire Tomalin' } },
    { title: 'Jane Eyre', author: { name: 'Charlotte Brontë' } },
  ];
  const keys = ['title', { name: 'Author', get: (book) => book.author.name }];
  const indexes = (query, options) => find(query, books, { keys, ...options }).map((book) => books.indexOf(book));
  for (const query of [
    'author:austen',
    'AUTHOR:aust',
    'author:"jane austen"',
    'author:austen eyre',
    'jane -title:jane',
  ])
    assert.deepEqual(indexes(query), [0], query);
  assert.deepEqual(indexes('author:eyre jane'), []);
  assert.deepEqual(indexes('austen:'), [1, 0]);
  assert.deepEqual(indexes('author:austen', { only: ['title'], minScore: 0 }), [1]);
});

test('natural syntax has no operators', () => {
  assert.equal(find('jaguar -car', ['Jaguar', 'Jaguar car'], { syntax: 'natural' })[0], 'Jaguar car');
});

test('every occurrence is marked, in every field', () => {
  const items = [
    { title: 'Indexes', text: `An index. ${'More words here. '.repeat(40)}The index, not the inbox or reindex.` },
  ];
  const [{ fields }] = search('index', items, { ...searchBox, keys: ['title', 'text'] });
  assert.deepEqual(
    fields.map((field) => bracket(field).match(/\[.*?\]/g)),
    [['[Index]'], ['[index]', '[index]']],
  );
});

test('a long list is in order of boost however close the boosts lie', async () => {
  const boosts = Array.from({ length: 3000 }, (_, at) => (((at * 7919) % 1000) / 999) ** 4);
  const expected = [...boosts.keys()].sort((a, b) => boosts[b] - boosts[a]);
  const hits = await new Finder(boosts, { ...searchBox, boost: (item) => item }).searchAsync('');
  assert.deepEqual(
    hits.map((hit) => hit.index),
    expected,
  );
});

test('an empty query gives the items by boost, and then by index', () => {
  const finder = new Finder([0, 0.5, 0.501, 0.5, 1], { ...searchBox, boost: (item) => item });
  finder.update(1, 0.5);
  const indexes = (options) => finder.search(' ', options).map((hit) => hit.index);
  assert.deepEqual(indexes(), [4, 2, 1, 3, 0]);
  assert.deepEqual(indexes({ offset: 1, limit: 2, where: (item) => item < 1 }), [1, 3]);
  assert.deepEqual(indexes({ syntax: 'natural' }), [0, 1, 2, 3, 4]);
});

test('no string makes it throw', () => {
  const finder = new Finder([{ a: 'a "b" -c' }, { a: 'a:b \ud800 é 中' }], {
    ...searchBox,
    keys: ['a'],
    scheme: 'path',
  });
  for (const query of [
    'x'.repeat(1e6),
    '😀'.repeat(2000),
    'a/'.repeat(600),
    '-a '.repeat(40),
    '中'.repeat(1024),
    'ﷺ'.repeat(1024),
  ])
    assert.ok(Array.isArray(finder.search(query)));
  check(
    fc.property(fc.oneof(textOf([...'ab-:"“” .1&\n\u0301', 'a:'], 30), illFormedString(30)), (query) => {
      assert.equal(finder.search(query).map(bracket).length, finder.count(query));
    }),
    2000,
  );
});
