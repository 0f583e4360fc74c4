// The words of the dictionary that a needle may mean. Each word is judged once, however often it occurs.
import type { Dictionary } from '../index/dictionary.js';
import { AS_TYPED, INSIDE, MISSPELT, type Needle, OTHER_FORM, SHORTENED } from '../query/needle.js';
import { ACCENT_MISSING, ACCENT_UNTYPED } from '../rank/weights.js';
import { bitOf, foldWord, lettersOf } from '../text/fold.js';
import { mayStartMisspeltRun, type RunStart, toRunStart } from './runs.js';
import { hasAtMost, isCountedByValue, matchWord, type WordMatch } from './word-match.js';

const ZERO = 48;
const WORDS_PER_STEP = 8192;

/** A word that matches by itself, or else one from which the needle may run on into the next. */
export interface ExpandedWord {
  word: number;
  match: WordMatch | undefined;
  start: RunStart | undefined;
}

export class Expansion {
  readonly #dictionary: Dictionary;
  readonly #needle: Needle;
  readonly #isAlone: boolean;
  readonly entries: ExpandedWord[] = [];
  /** How far it has got in the dictionary's words, in those with the needle's first letter, and in those that are joined to another. */
  #judged = 0;
  #judgedAlike = 0;
  #judgedEnds = 0;
  readonly #hasAccents: boolean;

  /** `isAlone` says that the query has no other term. */
  constructor(dictionary: Dictionary, needle: Needle, isAlone: boolean) {
    this.#dictionary = dictionary;
    this.#needle = needle;
    this.#isAlone = isAlone;
    this.#hasAccents = needle.typed.toLowerCase() !== needle.folded;
  }

  /** Judges some of the words that the dictionary has gained, and says whether any are left. */
  advance(): boolean {
    const { byInitial, joined, size } = this.#dictionary;
    const needle = this.#needle;
    const initial = needle.folded.charCodeAt(0);
    const alike = byInitial[initial] ?? [];
    const isByValue = isCountedByValue(needle);
    const end = Math.min(size, this.#judged + WORDS_PER_STEP);
    for (; this.#judgedAlike < alike.length && alike[this.#judgedAlike] < end; this.#judgedAlike++)
      if (isByValue || this.#mayOpenAlike(alike[this.#judgedAlike])) this.#judge(alike[this.#judgedAlike]);
    const mayBeInside = needle.kinds & INSIDE && (!needle.isEnding || this.#isAlone);
    if (mayBeInside || needle.kinds & MISSPELT || isByValue) this.#judgeOthers(end, initial, isByValue);
    this.#judged = end;
    const lastEnd = Math.min(joined.length, this.#judgedEnds + WORDS_PER_STEP);
    if (needle.isPiece) this.#judgeEnds(lastEnd);
    this.#judgedEnds = lastEnd;
    return end < size || lastEnd < joined.length;
  }

  /** By its letters alone, whether a word with the needle's first letter is worth reading. */
  #mayOpenAlike(word: number): boolean {
    const { letters, typos, folded, kinds, isSameStem } = this.#needle;
    const own = this.#dictionary.letters[word];
    const second = this.#dictionary.seconds[word];
    if (second === 0 || folded.length === 1 || second === folded.charCodeAt(1) || isSameStem) return true;
    if (kinds & (INSIDE | SHORTENED) && (letters & ~own) === 0) return true;
    // With a slip, it may be the word meant or the first of a run.
    return (
      (kinds & (MISSPELT | OTHER_FORM)) !== 0 && (hasAtMost(letters & ~own, typos) || hasAtMost(own & ~letters, 1))
    );
  }

  /** The words with another first letter: those that may hold the needle, or whose first letter may be its slip. */
  #judgeOthers(end: number, initial: number, isByValue: boolean): void {
    const { letters, firsts, seconds } = this.#dictionary;
    const { folded, typos } = this.#needle;
    const needed = isByValue ? this.#needle.letters & ~bitOf(ZERO) : this.#needle.letters;
    const second = typos > 0 ? folded.charCodeAt(1) : -1;
    for (let word = this.#judged; word < end; word++) {
      const missing = needed & ~letters[word];
      if ((missing & (missing - 1)) !== 0 || firsts[word] === initial) continue;
      const isSlip = second >= 0 && (firsts[word] === second || seconds[word] === second || seconds[word] === initial);
      if (missing === 0 || isSlip) this.#judge(word);
    }
  }

  /** The words whose ends start the needle. */
  #judgeEnds(end: number): void {
    const dictionary = this.#dictionary;
    const needle = this.#needle;
    const { letters, lasts } = dictionary;
    const { text, folded, keepsCase } = needle;
    const words = dictionary.joined;
    const [initial, closers] = [bitOf(folded.charCodeAt(0)), lettersOf(folded.slice(0, -1))];
    for (let at = this.#judgedEnds; at < end; at++) {
      const word = words[at];
      if ((letters[word] & initial) === 0 || (bitOf(lasts[word]) & closers) === 0) continue;
      const form = dictionary.formOf(word, keepsCase);
      for (let taken = Math.min(form.length, text.length) - 1; taken > 0; taken--) {
        if (folded.charCodeAt(taken - 1) !== lasts[word] || !form.endsWith(text.slice(0, taken))) continue;
        this.entries.push({ word, match: undefined, start: toRunStart(needle, form.length - taken, taken, false) });
      }
    }
  }

  #judge(word: number): void {
    const dictionary = this.#dictionary;
    const needle = this.#needle;
    const { keepsCase, text, typed } = needle;
    const form = dictionary.formOf(word, keepsCase);
    if (form.length < text.length && form.length !== needle.joinedAt) this.#judgeRunStart(word, form);
    const best =
      needle.cuts.length > 0 ? undefined : matchWord(needle, text, form, needle.letters & ~dictionary.letters[word]);
    if (!best) return;
    const isAsTyped = (best.kind & AS_TYPED) !== 0;
    if (!isAsTyped && (keepsCase || !dictionary.ignoreDiacritics)) {
      // A difference that is to be respected must not pass as a typo, or as any other loose match.
      const bare = matchWord(needle, foldWord(typed, true), foldWord(dictionary.written[word], true), 0);
      if (bare && bare.quality > best.quality) return;
    }
    const kept = needle.trust * this.#weighAccents(word, isAsTyped);
    for (let match: WordMatch | undefined = best; match; match = match.lesser) match.quality *= kept;
    this.entries.push({ word, match: best, start: undefined });
  }

  #judgeRunStart(word: number, form: string): void {
    const needle = this.#needle;
    const dictionary = this.#dictionary;
    const mayErr = dictionary.ignoreDiacritics && mayStartMisspeltRun(needle, form, dictionary.letters[word]);
    if (mayErr || needle.text.startsWith(form))
      this.entries.push({ word, match: undefined, start: toRunStart(needle, 0, form.length, mayErr) });
  }

  #weighAccents(word: number, isAsTyped: boolean): number {
    const { written, accented } = this.#dictionary;
    if (!this.#hasAccents) return accented[word] ? ACCENT_UNTYPED : 1;
    return !isAsTyped || written[word].toLowerCase().startsWith(this.#needle.typed.toLowerCase()) ? 1 : ACCENT_MISSING;
  }
}

/** By dictionary: the expansions of the last query. The next one mostly differs in its last word only. */
const latest = /* @__PURE__ */ new WeakMap<Dictionary, Map<string, Expansion>>();

/** Gives a function from each needle of one query to its expansion, which is yet to be updated. */
export function openExpansions(dictionary: Dictionary, isAlone: boolean): (needle: Needle) => Expansion {
  const before = latest.get(dictionary);
  const current = new Map<string, Expansion>();
  latest.set(dictionary, current);
  return (needle) => {
    const name = JSON.stringify([Object.values(needle), !needle.isSameStem, isAlone]);
    const expansion = current.get(name) ?? before?.get(name) ?? new Expansion(dictionary, needle, isAlone);
    current.set(name, expansion);
    return expansion;
  };
}
