// The most that each item's merit can be, from the postings alone. This also finds out how rare each term is.
//
// It follows the scorer's formula, and takes the best case of what it cannot see: that the terms stand in order, in one
// field, and each on a word of its own.
import type { Work } from '../../../calls/slices.js';
import { LISTS_PER_WORD, type Postings } from '../list/postings.js';
import {
  FIELD_END,
  FIELD_INITIALS,
  FIELD_ROLE,
  FIELD_SIZE,
  FIELD_SLOT,
  FIELD_START,
  FIELD_STRIDE,
  PROSE,
  type Store,
} from '../list/store.js';
import { HEAD, qualityOf, wayOf } from '../match/meanings.js';
import type { Seeker } from '../match/seeker.js';
import { ACROSS, AS_TYPED, RELATED, SOUND, STARTING, WHOLE } from '../query/probe.js';
import * as score from '../score.js';
import type { Search } from './search.js';

// Each slot has these tallies. The first four are for the span at hand, and are then added into the rest.
const BEST = 0;
const EVIDENCE = 1;
const SPAN_FIT = 2;
const WAYS = 3;
const SHARE = 4;
const HELD = 5;
const FIT = 6;
/** How many telling terms it may have, and `AS_TYPED_COUNT` for each that may stand as typed. */
const COUNTS = 7;
const STRIDE = 8;
const AS_TYPED_COUNT = 4096;

/** Tallies have single precision. */
const MARGIN = 1.0001;
const WORK_PER_PAUSE = 20_000;
/** So many tokens or fields are passed over in the time that one is tallied. */
const SCANNED_PER_TALLY = 10;

/** How much of the store there was when a search began. */
export interface Moment {
  slots: number;
  tokens: number;
  departed: number;
  items: number;
}

export function isThere({ departures }: Store<unknown>, slot: number, { departed }: Moment): boolean {
  return departed === 0 || departures[slot] === 0 || departures[slot] > departed;
}

/** The arrays that a search fills, which the next one can use again. All tallies are 0 between searches. */
export interface Room {
  tallies: Float32Array;
  /** The slots that the span at hand has reached, and those that any has. */
  touched: Int32Array;
  candidates: Int32Array;
}

export class Bounds {
  /** The first `count` are the slots that may match. */
  readonly candidates: Int32Array;
  count = 0;
  private readonly tallies: Float32Array;
  /** Once the tallies are complete, the caller may use this for itself. */
  readonly touched: Int32Array;
  private touchedCount = 0;
  private readonly store: Store<unknown>;
  private readonly telling: number;
  private totalWeight = 0;
  /** Of the span at hand. */
  private opensQuery = false;
  private doubt = 1;
  private proseCover = 0;

  constructor(
    private readonly search: Search,
    private readonly moment: Moment,
  ) {
    const { shelf, query } = search;
    // A little to spare, so that a list which is added to between searches does not need new room each time.
    const size = Math.ceil(1.1 * moment.slots);
    const room =
      shelf.spareRoom && shelf.spareRoom.touched.length >= moment.slots
        ? shelf.spareRoom
        : { tallies: new Float32Array(size * STRIDE), touched: new Int32Array(size), candidates: new Int32Array(size) };
    shelf.spareRoom = undefined;
    this.tallies = room.tallies;
    this.touched = room.touched;
    this.candidates = room.candidates;
    this.store = search.store;
    this.telling = query.terms.filter((term) => term.isTelling).length;
  }

  *tally(postings: Postings): Work<void> {
    const { search } = this;
    const { spans, terms } = search.query;
    for (let span = 0; span < spans.length; span++) {
      const { first, last } = spans[span];
      const seekers = search.seekers[span];
      if (seekers.length === 0) continue;
      this.opensQuery = first === 0;
      this.proseCover = (score.PROSE_COVER * (last - first + 1)) / terms.length;
      this.doubt = 1;
      // The words as typed come first, since they decide how much the doubtful ones count.
      for (const seeker of seekers) yield* this.tallySeeker(seeker, postings, true);
      if (search.weighsRarity) search.doubts[span] = this.doubt = this.touchedCount > 0 ? score.DOUBT : 1;
      for (const seeker of seekers) yield* this.tallySeeker(seeker, postings, false);
      // The bonus for a word's parts standing together has no probe of its own, and is weighed with the span of those parts.
      const isBonusSpan = search.seekers[last].length === 0 && terms[first].word === terms[last].word;
      if (search.weighsRarity && terms.length > 1 && (span < terms.length || isBonusSpan))
        search.weights[last] = score.weigh(terms[last], this.countHolders(seekers[0].probe.isLast), this.moment.items);
      for (const seeker of seekers) if (search.looksAcross(span, seeker)) yield* this.tallyNames(seeker);
      yield* this.closeSpan(first, last);
    }
    this.totalWeight = search.weights.reduce((sum, weight) => sum + weight, 0);
  }

  /** For a query with no terms, of which the postings say nothing. */
  *takeAll(): Work<void> {
    for (let slot = 0; slot < this.moment.slots; slot++) {
      if (slot % WORK_PER_PAUSE === 0) yield;
      if (!isThere(this.store, slot, this.moment)) continue;
      this.candidates[this.count++] = slot;
      this.tallies[slot * STRIDE + FIT] = 1;
    }
  }

  /** The best standing that the item can have. */
  standingOf(slot: number): number {
    const { tallies, telling } = this;
    const at = slot * STRIDE;
    const counts = tallies[at + COUNTS] | 0;
    const present = counts & (AS_TYPED_COUNT - 1);
    if (counts >= (1 + AS_TYPED_COUNT) * telling) return score.SURE;
    if (present >= telling) return score.NEAR;
    const held = (MARGIN * tallies[at + HELD]) / this.totalWeight;
    const { fields, firstFields } = this.store;
    const field = firstFields[slot];
    const isMuch = firstFields[slot + 1] > field + FIELD_STRIDE || fields[field + FIELD_SIZE] >= score.MUCH_SIZE;
    const isEnough = present > 0 && score.isEnough(held, this.fitOf(at), present, isMuch);
    return !isEnough ? score.JUNK : present > 1 ? score.NEAR : score.THIN;
  }

  /** A rank that the item's own is not below. */
  rankOf(slot: number): number {
    const { tallies } = this;
    const at = slot * STRIDE;
    const mayBeWhole =
      tallies[at + FIT] > 0.998 * score.COVER && tallies[at + COUNTS] >= (1 + AS_TYPED_COUNT) * this.telling;
    if (mayBeWhole) return 0;
    return (
      score.RANKS *
      (1 - MARGIN * score.meritOf(Math.min(1, tallies[at + SHARE] / this.totalWeight), this.fitOf(at), 1, 0))
    );
  }

  mayHaveAll(slot: number): boolean {
    return (this.tallies[slot * STRIDE + COUNTS] & (AS_TYPED_COUNT - 1)) >= this.telling;
  }

  /** Leaves its room for the next search. */
  release(): void {
    const { tallies, touched, candidates, count } = this;
    if (8 * count > this.moment.slots) tallies.fill(0);
    else {
      for (let next = 0; next < count; next++) {
        const at = candidates[next] * STRIDE;
        tallies[at + SHARE] = tallies[at + HELD] = tallies[at + FIT] = tallies[at + COUNTS] = 0;
      }
    }
    this.search.shelf.spareRoom = { tallies, touched, candidates };
  }

  private fitOf(at: number): number {
    return Math.min(MARGIN * this.tallies[at + FIT], score.COVER + score.FIRST_WORD);
  }

  /** For the words that are the probe itself, or for all the others. */
  private *tallySeeker(seeker: Seeker, postings: Postings, isWhole: boolean): Work<void> {
    const { words, verdicts } = seeker.meanings;
    const { starts } = postings;
    for (let next = 0, work = 0; next < words.length; next++) {
      const word = words[next];
      // Later words have no postings yet.
      if (LISTS_PER_WORD * word + 1 >= starts.length || (wayOf(verdicts[word]) === WHOLE) !== isWhole) continue;
      for (let list = LISTS_PER_WORD * word, last = list + Number(!this.search.isStrict); list <= last; list++) {
        for (let from = starts[list]; from < starts[list + 1]; from += WORK_PER_PAUSE) {
          const to = Math.min(starts[list + 1], from + WORK_PER_PAUSE);
          this.tallyWord(seeker, word, postings.tokens, from, to);
          work += to - from + 2;
          if (work < WORK_PER_PAUSE) continue;
          work = 0;
          yield;
        }
      }
    }
    const step = SCANNED_PER_TALLY * WORK_PER_PAUSE;
    for (let from = postings.tokens.length; from < this.moment.tokens; from += step, yield)
      this.scanTokens(seeker, from, Math.min(this.moment.tokens, from + step), isWhole);
  }

  /** Has the effect of `tallyToken` on each of the word's tokens, but reads few of them. */
  private tallyWord(seeker: Seeker, word: number, tokens: Int32Array, from: number, end: number): void {
    const { store } = this;
    const { fields, words, dictionary } = store;
    const { probe, ways } = seeker;
    const verdict = seeker.meanings.verdicts[word];
    let to = end;
    while (to > from && tokens[to - 1] >= this.moment.tokens) to--;
    const way = wayOf(verdict);
    const isHead = verdict & HEAD && seeker.mayRunOn(word);
    if (!isHead && way === 0) return;
    if (probe.isExact || probe.accepts || (isHead && way !== 0)) {
      for (let at = from; at < to; at++) this.tallyToken(seeker, tokens[at]);
    } else if (isHead) {
      const followers = seeker.followersOf(word);
      const { openings } = dictionary;
      for (let at = from; at < to; at++)
        if (tokens[at] + 1 < words.length && (1 << openings[words[tokens[at] + 1]]) & followers)
          this.tallyToken(seeker, tokens[at]);
    } else {
      const quality = qualityOf(verdict) * probe.trust;
      const cover = score.coverOf(dictionary.sizes[word], seeker.takenOf(word), dictionary.folded[word].length);
      for (let at = from; at < to; ) {
        const first = at;
        const field = store.fieldAt(tokens[at]);
        for (const fieldEnd = fields[field + FIELD_END]; at < to && tokens[at] < fieldEnd; ) at++;
        if (ways[fields[field + FIELD_ROLE]] & way) this.note(field, tokens[first], way, quality, cover, at - first);
      }
    }
  }

  private scanTokens(seeker: Seeker, from: number, to: number, isWhole: boolean): void {
    const { words } = this.store;
    const { verdicts } = seeker.meanings;
    for (let token = from; token < to; token++) {
      const verdict = verdicts[words[token]];
      if (verdict !== 0 && (wayOf(verdict) === WHOLE) === isWhole) this.tallyToken(seeker, token);
    }
  }

  private tallyToken(seeker: Seeker, token: number): void {
    const field = this.store.fieldAt(token);
    const verdict = seeker.judge(token, field);
    if (verdict !== 0)
      this.note(field, token, wayOf(verdict), qualityOf(verdict) * seeker.probe.trust, seeker.cover, 1);
  }

  /** For the names across whose words the probe may lie. Aligning it is left to the scorer. */
  private *tallyNames(seeker: Seeker): Work<void> {
    const end = this.store.firstFields[this.moment.slots] / FIELD_STRIDE;
    const step = SCANNED_PER_TALLY * WORK_PER_PAUSE;
    for (let from = 0; from < end; from += step, yield) this.scanNames(seeker, from, Math.min(end, from + step));
  }

  private scanNames(seeker: Seeker, from: number, to: number): void {
    const { fields, nameLetters } = this.store;
    const { letters, folded } = seeker.probe;
    const quality = seeker.acrossTrust * score.ABBREVIATED;
    for (let number = from; number < to; number++) {
      const field = number * FIELD_STRIDE;
      if ((letters & ~nameLetters[number]) !== 0 || !seeker.mayLieAcross(field)) continue;
      let pieces = 0;
      for (let at = 0; at < folded.length; at++)
        pieces += (fields[field + FIELD_INITIALS] >> folded.charCodeAt(at)) & 1;
      const cover = Math.min(fields[field + FIELD_SIZE], pieces * score.LARGEST_WORD);
      this.note(field, fields[field + FIELD_START], ACROSS, quality, cover, 1);
    }
  }

  /** For so many occurrences in one field, of which the first is at `token`. */
  private note(field: number, token: number, way: number, given: number, cover: number, occurrences: number): void {
    const { store, tallies } = this;
    const { fields } = store;
    const slot = fields[field + FIELD_SLOT];
    if (!isThere(store, slot, this.moment)) return;
    const at = slot * STRIDE;
    const role = fields[field + FIELD_ROLE];
    const size = fields[field + FIELD_SIZE];
    const strength = this.search.strengths[role];
    const quality = way & SOUND ? given : given * this.doubt;
    const opening = this.opensQuery && token === fields[field + FIELD_START] ? score.FIRST_WORD : 0;
    const fit = strength * (score.COVER * (role & PROSE ? this.proseCover : cover / size) + opening);
    if (tallies[at + WAYS] === 0) this.touched[this.touchedCount++] = slot;
    tallies[at + WAYS] |= way;
    if (quality * strength > tallies[at + BEST]) tallies[at + BEST] = quality * strength;
    if (fit > tallies[at + SPAN_FIT]) tallies[at + SPAN_FIT] = fit;
    tallies[at + EVIDENCE] += (role & PROSE ? occurrences : 1) * score.evidenceOf(quality, strength, size);
  }

  /** An unfinished word is as common as all that it starts, so that results do not jump while it is typed. */
  private countHolders(isLast: boolean): number {
    let holders = 0;
    for (let at = 0; at < this.touchedCount; at++) {
      const ways = this.tallies[this.touched[at] * STRIDE + WAYS];
      if (ways & (WHOLE | RELATED)) holders++;
      else holders += ways & STARTING ? (isLast ? 1 : score.LONGER_HOLDER) : score.DOUBTFUL_HOLDER;
    }
    return holders;
  }

  private *closeSpan(first: number, last: number): Work<void> {
    const { weights, query } = this.search;
    let weight = 0;
    let telling = 0;
    for (let term = first; term <= last; term++) {
      weight += weights[term];
      if (query.terms[term].isTelling) telling++;
    }
    for (let from = 0; from < this.touchedCount; from += WORK_PER_PAUSE, yield)
      this.addSpan(from, Math.min(this.touchedCount, from + WORK_PER_PAUSE), weight, telling);
    this.touchedCount = 0;
  }

  private addSpan(from: number, to: number, weight: number, telling: number): void {
    const { tallies, touched, candidates } = this;
    for (let next = from; next < to; next++) {
      const at = touched[next] * STRIDE;
      if (tallies[at + FIT] === 0) candidates[this.count++] = touched[next];
      tallies[at + SHARE] += weight * score.termValue(tallies[at + BEST], tallies[at + EVIDENCE]);
      tallies[at + HELD] += weight * tallies[at + BEST] * tallies[at + BEST];
      tallies[at + FIT] += tallies[at + SPAN_FIT];
      tallies[at + COUNTS] += tallies[at + WAYS] & AS_TYPED ? telling * (1 + AS_TYPED_COUNT) : telling;
      tallies[at + BEST] = tallies[at + EVIDENCE] = tallies[at + SPAN_FIT] = tallies[at + WAYS] = 0;
    }
  }
}
