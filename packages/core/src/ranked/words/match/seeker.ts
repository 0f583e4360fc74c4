// How well a probe stands at one token: in that word, or run together over the words from there on.
import type { SearchedKeys } from '../../keys.js';
import { FIELD_END, FIELD_ROLE, FIELD_START, FOLDER, KEY_SHIFT, PROSE, RESPELT, type Store } from '../list/store.js';
import {
  ACROSS,
  ANY_WAY,
  type Probe,
  SHORTENED,
  SHORTEST_ID,
  STARTING,
  WHOLE,
  WITH_TYPOS,
  WITHIN,
} from '../query/probe.js';
import * as weights from '../score.js';
import { GLUED, SPACED } from '../text/split.js';
import { LONGEST_ABBREVIATION, laterLettersOf } from './abbreviations.js';
import {
  better,
  HEAD,
  looksLikeInitials,
  type Meanings,
  SHORTEST_INSIDE,
  SHORTEST_MISSPELT_RUN,
  toVerdict,
  wayOf,
} from './meanings.js';
import { priceTypos } from './typos.js';

const WAYS_BY_MATCHING = {
  subsequence: ANY_WAY,
  words: ANY_WAY & ~(WITHIN | SHORTENED),
  substring: ANY_WAY & ~(SHORTENED | ACROSS),
};

const isDigit = (unit: number): boolean => unit >= 46 && unit <= 57;

/** By a field's role: the ways in which the probe may stand there. */
function listWays(probe: Probe, keys: SearchedKeys, isAlone: boolean): number[] {
  const all: number[] = [];
  for (let role = 0; role < keys.length << KEY_SHIFT; role++) {
    const key = keys[role >> KEY_SHIFT];
    const isOpen = key && (probe.key ?? key.name) === key.name && !(role & RESPELT && (probe.isExact || probe.accepts));
    let ways = isOpen ? WAYS_BY_MATCHING[key.matching] : 0;
    if (role & PROSE) ways &= ~(SHORTENED | ACROSS);
    const isShort = probe.text.length < SHORTEST_INSIDE && (!isAlone || role & PROSE);
    all.push(isShort && key?.matching !== 'substring' ? ways & ~WITHIN : ways);
  }
  return all;
}

export class Seeker {
  readonly ways: number[];
  /** What the quality of an alignment across words is multiplied by, or 0 if the probe has none. */
  readonly acrossTrust: number;
  readonly initial: number;
  readonly laterLetters: number;
  /** Of the last match: its last token, how much of that token's word it takes, and how much of the field it covers. */
  last = 0;
  taken = 0;
  cover = 0;

  constructor(
    private readonly store: Store<unknown>,
    readonly probe: Probe,
    readonly meanings: Meanings,
    keys: SearchedKeys,
    isAlone: boolean,
  ) {
    const { length } = probe.text;
    const mayBeAcross = probe.ways & ACROSS && !probe.needsCuts && length > 1 && length <= LONGEST_ABBREVIATION;
    this.ways = listWays(probe, keys, isAlone);
    this.acrossTrust = mayBeAcross ? probe.trust * (looksLikeInitials(probe) ? weights.CAPITAL_INITIALS : 1) : 0;
    this.initial = 1 << probe.folded.charCodeAt(0);
    this.laterLetters = laterLettersOf(probe);
  }

  /** The verdict, whose quality is still to be multiplied by the probe's trust. */
  judge(token: number, field: number): number {
    const { store, probe } = this;
    const { dictionary, fields } = store;
    const word = store.words[token];
    const known = this.meanings.verdicts[word];
    const ways = this.ways[fields[field + FIELD_ROLE]];
    let verdict = wayOf(known) & ways ? known & ~HEAD : 0;
    const joined =
      known & HEAD && ways !== 0 && token + 1 < fields[field + FIELD_END] ? this.judgeRun(token, field, ways) : 0;
    if (better(verdict, joined) !== verdict) verdict = joined;
    else if (verdict === 0) return 0;
    else {
      const { length } = dictionary.folded[word];
      const isPart = wayOf(verdict) & (STARTING | WITHIN | SHORTENED) || probe.text.length + probe.typos < length;
      this.last = token;
      this.taken = isPart ? Math.min(probe.text.length, length) : length;
      this.cover = weights.coverOf(dictionary.sizes[word], this.taken, length);
    }
    return (probe.isExact || probe.accepts) && !this.standsApart(token, field) ? 0 : verdict;
  }

  private standsApart(token: number, field: number): boolean {
    const { store, probe, last } = this;
    const { fields } = store;
    const goesOn = last + 1 < fields[field + FIELD_END] && store.gapBefore(last + 1) === GLUED;
    if (probe.isExact && (goesOn || (token > fields[field + FIELD_START] && store.gapBefore(token) === GLUED)))
      return false;
    const end = store.offsetOf(last) + store.dictionary.written[store.words[last]].length;
    return probe.accepts?.(store.textOf(field), store.offsetOf(token), end) ?? true;
  }

  private judgeRun(token: number, field: number, ways: number): number {
    const exact = this.judgeExactRun(token, field, ways);
    const { typos, text, keepsCase } = this.probe;
    const mayErr =
      typos > 0 && text.length >= SHORTEST_MISSPELT_RUN && !keepsCase && this.store.dictionary.ignoreDiacritics;
    return exact === 0 && mayErr && ways & ACROSS && !(this.store.fields[field + FIELD_ROLE] & FOLDER)
      ? this.judgeMisspeltRun(token, field)
      : exact;
  }

  /** Whole words one after another, of which only the last may be cut short. */
  private judgeExactRun(first: number, field: number, ways: number): number {
    const { store, probe } = this;
    const { dictionary, words, fields } = store;
    const { text, cuts, keepsCase } = probe;
    let cover = 0;
    let typedCuts = 0;
    let otherCuts = 0;
    let hasOtherSpace = false;
    for (let token = first, at = 0; token < fields[field + FIELD_END]; token++) {
      const word = dictionary.formOf(words[token], keepsCase);
      const taken = Math.min(word.length, text.length - at);
      for (let unit = 0; unit < taken; unit++) if (word.charCodeAt(unit) !== text.charCodeAt(at + unit)) return 0;
      if (at > 0 && cuts.includes(at)) {
        if (probe.isExact && store.gapBefore(token) === GLUED) return 0;
        typedCuts++;
      } else if (at > 0) {
        const gap = store.gapBefore(token);
        const cutsNumber = isDigit(text.charCodeAt(at - 1)) && isDigit(text.charCodeAt(at));
        if ((probe.isExact && gap !== GLUED) || (cutsNumber && (text.length < SHORTEST_ID || text.includes('.'))))
          return 0;
        otherCuts++;
        hasOtherSpace ||= gap === SPACED && !cutsNumber;
      }
      cover += weights.coverOf(dictionary.sizes[words[token]], taken, word.length);
      at += taken;
      if (at < text.length) continue;
      const isWhole = taken === word.length;
      const hasAllCuts = typedCuts === cuts.length;
      if (hasAllCuts ? probe.needsOtherCuts : probe.needsCuts) return 0;
      if (!isWhole && !(probe.ways & STARTING)) return 0;
      // Prose has too many neighbours for the start of one to mean anything, and a substring has no spaces.
      const isSubstring = ways & WITHIN && !(fields[field + FIELD_ROLE] & PROSE);
      if (hasOtherSpace && !(ways & ACROSS) && (!isWhole || isSubstring || token > first + 2)) return 0;
      this.last = token;
      this.taken = taken;
      this.cover = cover;
      if (isWhole) return toVerdict(WHOLE, hasOtherSpace ? weights.JOINED : otherCuts > 0 ? weights.SAME_VALUE : 1);
      if (hasOtherSpace)
        return toVerdict(ACROSS, weights.JOINED_START + weights.START_GROWTH * Math.min(1, (at - 4) / 12));
      return toVerdict(STARTING, weights.START + (weights.START_GROWTH * at) / (at + word.length - taken));
    }
    return 0;
  }

  /** Whole words run together, with one slip. */
  private judgeMisspeltRun(first: number, field: number): number {
    const { dictionary, words, fields } = this.store;
    const { text } = this.probe;
    let joined = dictionary.folded[words[first]];
    let cover = dictionary.sizes[words[first]];
    let verdict = 0;
    // Wherever the slip is, the next word's first or second letter is within one place of where it should be.
    const next = dictionary.openings[words[first + 1]];
    let isNear = false;
    for (let at = joined.length - 1; at <= joined.length + 1 && at < text.length; at++)
      isNear ||= text.charCodeAt(at) === (next & 0xffff) || text.charCodeAt(at) === next >>> 16;
    for (let token = first + 1; isNear && token < fields[field + FIELD_END] && joined.length <= text.length; token++) {
      const word = dictionary.folded[words[token]];
      if (isDigit(word.charCodeAt(0))) break;
      joined += word;
      cover += dictionary.sizes[words[token]];
      if (Math.abs(joined.length - text.length) > 1) continue;
      const price = priceTypos(text, 0, joined, 0, 1, 2);
      const found = price > 0 ? toVerdict(WITH_TYPOS, weights.JOINED * (weights.MISSPELT - price)) : 0;
      if (better(verdict, found) === verdict) continue;
      verdict = found;
      this.last = token;
      this.taken = word.length;
      this.cover = cover;
    }
    return verdict;
  }
}
