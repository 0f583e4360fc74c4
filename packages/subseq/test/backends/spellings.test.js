import assert from 'node:assert/strict';
import { Finder, match, search } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { arabic, digraphs, hangul, kana, keyboard, synonyms } from 'subseq/spellings';
import { describe, test } from 'vitest';
import { makeNames, makeQueries } from '../generators.js';
import { bracket } from '../marks.js';

const settings = synonyms({ settings: ['preferences', 'control panel'], 'c++': ['cpp'], delete: ['remove'] });

for (const [spelling, rows] of [
  [
    hangul,
    [
      ['장ㅂ', '[장바]구니'],
      ['장박', '[장바구]니'],
      ['ㅋㅋ', '[카카]오톡'],
      ['카ㅋㅇ톡', '[카카오톡]'],
      ['고', '[과]자'],
      ['ㄳ', '[감사]'],
      ['ㅎㄱ', `[${'한글'.normalize('NFD')}]`],
    ],
  ],
  [
    kana,
    [
      ['かめら', '[カメラ]'],
      ['カメラ', '[かめら]'],
      ['青いはーと', '[青いハート]'],
      ['がす', '[ｶﾞｽ]ﾀﾝｸ'],
    ],
  ],
  [
    pinyin,
    [
      ['weixin', '[微信]'],
      ['wx', '[微信]支付'],
      ['微xin', '[微信]'],
      ['yin乐', '[音乐]'],
      ['yinyue', '😀[音乐]'],
      ['chongqing', '[重庆]'],
      ['lvse', '[绿色]'],
      ['luse', '[绿色]'],
      ['qqyy', '[QQ音乐]'],
    ],
  ],
  [
    arabic,
    [
      ['کتاب', '[كتاب]'],
      ['علي', '[علی]'],
      ['مدرسه', '[مدرسة]'],
      ['۱۲', '[١٢]'],
      ['كتـــاب', '[كتاب]'],
      ['می\u200cروم', '[ميروم]'],
    ],
  ],
  [
    digraphs,
    [
      ['muenster', '[Münster]'],
      ['Århus', '[Aarhus]'],
      ['tromsoe', '[Tromsø]'],
    ],
  ],
  [
    keyboard('ru', 'uk', 'he', 'el', 'ar', 'ko'),
    [
      ['ghbdtn', '[привет]'],
      ['руддщ', '[hello]'],
      ['rb]d', '[Київ]'],
      ['akuo', '[שלום]'],
      ['kal;a', '[καλά]'],
      ['sbl', '[سلام]'],
      ['dkssud', '[안녕]'],
    ],
  ],
  [
    settings,
    [
      ['Preferences', 'Open [Settings]'],
      ['settings', '[Control] [Panel]'],
      ['control  panel', '[Preferences]'],
      ['remove cpp', '[Delete] [C++] file'],
    ],
  ],
]) {
  describe(spelling.name, () => {
    for (const [query, marked] of rows) {
      test(`${query} finds ${marked}, in every syntax`, () => {
        const text = marked.replace(/[[\]]/g, '');
        for (const syntax of query.includes('  ') ? ['plain', 'natural'] : ['plain', 'natural', 'fzf']) {
          const options = { spellings: [spelling], syntax };
          const [hit] = new Finder(['-', text], options).search(query, { limit: 1 });
          assert.equal(bracket(hit), marked);
          assert.deepEqual(match(query, text, options), { score: hit.score, text, ranges: hit.ranges });
        }
      });
    }
  });
}

const find = (query, items, spellings, options) =>
  search(query, items, { spellings, ...options }).map((hit) => hit.item);

test('a mix of characters and pinyin keeps its order and its characters', () => {
  assert.deepEqual(find('微xin', ['威信', '信微', '微信'], [pinyin]), ['微信']);
  assert.deepEqual(find('微信', ['威信'], [pinyin]), []);
});

test('text as typed comes first, and an item counts once', () => {
  assert.deepEqual(find('かめら', ['カメラ', 'かめら'], [kana]), ['かめら', 'カメラ']);
  assert.deepEqual(find('remove', ['delete it', 'remove it'], [settings]), ['remove it', 'delete it']);
  assert.equal(new Finder(['remove or delete'], { spellings: [settings] }).count('remove'), 1);
});

test('an item matches all that it did, and scores no lower', () => {
  const names = makeNames(600);
  const spellings = [pinyin, digraphs, keyboard('ru'), synonyms({ ka: ['mo'] })];
  const [bare, spelt] = [new Finder(names), new Finder(names, { spellings })];
  for (const [at, written] of makeQueries(names, 90).entries()) {
    const options = { syntax: ['plain', 'natural', 'fzf'][at % 3], typos: at % 2 };
    const query = options.syntax === 'fzf' ? `${written} !zhong` : written;
    const scores = new Map(spelt.search(query, options).map((hit) => [hit.index, hit.score]));
    for (const { index, score } of bare.search(query, options)) assert.ok(scores.get(index) >= score, query);
  }
});

test('spellings combine with each other, and with keys, paths, typos and matching', () => {
  assert.deepEqual(find('цушчшт', ['微信'], [pinyin, keyboard('ru')]), ['微信']);
  assert.deepEqual(find('wkdqkr', ['장바구니'], [hangul, keyboard('ko')]), ['장바구니']);
  assert.deepEqual(find('wd/bg', ['文档\\报告.txt', '报告/文档.txt'], [pinyin], { scheme: 'path' }), [
    '文档\\报告.txt',
  ]);
  assert.deepEqual(find('weixni', ['微信'], [pinyin], { typos: 1 }), ['微信']);
  assert.deepEqual(find('xinzf', ['微信支付'], [pinyin], { matching: 'words' }), ['微信支付']);
  assert.deepEqual(find('eix', ['微信'], [pinyin], { matching: 'words' }), []);
  const [hit] = search('wx lt', [{ name: '微信', tags: ['x', '聊天'] }], {
    keys: ['name', 'tags'],
    spellings: [pinyin],
  });
  assert.deepEqual(
    hit.fields.map((field) => [field.key, field.at, bracket(field)]),
    [
      ['name', undefined, '[微信]'],
      ['tags', 1, '[聊天]'],
    ],
  );
});

test('a user can write one, and its readings are bounded', () => {
  const numerals = { write: (points) => [points.map((point) => ({ Ⅳ: '4' })[point] ?? point)] };
  assert.equal(bracket(match('rocky 4', 'Rocky Ⅳ', { spellings: [numerals] })), '[Rocky] [Ⅳ]');
  const many = { read: () => Array.from({ length: 1000 }, (_, at) => `<${at}>`) };
  assert.equal(find('x', many.read(), [many], { matching: 'substring' }).length, 24);
  assert.equal(synonyms({ a: [...'bcdefgh'] }).read('a '.repeat(32)).length, 24);
});

test('what is malformed is refused by name, and a spelling that throws adds nothing', () => {
  assert.throws(() => keyboard('xx'), { name: 'RangeError', message: /layout must be .*"ru".*"xx"/ });
  assert.throws(() => keyboard(), /at least one/);
  assert.throws(() => synonyms({ a: 'b' }), { name: 'TypeError', message: /synonyms of "a"/ });
  assert.throws(() => new Finder([], { spellings: [keyboard] }), { name: 'TypeError', message: /spellings\[0\]/ });
  assert.throws(() => find('a', ['ab'], [{ name: 'short', write: () => [['a']] }]), /write of the spelling short/);
  assert.throws(() => find('a', ['ab'], [{ read: () => 'b' }]), /read of a spelling/);
  const touchy = { write: (points) => (points.includes('!') ? assert.fail('from write') : []) };
  const finder = new Finder(['a'], { spellings: [touchy] });
  assert.throws(() => finder.add(['ab', 'a!']), /from write/);
  assert.deepEqual([finder.size, finder.count('a')], [1, 1]);
});
