// Each name of one language is typed in the way that a spelling is for. Other people's libraries make the queries.
import { createRequire } from 'node:module';
import { assemble, disassemble, getChoseong } from 'es-hangul';
import { pinyin as toPinyin } from 'pinyin-pro';
import { Finder, type Spelling } from 'subseq';
import { pinyin } from 'subseq/pinyin';
import { hangul, kana, keyboard } from 'subseq/spellings';
import { toHiragana } from 'wanakana';
import { loadCorpus } from '../corpora.js';
import { mean, timeEach } from '../passes.js';
import { type Query, reciprocalRank, toKeystrokes } from '../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';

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
  printTargets(targets);
}
