import assert from 'node:assert/strict';
import { Finder, match, search, searchBox } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { cyrillic, endings, numerals, romaji, synonyms } from 'subseq/spellings';
import { describe, test } from 'vitest';
import { createRandom } from '../generators.js';
import { bracket } from '../marks.js';

const box = (query, items, options) => search(query, items, { ...searchBox, ...options });
const find = (...asked) => box(...asked).map((hit) => hit.item);
const INVOICES = Array.from({ length: 3000 }, (_, at) => `INV-${70_000 + at}`);

test('it is a frozen plain object of options', () => {
  assert.deepEqual(searchBox, { syntax: 'web', terms: 'some', minScore: 'auto' });
  assert.ok(Object.isFrozen(searchBox));
});

test("terms: 'some' needs web or natural syntax", () => {
  const refusal = { name: 'RangeError', message: /syntax must be "web" or "natural" when terms is "some"/ };
  assert.throws(() => search('a', ['a'], { terms: 'some' }), refusal);
  assert.throws(() => match('a', 'a', { terms: 'some', syntax: 'fzf' }), refusal);
  assert.throws(() => new Finder([], searchBox).count('a', { syntax: 'plain' }), refusal);
});

describe('what is found, best first', () => {
  for (const [query, items, found, options] of [
    ['go to settings page', ['Go', 'Settings', 'Sign out'], ['Settings']],
    ['the matrix 1999', ['The Thing', 'Matrix'], ['Matrix']],
    ['The Fall', ['Foals', 'Fall'], ['Fall']],
    ['smile', ['silent', 'smile'], ['smile']],
    ['form', ['from', 'Settings of the contact form'], ['Settings of the contact form', 'from']],
    ['simple plan', ['Simple Minds', 'A very simple and quite long plan'], ['A very simple and quite long plan']],
    ['open', ['Show Problems in Terminal'], []],
    ['71234', INVOICES, ['INV-71234']],
    ['INV-79134', INVOICES, []],
    ['1123', ['123', '1132', '1223', '11923'], []],
    ['5550123', ['(415) 555-0128', '(415) 555-0123'], ['(415) 555-0123']],
    ['1.10', ['1.1.0', 'version 1.10'], ['version 1.10']],
    ['episode 03', ['Episode 30', 'Episode 13', 'Episode 3'], ['Episode 3']],
    ['episode 3', ['Episode 30', 'Episode 13', 'Episode 03'], ['Episode 03', 'Episode 30']],
    ['check out', ['cart', 'checkout'], ['checkout'], { matching: 'words' }],
    ['wi fi', ['Wide film', 'Wifi'], ['Wifi', 'Wide film']],
    ['UK', ['Ukraine', 'United Kingdom'], ['United Kingdom', 'Ukraine']],
    ['NZ', ['Nzérékoré', 'New Zealand'], ['New Zealand', 'Nzérékoré']],
    ['USB', ['United States Bank', 'Usb cable'], ['Usb cable', 'United States Bank'], { minScore: 0 }],
    ['btn primary', ['Primary text', 'Button, primary'], ['Button, primary']],
    ['cndlrprtzl', ['Candelaria Pretzel'], ['Candelaria Pretzel']],
    ['微信', ['微博'], []],
    ['logout', ['Log in', 'Log out'], ['Log out']],
    ['javascirpt', ['Javelin', 'JavaScript'], ['JavaScript']],
    ['postgresql', ['Install PostgreSQL on a server. It is free.'], ['Install PostgreSQL on a server. It is free.']],
    ['5550123', ['Call us on 555 0123 any day.'], ['Call us on 555 0123 any day.']],
    ['1250', ['12.50', '1,250'], ['1,250']],
    ['1.11', ['1.11.6', '111'], ['1.11.6']],
    ['pear', ['Pear', 'péar'], [], { case: 'respect', diacritics: 'respect' }],
    ['Pear', ['pear', 'Paer'], ['Paer'], { case: 'smart' }],
    ['scalzy', ['John Scalzi'], [], { typos: 0 }],
    ['smith 1990', ['Smith 1985', 'Jones 1990', 'Smith 1990'], ['Smith 1990'], { terms: 'all' }],
    ['weixin', ['Windows 10 の微信'], ['Windows 10 の微信'], { spellings: [numerals, endings, romaji, pinyin] }],
    [
      'karti two saboru',
      ['Карты II サボる'],
      ['Карты II サボる'],
      { terms: 'all', spellings: [cyrillic, numerals, romaji] },
    ],
    ['berry', ['blueberry jam', 'strawberry', 'berry'], ['berry', 'strawberry', 'blueberry jam']],
    ['togwr', ['Toggle Word Wrap'], ['Toggle Word Wrap']],
    ['view tww', ['View: Toggle Word Wrap'], ['View: Toggle Word Wrap'], { terms: 'all' }],
    ['view togwr', ['view/toggle-word-wrap.ts'], ['view/toggle-word-wrap.ts'], { terms: 'all', scheme: 'path' }],
    ['runnin', ['run'], ['run'], { typos: 0, spellings: [endings] }],
  ]) {
    test(query, () => assert.deepEqual(find(query, items, options), found));
  }
});

test('a word as typed is kept, whatever its weight, boost and place', () => {
  const items = [
    { title: 'Redis', notes: '' },
    { title: 'Caching', notes: `${'Many other words come first. '.repeat(200)}We use redis.` },
  ];
  const options = { keys: ['title', { name: 'notes', weight: 0.1 }], boost: ({ notes }) => (notes ? 0 : 1) };
  assert.deepEqual(
    box('redis', items, options).map((hit) => bracket(hit).slice(-8)),
    ['[Redis]', '[redis].'],
  );
});

test('missing has the words as typed and in order, with or without ranges', () => {
  const text = 'Wireless Controller, blue';
  for (const ranges of [true, false]) {
    assert.deepEqual(box('XBox! blue & controler ONE wireless', [text], { ranges })[0].missing, ['XBox!', 'ONE']);
    assert.deepEqual(match('blue xbox controller', text, { ...searchBox, ranges }).missing, ['xbox']);
  }
  assert.deepEqual(box('azure xbox controller', [text], { spellings: [synonyms({ azure: ['blue'] })] })[0].missing, [
    'xbox',
  ]);
  assert.deepEqual([box('', [text])[0].missing, match('', text, searchBox).missing], [[], []]);
  assert.equal('missing' in box('blue', [text], { terms: 'all' })[0], false);
});

test('far better goes by the best hit that where and only allow, and a text is its own best', () => {
  assert.deepEqual(find('smile', ['smile', 'silent'], { where: (item) => item !== 'smile' }), ['silent']);
  const items = [{ name: 'silent' }, { name: 'face', tag: 'smile' }];
  assert.deepEqual(find('smile', items, { keys: ['name', 'tag'] }), [items[1]]);
  assert.deepEqual(find('smile', items, { keys: ['name', 'tag'], only: ['name'] }), [items[0]]);
  assert.ok(match('smile', 'silent', searchBox));
});

test('an item that a word with one slip finds is found at each of its keys from the fourth', () => {
  const random = createRandom(4);
  const texts = ['John Smith', 'Toggle Word Wrap', 'accommodation', 'src/userInterface.ts', 'Москва'];
  let found = 0;
  for (let turn = 0; turn < 2000; turn++) {
    const text = texts[turn % texts.length];
    const words = text.split(/[ /.]|(?=[A-Z])/);
    const chars = [...words[random(words.length)].toLowerCase()];
    const at = 1 + random(chars.length - 1);
    chars.splice(at, ...[[0], [1], [1, 'x'], [0, 'e'], [2, ...chars.slice(at, at + 2).reverse()]][random(5)]);
    if (!match(chars.join(''), text, searchBox)) continue;
    found++;
    for (let keys = 4; keys < chars.length; keys++)
      assert.ok(match(chars.slice(0, keys).join(''), text, searchBox), `${chars.join('')} in ${text}, at key ${keys}`);
  }
  assert.ok(found > 1500);
});

test('only the whole text scores 1, and a boost reorders like matches but lifts none over it', () => {
  assert.equal(match('Open File', ' Open File', searchBox).score, 1);
  for (const text of ['open file', 'Open Files', 'File Open']) assert.ok(match('Open File', text, searchBox).score < 1);
  const favour = (query, items) => box(query, items, { boost: (item) => Number(item === items[1]) })[0].index;
  assert.deepEqual([favour('open', ['Open File', 'Open Recent Folder']), favour('open', ['open', 'open it'])], [1, 0]);
});
