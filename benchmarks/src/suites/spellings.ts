// Each name of one language is typed in the way that a spelling is for. Other people's libraries make the queries.
import { createRequire } from 'node:module';
import { assemble, disassemble, getChoseong } from 'es-hangul';
import { pinyin as toPinyin } from 'pinyin-pro';
import { Finder, type Spelling, searchBox } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { cyrillic, endings, hangul, kana, keyboard, numerals, romaji } from 'subseq/spellings';
import { transliterate } from 'transliteration';
import { toHiragana, toRomaji } from 'wanakana';
import { loadCorpus } from '../corpora.js';
import { mean, timeEach } from '../passes.js';
import { type Query, reciprocalRank, toKeystrokes } from '../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';
import { timeInTurn } from '../timing.js';
import { buildWith, measureMrr } from './box/quality.js';

const require = createRequire(import.meta.url);
/** emoji-names has an equal run of lines for each. */
const LANGUAGES = 'en de fr es tr pl vi ru uk el ar hi ja zh ko'.split(' ');

class Trial {
  private readonly finder: Finder<string>;

  constructor(
    private readonly names: string[],
    spelling: Spelling,
  ) {
    this.finder = new Finder(names, { spellings: [spelling] });
  }

  /** A query for each name that `type` changes. */
  type(type: (name: string) => string): Query[] {
    return this.names.map((meant) => ({ text: type(meant), meant })).filter(({ text, meant }) => text !== meant);
  }

  mrr(queries: Query[]): number {
    return mean(
      queries.map((query) =>
        reciprocalRank(
          this.finder.search(query.text, { limit: 20 }).map((hit) => hit.item),
          query,
        ),
      ),
    );
  }

  shareFound(queries: Query[]): number {
    return mean(
      queries.map(({ text, meant }) => Math.min(1, this.finder.count(text, { where: (name) => name === meant }))),
    );
  }

  /** The mean keystroke of the queries, and that of their names as written with no spelling. */
  time(queries: Query[]): number[] {
    const bare = new Finder(this.names);
    const asWritten = queries.map(({ meant }) => ({ text: meant, meant }));
    return [
      mean(timeEach((text) => this.finder.search(text, { limit: 20 }), toKeystrokes(queries))),
      mean(timeEach((text) => bare.search(text, { limit: 20 }), toKeystrokes(asWritten))),
    ];
  }
}

/** What an input method shows after each key. */
function composeByKey({ meant }: Query): Query[] {
  const keys = [...disassemble(meant)];
  const show = (typed: string): string => typed.replace(/[ㄱ-ㅣ]+/g, (letters) => assemble([...letters]));
  return keys.map((_, at) => ({ text: show(keys.slice(0, at + 1).join('')), meant }));
}

/** Under `searchBox`: the names that are all in kana or in Cyrillic, typed as other people's libraries write them. */
function raceTransliterators(namesIn: (language: string) => string[]): Target[] {
  const translit = require('cyrillic-to-translit-js');
  const [isKana, isCyrillic] = [/^(?=.*[ぁ-ヶ])[^\p{sc=Han}]*$/u, /\p{sc=Cyrl}/u];
  const ways: [string, string, Spelling, RegExp, (name: string) => string][] = [
    ['wanakana', 'ja', romaji, isKana, (name) => toRomaji(name)],
    ['hepburn', 'ja', romaji, isKana, require('hepburn').fromKana],
    ['transliteration', 'ru', cyrillic, isCyrillic, (name) => transliterate(name)],
    ['cyrillic-to-translit-js', 'ru', cyrillic, isCyrillic, (name) => translit({ preset: 'ru' }).transform(name)],
    ['transliteration', 'uk', cyrillic, isCyrillic, (name) => transliterate(name)],
    ['cyrillic-to-translit-js', 'uk', cyrillic, isCyrillic, (name) => translit({ preset: 'uk' }).transform(name)],
  ];
  return ways.map(([library, language, spelling, isInScript, type]) => {
    const items = namesIn(language);
    // A picture would find its line by itself, so only the words are typed.
    const typeWords = (name: string): string => type(name.replace(/ \S+$/, '')).toLowerCase();
    const queries = items.filter((name) => isInScript.test(name)).map((meant) => ({ text: typeWords(meant), meant }));
    const corpus = { name: language, items, queries, scheme: 'text' as const };
    return [
      `${language}, by ${library}: MRR`,
      measureMrr(buildWith({ ...searchBox, spellings: [spelling] })(corpus), corpus),
      0.95,
    ];
  });
}

/** What it costs an English list to have four spellings that it may not need. */
function raceAllFour(folder: string): Target[] {
  const spellings = [numerals, endings, romaji, cyrillic];
  const targets: Target[] = [];
  const rows = ['game-titles', 'journals', 'char-names', 'ue4-files'].map((list) => {
    const corpus = loadCorpus(folder, list);
    const searches = [searchBox, { ...searchBox, spellings }].map((options) => buildWith(options)(corpus));
    const mrrs = searches.map((search) => measureMrr(search, corpus));
    const typed = toKeystrokes(corpus.queries.filter((_, at) => at % 4 === 0));
    const times = timeInTurn(
      searches.map((search) => () => typed.forEach(search)),
      5,
    ).map((time) => time / typed.length);
    targets.push(
      [`${list}, MRR: with all four, less with none`, mrrs[1] - mrrs[0], -0.01],
      [`${list}, keystroke: none / all four`, times[0] / times[1], 1 / 3],
    );
    return [list, ...mrrs, ...times];
  });
  printTable(
    'searchBox',
    ['list', 'MRR', 'with numerals, endings, romaji and cyrillic', 'keystroke, ms', 'with them'],
    rows,
  );
  return targets;
}

export function raceSpellings({ folder }: Setting): void {
  if (!folder) throw new Error('this suite needs --corpus, with the list emoji-names');
  const { items } = loadCorpus(folder, 'emoji-names');
  const size = items.length / LANGUAGES.length;
  const namesIn = (language: string): string[] => items.slice(LANGUAGES.indexOf(language) * size).slice(0, size);
  const targets: Target[] = [];
  const rows: (string | number)[][] = [];
  const time = (name: string, trial: Trial, queries: Query[]): number => {
    // This goes first, so that the first language timed does not pay for the warm-up of all.
    const mrr = trial.mrr(queries);
    const [spelt, bare] = trial.time(queries.filter((_, at) => at % 4 === 0));
    rows.push([name, mrr, spelt, bare]);
    targets.push([`${name}, keystroke: without the spelling / with it`, bare / spelt, 1 / 3]);
    return spelt;
  };

  const korean = new Trial(namesIn('ko'), hangul);
  const whole = namesIn('ko').map((meant) => ({ text: meant, meant }));
  const initials = korean.type((name) => name.replace(/[가-힣]+/g, getChoseong));
  time('Korean', korean, whole);
  targets.push(
    ['Korean: share found at every key', korean.shareFound(whole.flatMap(composeByKey)), 1],
    ['Korean: share found by initials', korean.shareFound(initials), 1],
    ['Korean, typed whole: MRR', korean.mrr(whole), 1],
  );

  const chinese = new Trial(namesIn('zh'), pinyin);
  const spell = (pattern: 'pinyin' | 'first') => (name: string) =>
    name.replace(/\p{sc=Han}+/gu, (run) => toPinyin(run, { pattern, toneType: 'none', v: true, separator: '' }));
  const full = chinese.type(spell('pinyin'));
  const { match } = require('pinyin-match');
  const chineseNames = namesIn('zh');
  const peer = mean(
    timeEach(
      (text) => chineseNames.filter((name) => match(name, text)),
      toKeystrokes(full.filter((_, at) => at % 40 === 0)),
    ),
  );
  targets.push(
    ['Chinese, keystroke: pinyin-match / subseq', peer / time('Chinese, by pinyin', chinese, full), 5],
    ['Chinese, by pinyin: MRR', chinese.mrr(full), 0.92],
    ['Chinese: share found by initials', chinese.shareFound(chinese.type(spell('first'))), 0.99],
  );

  const { fromEn, toEn } = require('convert-layout/ru');
  for (const [name, language, spelling, type] of [
    ['Hiragana for katakana', 'ja', kana, (text: string) => text.replace(/[ァ-ヴ]/g, (char) => toHiragana(char))],
    ['Russian on the US layout', 'ru', keyboard('ru'), toEn],
    ['English on the Russian layout', 'en', keyboard('ru'), fromEn],
  ] as const) {
    const trial = new Trial(namesIn(language), spelling);
    time(name, trial, trial.type(type));
    targets.push([`${name}: MRR`, trial.mrr(trial.type(type)), 0.97]);
  }
  printTable(
    'The names of one language in emoji-names',
    ['typed', 'MRR', 'keystroke, ms', 'as written, with no spelling'],
    rows,
  );
  printTargets([...targets, ...raceTransliterators(namesIn), ...raceAllFour(folder)]);
}
