// From a query's text to its terms, and to the probes that look for them.
//
//   typed      block_size        log   out
//   terms      block  size  (*)  log   out      (*) is earned where the two stand together
//   spans      -----  ----       ---   ---
//              ----------------  ---------      blocksize, logout

import type { Request } from '../../api/way.js';
import { unwrapPath } from '../../query/pasted-path.js';
import { truncate } from '../../query/truncate.js';
import { extrasOf } from '../../spelling/spelling.js';
import {
  CHARACTER_WEIGHT,
  FILLER_WEIGHT,
  OTHER_READING,
  PAIR_WEIGHT,
  SHORT_WEIGHT,
  TOGETHER_WEIGHT,
} from '../score.js';
import { isFiller, isNumber, PRIVATE } from '../text/fold.js';
import { SPACED, UNSPACED } from '../text/split.js';
import { readOperators, readPlainWords, type TypedWord } from './operators.js';
import {
  ACROSS,
  ANY_WAY,
  AS_TYPED,
  type Part,
  type Probe,
  RELATED,
  respectsCase,
  SHORTENED,
  splitParts,
  toProbe,
  WHOLE,
  WITH_TYPOS,
} from './probe.js';
import { readNumber, readSpellings } from './readings.js';

export interface Term {
  /** The number of the typed word that it is from. */
  word: number;
  /** Before rarity. */
  weight: number;
  /** Whether it only adds to the score of an item that has it. */
  isBonus: boolean;
  /** Whether it counts for nothing in a list where no item has it. */
  mayBeIdle: boolean;
  /** Whether its word is lacking without it, and whether an item is a poor match without it. */
  isNeeded: boolean;
  isTelling: boolean;
}

/** Some neighbouring terms, and probes of which any one stands for them all. */
export interface Span {
  first: number;
  last: number;
  probes: Probe[];
}

export interface Exclusion {
  probe: Probe;
  /** The term of an item that has the word with its minus, and so is not left out; or -1. */
  excuse: number;
}

export interface Query {
  text: string;
  words: TypedWord[];
  terms: Term[];
  /** Each term has one of its own, at its own number. The rest follow. */
  spans: Span[];
  exclusions: Exclusion[];
  /** Whether it is one term and nothing else. */
  isSingle: boolean;
  /** For a query of punctuation alone, which is looked for as it stands. */
  literal: string;
}

/** A pasted paragraph says no more with more, and each takes time. */
const MAX_TERMS = 128;
const MAX_OTHER_PROBES = 96;
const MOST_JOINED = 6;
/** Thai, Lao, Myanmar, Khmer and kana. */
const SOUNDS = /^[\u0e00-\u109f\u1780-\u17ff\u3040-\u30ff]/;
const LONGEST_MISSPELT = 40;
const LONGEST_INITIALS = 4;

type Role = Pick<Term, 'isBonus' | 'mayBeIdle' | 'isNeeded' | 'isTelling'>;

const TELLING: Role = { isBonus: false, mayBeIdle: false, isNeeded: true, isTelling: true };
const BONUS: Role = { isBonus: true, mayBeIdle: true, isNeeded: false, isTelling: false };

class QueryBuilder {
  readonly terms: Term[] = [];
  readonly spans: Span[] = [];
  readonly exclusions: Exclusion[] = [];
  private readonly wider: Span[] = [];
  /** By typed word: its terms, if it has any that other readings may stand for. */
  private readonly places: (Span | undefined)[] = [];
  private otherProbes = 0;

  constructor(
    private readonly request: Request<never>,
    private readonly words: TypedWord[],
  ) {}

  build(): void {
    const { words } = this;
    const { rules } = this.request;
    const parts = words.map(({ text }) => splitParts(text, rules));
    for (let at = 0; at < words.length; at++) if (parts[at].length > 0) this.addWord(at, parts[at]);
    for (let at = 0; at < words.length; at++) {
      for (const text of readNumber(words[at].text))
        this.addProbe(at, at, splitParts(text, rules), { ways: AS_TYPED, needsCuts: true, trust: OTHER_READING });
      if (at > 0 && words.length <= MOST_JOINED && parts[at].length > 0) this.joinWords(at, parts[at - 1], parts[at]);
    }
    const texts = words.map(({ text }) => text.replace(/\s+/g, '_'));
    for (const { first, last, text, trust, accepts } of rules.spellings.length > 0
      ? readSpellings(texts, rules.spellings)
      : []) {
      const read = splitParts(text, rules);
      const ways = accepts ? WHOLE : this.waysOf(read) & ~(RELATED | WITH_TYPOS);
      this.addProbe(first, last, read, {
        trust,
        ways,
        accepts,
        ...(accepts ? { keepsCase: false } : this.stemOf(read)),
      });
    }
    this.spans.push(...this.wider);
    if (!this.terms.some((term) => term.isTelling)) for (const term of this.terms) term.isTelling = term.isNeeded;
  }

  private addWord(at: number, parts: Part[]): void {
    const { isQuoted, isExcluded } = this.words[at];
    if (isExcluded) this.exclude(at, parts);
    else if (isQuoted) {
      const weight = parts.reduce((sum, part) => sum + (isFiller(part.folded) ? FILLER_WEIGHT : weightOf(part)), 0);
      this.addTerm(at, weight, this.toProbe(at, parts, { ways: WHOLE, isExact: true }), TELLING);
    } else if (this.terms.length < MAX_TERMS) this.addParts(at, parts);
  }

  private exclude(at: number, parts: Part[]): void {
    const { isQuoted, key } = this.words[at];
    const probe = this.toProbe(at, parts, { ways: WHOLE, isExact: true });
    const mayBeText = !isQuoted && !key;
    this.exclusions.push({ probe, excuse: mayBeText ? this.terms.length : -1 });
    const accepts = (text: string, start: number): boolean =>
      /(?:^|[^\p{L}\p{N}])-$/u.test(text.slice(Math.max(0, start - 2), start));
    if (mayBeText) this.addTerm(at, TOGETHER_WEIGHT, { ...probe, accepts }, BONUS);
  }

  private addParts(at: number, parts: Part[]): void {
    const first = this.terms.length;
    const isUnspaced = parts.map((part) => UNSPACED.test(part.folded));
    const isOneWord = parts.length > 1 && !isUnspaced.includes(true);
    const hasTelling = parts.some((part) => !isFiller(part.folded));
    for (let number = 0; number < parts.length && this.terms.length < MAX_TERMS; number++) {
      const part = parts[number];
      const isEnd = number === parts.length - 1;
      const probe = this.toLooseProbe(at, [part], isEnd);
      // A query in capitals, or a name's initial with its point, may be the start of a word though it looks like filler.
      const isMere = isFiller(part.folded) && !/^[A-Z]{2}/.test(part.typed);
      const isCutShort = this.words[at].text.endsWith(`${part.typed}.`) && !probe.isLast;
      if (isMere && !probe.isLast && !isCutShort) Object.assign(probe, { ways: WHOLE, typos: 0 });
      if (isCutShort || this.isSpeltOut(part)) probe.ways &= ~ACROSS;
      const isPaired = !isEnd && isUnspaced[number] && isUnspaced[number + 1];
      // A character that is only a sound says nothing without its neighbour.
      const isSound = SOUNDS.test(part.folded) && (isPaired || isUnspaced[number - 1]);
      if (!isSound)
        this.addTerm(at, isMere ? FILLER_WEIGHT : weightOf(part), probe, {
          ...TELLING,
          isNeeded: !isMere || !(hasTelling || (part.typed === '&' && this.words.length > 1)),
          isTelling: !isMere,
        });
      if (!isPaired) continue;
      const pair = this.toProbe(at, parts.slice(number, number + 2), { ways: WHOLE });
      this.addTerm(
        at,
        isSound ? CHARACTER_WEIGHT : PAIR_WEIGHT,
        pair,
        isSound ? TELLING : { ...BONUS, mayBeIdle: false },
      );
    }
    if (isOneWord) this.addTerm(at, TOGETHER_WEIGHT, undefined, BONUS);
    this.places[at] = { first, last: this.terms.length - 1, probes: [] };
    if (isOneWord) this.spanOf(first, this.terms.length - 1).probes.push(this.toLooseProbe(at, parts, true));
  }

  /** Whoever types several words does not also squeeze several into a long one, except for a file's name. */
  private isSpeltOut({ typed, folded }: Part): boolean {
    const isLong = folded.length > LONGEST_INITIALS && typed !== typed.toUpperCase();
    return isLong && this.words.length > 1 && !this.request.rules.paths;
  }

  private joinWords(at: number, before: Part[], parts: Part[]): void {
    const joined = [...before, { ...parts[0], gap: SPACED }, ...parts.slice(1)];
    if (before.length === 0 || joined.some((part) => UNSPACED.test(part.folded))) return;
    const typos = this.words.length > 2 ? 0 : Math.min(1, this.allowTypos(joined.map((part) => part.folded).join('')));
    const ways = AS_TYPED | (typos > 0 ? WITH_TYPOS : 0);
    this.addProbe(at - 1, at, joined, { ways, typos, needsOtherCuts: true, trust: OTHER_READING });
  }

  private addTerm(word: number, weight: number, probe: Probe | undefined, role: Role): void {
    const number = this.terms.length;
    this.terms.push({ word, weight, ...role });
    this.spans.push({ first: number, last: number, probes: probe ? [probe] : [] });
  }

  /** For the typed words from `first` to `last`, unless one of them has an operator that rules it out. */
  private addProbe(first: number, last: number, parts: Part[], settings: Partial<Probe>): void {
    const [from, to] = [this.places[first], this.places[last]];
    const typed = this.words.slice(first, last + 1);
    const isFree = typed.every((word) => !word.isQuoted && !word.isExcluded && word.key === typed[0].key);
    if (!from || !to || !isFree || parts.length === 0 || this.otherProbes++ >= MAX_OTHER_PROBES) return;
    const isLast = last === this.words.length - 1;
    this.spanOf(from.first, to.last).probes.push(this.toProbe(first, parts, { isLast, ...settings }));
  }

  private spanOf(first: number, last: number): Span {
    if (first === last) return this.spans[first];
    const known = this.wider.find((span) => span.first === first && span.last === last);
    return known ?? this.wider[this.wider.push({ first, last, probes: [] }) - 1];
  }

  private toProbe(at: number, parts: Part[], settings: Partial<Probe>): Probe {
    const { text, key } = this.words[at];
    const { rules } = this.request;
    return toProbe(parts, settings.keepsCase ?? respectsCase(text, rules), rules, { key, ...settings });
  }

  private toLooseProbe(at: number, parts: Part[], isEnd: boolean): Probe {
    const ways = this.waysOf(parts);
    const typos = ways & WITH_TYPOS ? this.allowTypos(parts.map((part) => part.folded).join('')) : 0;
    const isLast = isEnd && at === this.words.length - 1;
    return this.toProbe(at, parts, {
      ways: typos > 0 ? ways : ways & ~(WITH_TYPOS | RELATED),
      typos,
      isLast,
      ...this.stemOf(parts),
    });
  }

  private waysOf(parts: Part[]): number {
    const text = parts.map((part) => part.folded).join('');
    if (UNSPACED.test(text) || /[+#]/.test(text)) return AS_TYPED;
    if (isNumber(text)) return ANY_WAY & ~(RELATED | WITH_TYPOS | SHORTENED | ACROSS);
    return /\d/.test(text) || PRIVATE.test(text) ? ANY_WAY & ~(RELATED | WITH_TYPOS) : ANY_WAY;
  }

  private allowTypos(folded: string): number {
    const { typos = 'auto' } = this.request.settings;
    if (folded.length > LONGEST_MISSPELT || /[\d+#]/.test(folded)) return 0;
    // Among several words, one can be done without, and so is held to more.
    const shortestWithTwo = this.words.length > 1 ? 8 : 6;
    return Math.min((folded.length - 1) >> 1, typos === 'auto' ? (folded.length < shortestWithTwo ? 1 : 2) : typos);
  }

  private stemOf(parts: Part[]): Pick<Probe, 'isSameStem'> {
    const stemmers =
      parts.length === 1 ? this.request.rules.spellings.map((spelling) => extrasOf(spelling)?.byWords) : [];
    return { isSameStem: stemmers.find((each) => each?.findForms)?.findForms?.(parts[0].typed) };
  }
}

function weightOf({ folded }: Part): number {
  return UNSPACED.test(folded) ? CHARACTER_WEIGHT : folded.length < 3 && !isNumber(folded) ? SHORT_WEIGHT : 1;
}

export function parseQuery(request: Request<never>): Query {
  const text = truncate(request.text).trim();
  const bare = request.rules.paths && /[^\w ]/.test(text) && !text.includes(' -') ? unwrapPath(text) : text;
  const isWrapped = bare !== text && /[\\/]|\.\w/.test(bare);
  const source = isWrapped ? bare : text;
  const words = request.settings.syntax === 'web' ? readOperators(source, request.keys) : readPlainWords(source);
  const builder = new QueryBuilder(request, words);
  builder.build();
  const { terms, spans, exclusions } = builder;
  if (terms.some((term) => term.isNeeded))
    return {
      text: source,
      words,
      terms,
      spans,
      exclusions,
      isSingle: terms.length === 1 && exclusions.length === 0,
      literal: '',
    };
  return { text, words: [], terms: [], spans: [], exclusions: [], isSingle: false, literal: text };
}
