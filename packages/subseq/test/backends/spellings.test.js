import assert from 'node:assert/strict';
import { Finder, match, search, searchBox } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import {
  arabic,
  cyrillic,
  digraphs,
  endings,
  hangul,
  kana,
  keyboard,
  numerals,
  romaji,
  synonyms,
} from 'subseq/spellings';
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
      ['zengguofan', '[曾国藩]'],
      ['shantianfang', '作者[单田芳]'],
      ['danwei', '[单位]'],
      ['yinhang', '[銀行]'],
      ['chongqing', '[重慶]'],
      ['changanyinhang', '[長安銀行]'],
      ['中国银行行长b', '[中国银行行长办]公室'],
    ],
  ],
  [
    numerals,
    [
      ['souls 2', 'Dark [Souls] [II]'],
      ['henry 5', '[Henry] [V]'],
      ['7 samurai', '[Seven] [Samurai]'],
      ['iv', 'Rocky [4]'],
      ['two', 'Part [II]'],
      ['21', '[Twenty-One] Pilots'],
      ['101', '[One Hundred and One] Dalmatians'],
      ['48', 'Super Bowl [XLVIII]'],
      ['1', 'Elizabeth [I] of England'],
    ],
  ],
  [
    endings,
    [
      ['Catenation', '[Catenate] First'],
      ['policies', 'Privacy [Policy]'],
      ['policy', 'get[Policies]'],
      ['stopping', '[Stop]'],
      ['moved', '[Move]'],
      ['moving boxes', '[Moved] a [box]'],
    ],
  ],
  [
    romaji,
    [
      ['saboru', '[サボる]'],
      ['koohii', '[コーヒー]'],
      ['ko-hi-', '[コーヒー]'],
      ['kōhī', '[コーヒー]'],
      ['tokyo', '[とうきょう]'],
      ['shitumon', '[しつもん]'],
      ['matcha', '[まっちゃ]'],
      ['maccha', '[まっちゃ]'],
      ['shimbun', '[しんぶん]'],
      ["kin'yoobi", '[きんようび]'],
      ['paatii', '[パーティー]'],
      ['pa-thi-', '[パーティー]'],
      ['fairu', '[ファイル]'],
      ['gasu', '[ｶﾞｽ]'],
      ['さぼr', '[サボる]'],
      ['haato', '青い[ハート]'],
    ],
  ],
  [
    cyrillic,
    [
      ['karti', 'Гугл [Карты]'],
      ['karty', '[Карты]'],
      ['jahta', '[Яхта]'],
      ['yakhta', '[Яхта]'],
      ["cel'", '[Цель]'],
      ['tsel', '[Цель]'],
      ['krasnij', '[Красный]'],
      ['elka', '[ёлка]'],
      ['holova', '[голова]'],
      ['kyiv', '[Київ]'],
      ['balgaria', '[България]'],
      ['čačak', '[Чачак]'],
      ['taxi', '[такси]'],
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

test('numerals and endings take whole words, and no ordinary word for a number', () => {
  for (const options of [{}, searchBox]) {
    assert.deepEqual(find('2', ['Rocky III', 'twofold', 'Twenty-two'], [numerals], options), []);
    assert.deepEqual(find('ii', ['2012', 'Part 3'], [numerals], options), []);
    for (const query of ['1009', '999', '1'])
      assert.deepEqual(find(query, ['Mix', 'did', 'I am'], [numerals], options), []);
  }
  assert.deepEqual(find('moved', ['Movie'], [endings]), []);
  assert.deepEqual(find('hoping', ['hop', 'hope'], [endings]), ['hope']);
});

test('the forms of an English word find each other, and score 0.7 or more', () => {
  for (const row of [
    'policy policies',
    'stop stops stopped stopping',
    'move moves moved moving',
    'try tries tried trying',
    'box boxes',
    'class classes',
    'add added adding',
    'use uses used using',
    'create created creation creations',
    'act action',
    'inform information',
    'travel travelled traveling',
    'agree agreed',
    'die died dying',
    'movie movies',
    'bus buses',
    'run running',
    'fill filled',
    'menu menus',
    'hero heroes',
    'connect connection connecting',
    'play played plays',
  ]) {
    for (const query of row.split(' ')) {
      for (const word of row.split(' ')) {
        const options = { ...searchBox, typos: 0, spellings: [endings] };
        assert.ok(match(query, `All ${word} here`, options)?.score >= 0.7, `${query} in ${word}`);
      }
    }
  }
});

test('romaji and Cyrillic match at every key', () => {
  for (const [spelling, text, ...ways] of [
    [romaji, 'しゅっちょう', 'shutchou', 'syuttyou', 'shuccho', 'syucchou'],
    [romaji, 'つづき', 'tsuzuki', 'tuduki', 'tsuduki'],
    [romaji, 'じゃんけん', 'janken', 'zyannkenn', 'jyankenn'],
    [romaji, 'ティッシュ', 'tisshu', 'thissyu'],
    [cyrillic, 'Хорошая щука', 'khoroshaya', 'horoshaja', 'khoroshaja', 'schuka', 'shchuka'],
    [cyrillic, 'яйцо', 'yaytso', 'jajco', 'jaitso'],
  ]) {
    for (const way of ways) {
      for (let keys = 1; keys <= way.length; keys++)
        assert.ok(match(way.slice(0, keys), text, { ...searchBox, spellings: [spelling] }), `${way} at key ${keys}`);
    }
  }
});

test('text as typed outranks each of the paired spellings', () => {
  for (const [spelling, query, ...items] of [
    [numerals, 'rocky 2', 'Rocky II film', 'Rocky 2 movie'],
    [endings, 'policies', 'Internationalization policy', 'Internationalization policies'],
    [romaji, 'sushi', 'すし bar', 'sushi bar'],
    [cyrillic, 'karti', 'my карты', 'my karti'],
  ])
    assert.deepEqual(find(query, items, [spelling], searchBox), items.toReversed());
});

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
