// Follows docs/migrating.md: each call of another library, beside what the page says to write in its place.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Finder, highlight, highlightHtml, match, search, searchBox } from 'subseq';
import { endings } from 'subseq/spellings';
import { expect, test } from 'vitest';
import { ROOT } from './shell.js';

const [Fuse, fuzzysort, { matchSorter, rankings }, MiniSearch] = ['fuse.js', 'fuzzysort', 'match-sorter', 'minisearch']
  .map(createRequire(join(ROOT, 'packages/playground/package.json')))
  .map((exported) => exported.default ?? exported);

const BOOKS = [
  { id: 0, title: 'Emma', author: { name: 'Jane Austen' }, tags: ['comedy', 'village'] },
  { id: 1, title: 'Jane Eyre', author: { name: 'Charlotte Brontë' }, tags: ['gothic'] },
  { id: 2, title: 'Dracula', author: { name: 'Bram Stoker' }, tags: ['gothic'] },
];
const keys = ['title', 'author.name', 'tags'];
const itemsOf = (hits) => hits.map((hit) => hit.item);
const find = (query, items, options) => itemsOf(search(query, items, { ...searchBox, ...options }));

test('Fuse.js: keys, ranges and places', () => {
  const fuse = new Fuse([...BOOKS], {
    keys: ['title', ['author', 'name'], 'tags'],
    includeMatches: true,
    threshold: 0.2,
  });
  const finder = new Finder(BOOKS, { ...searchBox, keys });
  expect(itemsOf(finder.search('austen'))).toEqual(itemsOf(fuse.search('austen')));
  expect(itemsOf(finder.search('jane', { only: ['title'] }))).toEqual(itemsOf(fuse.search({ title: 'jane' })));
  const [[ours], [theirs]] = [finder.search('village'), fuse.search('village')];
  const [{ refIndex, indices }] = theirs.matches;
  expect([ours.index, ours.fields[0].at]).toEqual([theirs.refIndex, refIndex]);
  expect(ours.fields[0].ranges).toEqual(indices.map(([start, end]) => [start, end + 1]));

  fuse.removeAt(0);
  finder.remove(0);
  expect([fuse.search('dracula')[0].refIndex, finder.search('dracula')[0].index]).toEqual([1, 2]);
});

test('Fuse.js: getFn, case and extended search', () => {
  const [name, get] = ['surname', (book) => book.author.name.split(' ')[1]];
  const fuse = new Fuse(BOOKS, { keys: [{ name, getFn: get }], threshold: 0.2 });
  expect(find('stoker', BOOKS, { keys: [{ name, get }] })).toEqual(itemsOf(fuse.search('stoker')));
  const fruit = ['Pear', 'pear', 'pear tree', 'plum'];
  const sensitive = new Fuse(fruit, { isCaseSensitive: true, threshold: 0.2 });
  expect(find('pear', fruit, { case: 'respect' })).toEqual(itemsOf(sensitive.search('pear')));
  const extended = new Fuse(fruit, { useExtendedSearch: true });
  for (const [theirs, ours = theirs] of [['^pe !tree'], ['=pear', '^pear$'], ['tree$ | ^pl']]) {
    const expected = itemsOf(extended.search(theirs)).sort();
    expect(find(ours, fruit, { syntax: 'fzf', terms: 'all' }).sort()).toEqual(expected);
    expect(itemsOf(search(ours, fruit, { syntax: 'fzf' })).sort()).toEqual(expected);
  }
});

test('fuzzysort: results and highlights', () => {
  const [[ours], [theirs]] = [
    search('eyre', BOOKS, { ...searchBox, keys: ['title'], limit: 10 }),
    fuzzysort.go('eyre', BOOKS, { key: 'title' }),
  ];
  const callback = (text) => ({ bold: text });
  expect([ours.item, ours.text]).toEqual([theirs.obj, theirs.target]);
  expect(highlightHtml(ours, { tag: 'b' })).toBe(theirs.highlight('<b>', '</b>'));
  expect(highlight(ours).map(({ text, matched }) => (matched ? callback(text) : text))).toEqual(
    theirs.highlight(callback).filter(Boolean),
  );
  expect(highlightHtml(match('fb', 'FooBar', searchBox), { tag: 'b' })).toBe(
    fuzzysort.single('fb', 'FooBar').highlight(),
  );
});

test('match-sorter: paths, thresholds and diacritics', () => {
  const people = [{ pets: [{ kind: 'dog' }] }, { pets: [{ kind: 'parrot' }] }];
  expect(find('parrot', people, { keys: ['pets.kind'] })).toEqual(
    matchSorter(people, 'parrot', { keys: ['pets.*.kind'] }),
  );
  const texts = ['apple', 'big apple', 'pineapple', 'ample', 'a purple plate'];
  for (const [matching, threshold] of [
    ['substring', rankings.CONTAINS],
    ['words', rankings.WORD_STARTS_WITH],
  ])
    expect(find('apple', texts, { matching, typos: 0 })).toEqual(matchSorter(texts, 'apple', { threshold }));
  const cafes = ['café', 'cafe'];
  expect(find('cafe', cafes, { diacritics: 'respect' })).toEqual(matchSorter(cafes, 'cafe', { keepDiacritics: true }));
});

test('MiniSearch: search options and edits', () => {
  const processTerm = (term) => term.toLowerCase().replace(/ies$/, 'y');
  const index = new MiniSearch({ fields: ['title', 'tags'], processTerm });
  index.addAll(BOOKS);
  const boost = (book) => (book.id === 1 ? 1 : 0);
  const boostDocument = (id) => (id === 1 ? 2 : 1);
  const finder = new Finder(BOOKS, { ...searchBox, keys: ['title', 'tags'], boost, spellings: [endings] });
  const agree = (query, theirs, ours) =>
    expect(finder.search(query, ours).map((hit) => hit.item.id)).toEqual(
      index.search(query, { boostDocument, ...theirs }).map((hit) => hit.id),
    );
  agree('gothic');
  agree('comedies');
  agree('gothic dracula', { combineWith: 'AND' }, { terms: 'all' });
  agree('gothic', { fields: ['title'] }, { only: ['title'] });
  agree('gothic', { filter: ({ id }) => id === 2 }, { where: ({ id }) => id === 2 });
  const changed = { ...BOOKS[0], tags: ['gothic'] };
  index.replace(changed);
  finder.update(0, changed);
  index.discard(2);
  finder.remove(2);
  for (const query of ['dracula', 'village', 'emma gothic']) agree(query, { combineWith: 'AND' }, { terms: 'all' });
});
