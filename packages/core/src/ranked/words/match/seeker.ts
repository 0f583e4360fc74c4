// How well a probe stands at one token: in that word, or run together over the words from there on.
import type { SearchedKeys } from '../../items/keys.js';
import {
  FIELD_END,
  FIELD_INITIALS,
  FIELD_ROLE,
  FIELD_START,
  FIELD_STRIDE,
  FOLDER,
  KEY_SHIFT,
  PROSE,
  RESPELT,
  type Store,
} from '../list/store.js';
import { ACROSS, ANY_WAY, type Probe, SHORTENED, STARTING, WHOLE, WITH_TYPOS, WITHIN } from '../query/probe.js';
import * as weights from '../score.js';
import { lettersOf } from '../text/fold.js';
import { GLUED, SPACED } from '../text/split.js';
import { LONGEST_ABBREVIATION } from './abbreviations.js';
import {
  better,
  HEAD,
  joinedStartOf,
  judgeTypos,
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
  /** The tokens of the field at hand that it has a verdict on. The array is longer than `tokenCount`. */
  readonly tokens: number[] = [];
  tokenCount = 0;
  /** Of the last match: its last token, how much of that token's word it takes, and how much of the field it covers. */
  last = 0;
  taken = 0;
  cover = 0;

  private readonly mayErr: boolean;
  private readonly initial: number;
  private readonly laterLetters: number;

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
    this.mayErr =
      probe.typos > 0 && length >= SHORTEST_MISSPELT_RUN && !probe.keepsCase && store.dictionary.ignoreDiacritics;
    this.initial = 1 << probe.folded.charCodeAt(0);
    this.laterLetters = lettersOf(probe.folded.slice(1));
  }

  /** By its letters alone, whether the probe may lie across the words of the field. */
  mayLieAcross(field: number): boolean {
    const { fields, nameLetters } = this.store;
    if (this.acrossTrust === 0 || (this.probe.letters & ~nameLetters[field / FIELD_STRIDE]) !== 0) return false;
    const initials = fields[field + FIELD_INITIALS];
    return (
      (initials & this.initial) !== 0 &&
      (initials & this.laterLetters) !== 0 &&
      (this.ways[fields[field + FIELD_ROLE]] & ACROSS) !== 0
    );
  }

  /** A bit for each letter that the next word may start with, if this one is the head of a run. */
  followersOf(word: number): number {
    const { length } = this.store.dictionary.folded[word];
    const { folded } = this.probe;
    const next = 1 << folded.charCodeAt(length);
    return this.mayErr ? next | (1 << folded.charCodeAt(length - 1)) | (1 << folded.charCodeAt(length + 1)) : next;
  }

  /** Whether the list has the word before one that could go on with the probe. */
  mayRunOn(word: number): boolean {
    const { folded, followers } = this.store.dictionary;
    return (followers[word] & this.followersOf(word)) !== 0 || this.probe.cuts.includes(folded[word].length);
  }

  /** How much of the word a match within it takes. */
  takenOf(word: number): number {
    const { length } = this.store.dictionary.folded[word];
    const { text, typos } = this.probe;
    const isPart =
      wayOf(this.meanings.verdicts[word]) & (STARTING | WITHIN | SHORTENED) || text.length + typos < length;
    return isPart ? Math.min(text.length, length) : length;
  }

  /** The verdict, in one of the `allowed` ways. Its quality is still to be multiplied by the probe's trust. */
  judge(token: number, field: number, allowed = ANY_WAY): number {
    const { store, probe } = this;
    const { dictionary, fields } = store;
    const word = store.words[token];
    const known = this.meanings.verdicts[word];
    let verdict = wayOf(known) & allowed & this.ways[fields[field + FIELD_ROLE]] ? known & ~HEAD : 0;
    const joined = known & HEAD ? this.judgeRun(token, field) : 0;
    if (wayOf(joined) & allowed && better(verdict, joined) !== verdict) verdict = joined;
    else if (verdict === 0) return 0;
    else {
      this.last = token;
      this.taken = this.takenOf(word);
      this.cover = weights.coverOf(dictionary.sizes[word], this.taken, dictionary.folded[word].length);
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

  private judgeRun(token: number, field: number): number {
    const { fields } = this.store;
    const role = fields[field + FIELD_ROLE];
    const ways = this.ways[role];
    if (ways === 0 || token + 1 === fields[field + FIELD_END]) return 0;
    const exact = this.judgeExactRun(token, field, ways);
    return exact === 0 && this.mayErr && !(role & (PROSE | FOLDER)) ? this.judgeMisspeltRun(token, field) : exact;
  }

  /** Whole words one after another, of which only the last may be cut short. */
  private judgeExactRun(first: number, field: number, ways: number): number {
    const { store, probe } = this;
    const { dictionary, words, fields } = store;
    const { text, cuts, keepsCase } = probe;
    let cover = 0;
    let kept = 1;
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
        if ((probe.isExact && gap !== GLUED) || (cutsNumber && !probe.isId)) return 0;
        otherCuts++;
        hasOtherSpace ||= gap === SPACED && !cutsNumber;
      }
      cover += weights.coverOf(dictionary.sizes[words[token]], taken, word.length);
      kept *= this.meanings.weighUntypedAccents(words[token]);
      at += taken;
      if (at < text.length) continue;
      const isWhole = taken === word.length;
      const hasAllCuts = typedCuts === cuts.length;
      if (hasAllCuts ? probe.needsOtherCuts : probe.needsCuts) return 0;
      if (!isWhole && !(probe.ways & STARTING)) return 0;
      // Prose has too many neighbours for this to mean anything, and a substring has no spaces.
      if (hasOtherSpace && !(ways & ACROSS)) return 0;
      this.last = token;
      this.taken = taken;
      this.cover = cover;
      if (isWhole)
        return toVerdict(WHOLE, kept * (hasOtherSpace ? weights.JOINED : otherCuts > 0 ? weights.SAME_VALUE : 1));
      if (hasOtherSpace) return toVerdict(ACROSS, joinedStartOf(at));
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
    const isNear = ((1 << dictionary.openings[words[first + 1]]) & this.followersOf(words[first])) !== 0;
    for (let token = first + 1; isNear && token < fields[field + FIELD_END] && joined.length <= text.length; token++) {
      const word = dictionary.folded[words[token]];
      if (isDigit(word.charCodeAt(0))) break;
      joined += word;
      cover += dictionary.sizes[words[token]];
      if (Math.abs(joined.length - text.length) > 1) continue;
      const price = priceTypos(text, 0, joined, 0, 1, 2);
      const found = price > 0 ? toVerdict(WITH_TYPOS, weights.JOINED * judgeTypos(text.length, price)) : 0;
      if (better(verdict, found) === verdict) continue;
      verdict = found;
      this.last = token;
      this.taken = word.length;
      this.cover = cover;
    }
    return verdict;
  }
}
