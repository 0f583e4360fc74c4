// The laws that docs/ranking.md opens with, on seeded lists of names, paths, sentences and codes in several scripts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { Finder, match, search } from 'subseq/box';
import { describe, test } from 'vitest';
import { isUnspaced } from '../../../core/src/ranked/words/text/split.ts';
import { createRandom } from '../generators.js';

const random = createRandom(11);
const pick = (list) => list[random(list.length)];
const some = (least, most, make) => Array.from({ length: least + random(most - least + 1) }, make);
const wordsOf = (text) => text.split(/\s+/);
const spell = (alphabet, least, most) => some(least, most, () => pick([...alphabet])).join('');

const VOCABULARIES = [
  "Tom Toronto Anil Das de la A as Save the to Vitamin O'Brien AT&T & C++ a+b HTMLPage URLset iPhone (2019) 3.10 1,250.50 St. x-ray 🇸🇪 👩‍🚀",
  'Lê Đỗ Nguyễn thé vert Straße İstanbul Œuvre école Ångström São el',
  'Москва и на улица Ленина дом 12к3 Ёлка Αθήνα ΟΔΟΣ თბილისი ᲗᲑᲘᲚᲘᲡᲘ Երևան',
  'الجنة في مدينة كَتَبَ שלום עולם नमस्ते दुनिया की ১২৩',
  '東京 東京都 の タワー さぼる 3号线 50L收纳盒 设置 字体 서울 혈당에서 กรุงเทพ น้ำ ที่',
].map(wordsOf);

const makeCode = () =>
  pick([
    () => `${spell('CUSINV', 2, 3)}-${spell('0123456789', 1, 2)}${spell('ABFKQ0123456789', 3, 6)}`,
    () => `20${10 + random(20)}-${spell('01', 1, 1)}${1 + random(2)}-${10 + random(19)}`,
    () => some(3, 4, () => random(255)).join('.'),
    () => `v${random(3)}.${random(12)}.${random(5)}`,
    () => `${spell('0123456789abcdef', 6, 11)}${random(10)}`,
    () => `${spell('abcXYZ', 3, 6)}${random(100)}${spell('abcXYZ', 2, 5)}`,
  ])();

function makeName(least = 1, most = 5) {
  const vocabulary = pick(VOCABULARIES);
  return some(least, most, () => (random(9) ? pick(vocabulary) : makeCode())).join(' ');
}

const FOLDERS = wordsOf('src user users lib v2 node_modules .config userProfile the a test-data документы');
const LISTS = Object.entries({
  names: [makeName],
  sentences: [() => `${makeName(5, 26)}${pick(['.', '?', '。'])}`],
  codes: [() => pick(['', '', 'Order ']) + makeCode()],
  paths: [
    () => `${pick(['', '', '/', './'])}${some(1, 5, () => pick(FOLDERS)).join('/')}${pick(['.ts', '2.test.js', ''])}`,
    { scheme: 'path' },
  ],
}).map(([name, [make, options]]) => {
  const items = [...new Set(some(150, 150, () => make()))];
  return { name, items, options, finder: new Finder(items, { ...options, ranges: false }) };
});

describe.each(LISTS)('on $name', ({ items, options, finder }) => {
  const hitOf = (query, item, more) => finder.search(query, { ...more, where: (each) => each === item })[0];
  const assertWhole = (query, item) => {
    const hit = finder.search(query).find((each) => each.item === item);
    assert.deepEqual(hit?.missing, [], `${query} in ${item}`);
  };
  const codes = items
    .flatMap((item) => wordsOf(item).flatMap((word) => (/\d/.test(word) ? [[word, item]] : [])))
    .slice(0, 60);

  test('an item searched by its own text is first, with the score 1', () => {
    for (const item of items) {
      const [hit] = finder.search(item, { limit: 1 });
      assert.deepEqual([hit.item, hit.score], [item, 1]);
    }
  });

  test("every start of an item's text finds it, with nothing missing", () => {
    for (const item of items.slice(0, 25))
      for (let end = 1; end <= Math.min(item.length, 60); end++) assertWhole(item.slice(0, end), item);
  });

  test('the starts of some of its words find it, in any order', () => {
    for (const item of items) {
      const starts = some(1, 4, () => [...pick(item.split(/[ /]+/).filter(Boolean))].slice(0, 1 + random(5)).join(''));
      if (starts.some((start) => /[\p{L}\p{N}]/u.test(start))) assertWhole(starts.join(' '), item);
    }
  });

  test('no text that lacks a typed word ranks above one that has the query as a phrase', () => {
    let compared = 0;
    for (const item of items) {
      const words = item.split(/[ /]+/).filter(Boolean);
      const phrase = words
        .slice(random(words.length))
        .slice(0, 2 + random(2))
        .join(' ');
      const hits = finder.search(phrase, { minScore: 0 });
      const firstLacking = hits.findIndex((hit) => hit.missing.length > 0);
      if (firstLacking < 0) continue;
      compared++;
      const hasPhrase = (hit) => ` ${hit.item.replaceAll('/', ' ')} `.includes(` ${phrase} `);
      assert.deepEqual(hits.slice(firstLacking).filter(hasPhrase), [], phrase);
    }
    assert.ok(compared > 20);
  });

  test('a code with a wrong digit, or with its numbers swapped, is missing', () => {
    assert.ok(codes.length > 10);
    for (const [code] of codes) {
      const at = pick([...code.matchAll(/\d/g)]).index;
      const wrong = code.slice(0, at) + ((Number(code[at]) + 1 + random(9)) % 10) + code.slice(at + 1);
      const swapped = code.replace(/(\d+)(\D+)(\d+)/, '$3$2$1');
      for (const query of [wrong, swapped]) {
        const digitsOf = (text) => text.replace(/\D|0/g, '');
        const hasDigits = new RegExp([...digitsOf(query)].join('.*'));
        if (!hasDigits.test(digitsOf(code)))
          assert.equal(match(query, code, { ...options, terms: 'all' }), null, `${query} in ${code}`);
      }
    }
  });

  test('four or more neighbouring characters of a word with a digit find it', () => {
    for (const [code, item] of codes) {
      const chars = [...code];
      for (let from = 0; from + 4 <= chars.length; from++) {
        const piece = chars.slice(from, from + 4 + random(4)).join('');
        // With a minus before it, a word is an operator.
        if (!/^-\D/.test(piece))
          assert.deepEqual(hitOf(pick([piece, piece.toLowerCase()]), item)?.missing, [], `${piece} in ${code}`);
      }
    }
  });

  test('whether an item matches depends on no other item', () => {
    for (const item of items.slice(0, 50)) {
      const initials = wordsOf(item)
        .map((word) => [...word][0])
        .join('')
        .slice(0, 3)
        .toWellFormed();
      const query = pick([
        `${pick(wordsOf(item))} ${initials}`,
        `${pick(wordsOf(pick(items))).slice(1)} ${pick(wordsOf(item))}`,
      ]);
      const all = new Finder([...items, ...wordsOf(query)], options).search(query, { minScore: 0 });
      const among = all.filter(({ index }) => index < items.length).sort((a, b) => a.index - b.index);
      const alone = items.flatMap((each) => match(query, each, { ...options, minScore: 0 }) ?? []);
      const brief = ({ text, missing }) => [text, missing];
      assert.deepEqual(among.map(brief), alone.map(brief), query);
    }
  });

  test('another form of a character changes nothing, in the query or the item', () => {
    const shift = (char, from, to) => String.fromCodePoint(to + char.charCodeAt(0) - from);
    const disguise = (text) =>
      [...text]
        .map((char) => {
          const forms = [
            char,
            char,
            char.normalize('NFD'),
            char + pick(['\u00ad', '\u200b', '\u2060', '\u200e', '\u0640']),
          ];
          if (/\d/.test(char)) forms.push(shift(char, 48, pick([0x660, 0x6f0, 0x966, 0xe50, 0x2080, 0x1d7ec])));
          if (/[a-z]/.test(char)) forms.push(shift(char, 97, 0x1d5ee));
          if (/[!-~]/.test(char)) forms.push(shift(char, 33, 0xff01));
          return pick(forms);
        })
        .join('');
    const disguised = new Finder(items.map(disguise), options);
    const brief = (hits) => hits.map(({ index, score, missing }) => [index, score, missing.length]);
    for (const item of items.slice(0, 60)) {
      const query = [...item].slice(random(3), 3 + random(14)).join('');
      const expected = brief(finder.search(query));
      assert.deepEqual(brief(finder.search(disguise(query))), expected, query);
      assert.deepEqual(brief(disguised.search(query)), expected, query);
    }
  });
});

describe('what is found, best first', () => {
  for (const [query, found, others = []] of [
    ['4x8', ['4 ft. x 8 ft.'], ['8 ft. x 4 ft.', '4 ft. x 18 ft.']],
    ['1,5', ['1,5 l', '1.5 l'], ['15 l', '1.05 l']],
    ['1.000', ['1.000 g', '1000 g'], ['100 g']],
    ['1.000', ['1.000 kg', '1 kg'], ['1.5 kg']],
    ['1000', ['1000 g of flour', '1,000 g'], ['10.00 g']],
    ['3.10', ['3.10 is out now', '3.1']],
    ['0.5', ['.5 mm'], ['5 mm']],
    ['١٫٥', ['1.5']],
    ['+442079460958', ['020 7946 0958']],
    ['جنة', ['الجنة']],
    ['"東京"', ['東京都', '東 京']],
    ['lê', ['Lê Văn', 'Le Havre']],
    ['🏴󠁧󠁢󠁷󠁬󠁳󠁿', ['🏴󠁧󠁢󠁷󠁬󠁳󠁿'], ['🏴󠁧󠁢󠁳󠁣󠁴󠁿']],
    ['1½', ['1 1/2'], ['11/2']],
    ['doom', ['DOOM™']],
    ['granada centre', ['Granada Center', 'Llantarnam Grange Arts Centre']],
    ['& -x', ['a & b'], ['x & y']],
    ['-webkit', ['-webkit-box'], ['webkit', 'non-webkit']],
    ['-a -b', ['ls -a -b'], ['a b']],
    ...[...'－−–'].map((minus) => [`jane ${minus}eyre`, ['Jane Austen'], ['Jane Eyre']]),
    ...['«»', '””', '「」', '„“', '»«'].map(([open, close]) => [
      `${open}jane eyre${close}`,
      ['Jane Eyre'],
      ['Eyre Jane'],
    ]),
  ]) {
    test(query, () => {
      const hits = search(query, [...others, ...found.toReversed()], { terms: 'all' });
      assert.deepEqual(
        hits.map((hit) => hit.item),
        found,
      );
    });
  }
});

test('a key is named without its spaces, and with any colon', () => {
  const people = [
    { 'First name': 'Ada', last: 'King' },
    { 'First name': 'Eve', last: 'Ada' },
  ];
  for (const query of ['firstname:ada', 'FirstName：ada'])
    assert.deepEqual(
      search(query, people, { keys: ['First name', 'last'] }).map((hit) => hit.index),
      [0],
    );
});

test('ranges and missing words are in the characters as written', () => {
  const { ranges, missing } = match('co2 ｘｙｚ sensor', 'Ｘ CO₂ sen\u00adsor');
  assert.deepEqual(
    [ranges, missing],
    [
      [
        [2, 5],
        [6, 13],
      ],
      ['ｘｙｚ'],
    ],
  );
});

test('only the letters of scripts without spaces are words by themselves', () => {
  const unspaced =
    /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Bopo}\p{sc=Hang}\p{sc=Yi}\p{sc=Nshu}\p{sc=Thai}\p{sc=Lao}\p{sc=Mymr}\p{sc=Khmr}\p{sc=Tale}\p{sc=Talu}\p{sc=Lana}\p{sc=Tavt}\p{sc=Java}\p{sc=Bali}\ua9cf]/u;
  const letters = Array.from({ length: 0x32000 }, (_, point) => String.fromCodePoint(point)).filter(
    (char) => /\p{L}/u.test(char) && char.normalize('NFKC') === char,
  );
  const wrong = letters.filter((char) =>
    isUnspaced(char)
      ? !unspaced.test(char)
      : /[\p{sc=Hira}\p{sc=Thai}\p{sc=Lao}\p{sc=Mymr}\p{sc=Khmr}\p{UIdeo}]/u.test(char),
  );
  assert.deepEqual(wrong, []);
});

test('ranges take memory in proportion to the text', () => {
  const script = `import { search } from 'subseq/box';
    console.log(search('0,'.repeat(200), ['0,'.repeat(50000)])[0].ranges.length);`;
  const flags = ['--max-old-space-size=256', '--input-type=module'];
  const { stdout } = spawnSync(process.execPath, flags, { input: script, cwd: new URL('.', import.meta.url) });
  assert.equal(String(stdout), '50000\n');
});
