import assert from 'node:assert/strict';
import { Finder, search } from 'subseq';
import { describe, test } from 'vitest';
import { bracket } from '../marks.js';

const shown = (query, items, options) => search(query, items, options).map(bracket);

describe('typos', () => {
  test('forgive a swapped, wrong or extra letter, and mark only what matched', () => {
    assert.deepEqual(shown('appel', ['apple'], { typos: 1 }), ['[appl]e']);
    assert.deepEqual(shown('gream', ['Green'], { typos: 2 }), ['[Gre]en']);
    assert.deepEqual(
      shown('grean', ['Green'], { typos: 1 }).map((text) =>
        text
          .match(/\[.*?\]/g)
          .join('')
          .replace(/\W/g, ''),
      ),
      ['Gren'],
    );
    assert.deepEqual(shown('pasttime', ['pastime'], { typos: 1 }), ['[pastime]']);
    assert.deepEqual(shown('appel', ['apple']), []);
  });

  test('fewer come first, and hits without any are as they were', () => {
    const finder = new Finder(['abc', 'abcd', `${'x '.repeat(300)}xaxbxcxdxex`, 'abcde']);
    const hits = finder.search('abcde', { typos: 2 });
    assert.deepEqual(
      hits.map((hit) => hit.index),
      [3, 2, 1, 0],
    );
    assert.deepEqual(hits.slice(0, 2), finder.search('abcde'));
  });

  test('are shared among the terms, each of which keeps more than half', () => {
    assert.equal(search('az', ['ab'], { typos: 2 }).length, 0);
    assert.equal(search('abzz', ['ab'], { typos: 2 }).length, 0);
    assert.equal(search('abz cdz', ['ab cd'], { typos: 1 }).length, 0);
    assert.equal(search('abz cdz', ['ab cd'], { typos: 2 }).length, 1);
  });

  test('auto allows one from four characters and two from eight', () => {
    const found = (query) => search(query, ['abcdef'], { typos: 'auto' }).length;
    assert.deepEqual(['abz', 'abcz', 'abcdezz', 'abcdefzz'].map(found), [0, 1, 0, 1]);
  });
});

describe('fzf syntax', () => {
  const items = ['core/main.go', 'main.rb', ' domain.go ', 'my main'];
  const examples = {
    "'main": ['core/[main].go', '[main].rb', ' do[main].go ', 'my [main]'],
    '^do': [' [do]main.go '],
    '.go$ !core': [' domain[.go] '],
    '^main.rb$': ['[main.rb]'],
    'rb$ | ^core': ['[core]/main.go', 'main.[rb]'],
    "'y\\ m": ['m[y m]ain'],
    "!'mgo": ['main.rb', 'my main'],
    "! ^ ' rb |": ['main.[rb]'],
    '|': [],
  };
  for (const [query, expected] of Object.entries(examples)) {
    test(query, () => assert.deepEqual(shown(query, items, { syntax: 'fzf' }).sort(), expected.sort()));
  }

  test('an exact term is placed where it fits best', () => {
    assert.deepEqual(shown("'main", ['domain main'], { syntax: 'fzf' }), ['domain [main]']);
  });

  test('a negated term must be absent from every field', () => {
    const records = [
      { a: 'x', b: 'old' },
      { a: 'x', b: 'new' },
    ];
    assert.deepEqual(
      search('x !old', records, { keys: ['a', 'b'], syntax: 'fzf' }).map((hit) => hit.index),
      [1],
    );
  });

  test('in plain syntax the operators are characters', () => {
    assert.deepEqual(shown("!^'a$ | \\", ['a', "!^'a$|\\"]), ["[!^'a$|\\]"]);
  });
});
