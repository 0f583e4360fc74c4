// What a spelling must not find, and forms that it must.
import assert from 'node:assert/strict';
import { Finder, match, search } from 'subseq';
import { cyrillic, endings, numerals, romaji } from 'subseq/spellings';
import { describe, test } from 'vitest';
import { createRandom } from './generators.js';

const finds = (query, text, spelling, options) => match(query, text, { spellings: [spelling], ...options }) !== null;

describe('no item is found through a code', () => {
  test('of another number', () => {
    const invoices = Array.from({ length: 40_000 }, (_, at) => `INV-${100_000 + at}`);
    const [bare, spelt] = [new Finder(invoices), new Finder(invoices, { spellings: [numerals, endings] })];
    const random = createRandom(1);
    for (const query of ['62491', ...Array.from({ length: 300 }, () => String(10_000 + random(90_000)))])
      assert.equal(spelt.count(query), bare.count(query), query);
  });

  test('of other words, even with typos', () => {
    for (const options of [{}, { typos: 2 }, { syntax: 'natural' }, { syntax: 'fzf' }]) {
      for (const [query, text] of [
        ['player', 'zapper knockout'],
        ['playing', 'plan stay'],
        ['stopping', 'stoop'],
      ])
        assert.ok(!finds(query, text, endings, options), `${query} in ${text}`);
    }
  });

  test('or its padding', () => {
    assert.deepEqual(search('_', ['Policy', 'seven'], { spellings: [endings, numerals] }), []);
  });
});

test('a respected case holds through a spelling', () => {
  for (const [spelling, query, same, other] of [
    [endings, 'policy', 'policies', 'POLICY'],
    [endings, 'Policy', 'Policies', 'policies'],
    [cyrillic, 'apple', 'apple я', 'APPLE я'],
    [cyrillic, 'Karti', 'Карты', 'карты'],
    [numerals, 'two', 'II', 'TWO'],
    [numerals, 'II', 'two', 'ii'],
    [numerals, 'Two', '2', 'two'],
    [romaji, 'Hat', 'Hat ア', 'hat ア'],
  ]) {
    for (const mode of /[A-Z]/.test(query) ? ['respect', 'smart'] : ['respect']) {
      const found = search(query, [same, other], { spellings: [spelling], case: mode }).map((hit) => hit.item);
      assert.deepEqual(found, [same], query);
    }
    assert.ok(finds(query, other, spelling));
  }
});

test("a script's rules do not reach the Latin words beside it", () => {
  assert.ok(!finds('fat', 'hat ア', romaji));
  assert.ok(!finds('vine', 'wine я', cyrillic));
  assert.ok(finds('windows karti', 'Windows Карты', cyrillic));
  assert.ok(finds('shitumon office suite', 'Office Suite しつもん', romaji));
});

test('a hit does not depend on other items', () => {
  for (const query of ['+4915112345678.ii', '12345678i', "4915 '"]) {
    const options = { syntax: 'natural', spellings: [cyrillic] };
    const finder = new Finder(['+4915112345678', 'яя'], options);
    const alone = search(query, ['+4915112345678'], options);
    assert.deepEqual(finder.search(query), alone);
    assert.equal(match(query, '+4915112345678', options).score, alone[0].score);
  }
});

test('numerals take a number with its separators', () => {
  for (const [query, text] of [
    ['zero', '$20,000'],
    ['twenty', '$20,000'],
    ['five', '2.5 kg'],
    ['two', '2.5 kg'],
    ['zero', '10:00'],
  ])
    assert.ok(!finds(query, text, numerals), `${query} in ${text}`);
  assert.ok(finds('twenty thousand', '$20,000', numerals));
  assert.ok(finds('two', 'Part 2. The end', numerals));
});

test('endings knows plural capitals, and words that look as if they had an ending', () => {
  const rows =
    'URLs URL,IDs ID,ids ID,APIs API,embedded Embed,succeeded succeed,proceeding proceed,partitioned partition,' +
    'conditioning condition,installation Install,cancellation cancel';
  for (const [one, other] of rows.split(',').map((row) => row.split(' '))) {
    assert.ok(finds(one, `a ${other}!`, endings, { matching: 'substring' }), one);
    assert.ok(finds(`'${other}!`, `a ${one}!`, endings, { syntax: 'fzf' }), other);
  }
});

test('cyrillic and romaji find a word at every key', () => {
  for (const [spelling, text, ...ways] of [
    [cyrillic, 'пожалуйста', 'pojaluista', 'pojalujsta'],
    [cyrillic, 'дружба', 'drujba'],
    [romaji, 'あっ', 'axtu', 'altsu'],
    [romaji, 'デュエット', 'dexyuetto', 'dhuetto'],
    [romaji, 'こんにちは', 'konnichiwa', 'konnnitiha'],
    [romaji, 'ピーチ', 'pi-chi', 'pi-ti'],
    [romaji, 'しんぶん', 'shimbun'],
    [romaji, 'まっちゃ', 'maccha', 'matcha'],
    [romaji, 'つづき', 'tsuduki'],
  ]) {
    for (const way of ways)
      for (let keys = 1; keys <= way.length; keys++)
        assert.ok(finds(way.slice(0, keys), text, spelling), way.slice(0, keys));
  }
  for (const query of ['Fy', 'Fyo', 'Fyodor', 'Fjodor']) assert.ok(finds(query, 'Федор', cyrillic), query);
});
