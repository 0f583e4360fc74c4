// The most that each item's merit can be, from the postings alone. This also counts each term's holders.
//
// It follows the scorer's formula, and takes the best case of what it cannot see: that the terms stand in order, in one
// field, and each on a word of its own.
import type { Work } from '../../../calls/slices.js';
import type { Postings } from '../list/postings.js';
import { FIELD_ROLE, FIELD_SIZE, FIELD_SLOT, FIELD_START, FIELD_STRIDE, type Store } from '../list/store.js';
import { AcrossAligner, mayLieAcross } from '../match/abbreviations.js';
import { qualityOf, wayOf } from '../match/meanings.js';
import type { Seeker } from '../match/seeker.js';
import { ACROSS, AS_TYPED, RELATED, SHORTENED, STARTING, WHOLE } from '../query/probe.js';
import type { Term } from '../query/query.js';
import * as score from '../score.js';
import type { Search } from './search.js';

// Each slot has these tallies. The first four are for the span at hand, and are then added into the rest.
const BEST = 0;
const EVIDENCE = 1;
const SPAN_FIT = 2;
/** How much of a holder the item is, and 2 more if the span stands there as typed. */
const HOLDING = 3;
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

export class Bounds {
  /** The slots that may match. */
  readonly candidates: number[] = [];
  private readonly tallies: Float32Array;
  /** Those that the span at hand has reached. */
  private readonly touched: number[] = [];
  private touchedCount = 0;
  private opensQuery = false;
  private totalWeight = 0;
  private readonly telling: number;
  private readonly aligner = new AcrossAligner();

  constructor(
    private readonly search: Search,
    private readonly moment: Moment,
  ) {
    const { shelf, query } = search;
    const room = moment.slots * STRIDE;
    // Room for a few more items, so that a list which is added to between searches does not need new tallies each time.
    this.tallies =
      shelf.spareTallies && shelf.spareTallies.length >= room
        ? shelf.spareTallies
        : new Float32Array(Math.ceil(1.1 * room));
    shelf.spareTallies = undefined;
    this.telling = query.terms.filter((term) => term.isTelling).length;
  }

  *tally(postings: Postings): Work<void> {
    const { search, moment } = this;
    const { spans, terms } = search.query;
    // A term that is earned by its neighbours standing together has no probe of its own, and is weighed with their span.
    for (let span = 0; span < spans.length; span++) {
      const { first, last } = spans[span];
      if (search.seekers[span].length === 0) continue;
      this.opensQuery = first === 0;
      for (const seeker of search.seekers[span]) yield* this.tallySeeker(seeker, postings);
      const weighsLast =
        span < terms.length || (search.seekers[last].length === 0 && terms[first].word === terms[last].word);
      if (weighsLast && search.weighsRarity)
        search.weights[last] = weighTerm(terms[last], this.countHolders(), moment.items);
      let weight = 0;
      let telling = 0;
      for (let term = first; term <= last; term++) {
        weight += search.weights[term];
        if (terms[term].isTelling) telling++;
      }
      for (let from = 0; from < this.touchedCount; from += WORK_PER_PAUSE, yield)
        this.addSpan(from, Math.min(this.touchedCount, from + WORK_PER_PAUSE), weight, telling);
      this.touchedCount = 0;
    }
    this.totalWeight = search.weights.reduce((sum, weight) => sum + weight, 0);
  }

  /** For a query with no terms, of which the postings say nothing. */
  *takeAll(): Work<void> {
    for (let slot = 0; slot < this.moment.slots; slot++) {
      if (slot % WORK_PER_PAUSE === 0) yield;
      if (!isThere(this.search.store, slot, this.moment)) continue;
      this.candidates.push(slot);
      this.tallies[slot * STRIDE + FIT] = 1;
    }
  }

  /** The best standing that the item can have. */
  standingOf(slot: number): number {
    const { tallies, telling } = this;
    const at = slot * STRIDE;
    const present = tallies[at + COUNTS] % AS_TYPED_COUNT;
    if (tallies[at + COUNTS] >= (1 + AS_TYPED_COUNT) * telling) return score.SURE;
    if (present >= telling) return score.NEAR;
    const held = (MARGIN * tallies[at + HELD]) / this.totalWeight;
    const isEnough = present > 0 && score.isEnough(held, this.fitOf(at), present, this.search.store.hasMuch);
    return !isEnough ? score.JUNK : present > 1 ? score.NEAR : score.THIN;
  }

  mayHaveAll(slot: number): boolean {
    return this.tallies[slot * STRIDE + COUNTS] % AS_TYPED_COUNT >= this.telling;
  }

  /** A rank that the item's own is not below. */
  rankOf(slot: number): number {
    const { tallies } = this;
    const at = slot * STRIDE;
    const mayBeWhole =
      tallies[at + FIT] > 0.998 * score.COVER && tallies[at + COUNTS] >= (1 + AS_TYPED_COUNT) * this.telling;
    if (mayBeWhole) return 0;
    return score.toRank(
      MARGIN * score.meritOf(Math.min(1, tallies[at + SHARE] / this.totalWeight), this.fitOf(at), 1, 0),
    );
  }

  /** Leaves the tallies for the next search. */
  release(): void {
    const { tallies, candidates } = this;
    if (16 * candidates.length > this.moment.slots) tallies.fill(0);
    else for (const slot of candidates) for (let at = slot * STRIDE + SHARE; at % STRIDE > 0; at++) tallies[at] = 0;
    this.search.shelf.spareTallies = tallies;
  }

  private fitOf(at: number): number {
    return Math.min(MARGIN * this.tallies[at + FIT], score.COVER + score.FIRST_WORD);
  }

  private *tallySeeker(seeker: Seeker, { tokens, starts }: Postings): Work<void> {
    const { store } = this.search;
    const { moment } = this;
    let work = 0;
    // The list of words may grow during a pause, with words that no token of this moment has.
    for (const word of seeker.meanings.words) {
      for (let from = starts[word], end = word + 1 < starts.length ? starts[word + 1] : 0; from < end; ) {
        const to = Math.min(end, from + WORK_PER_PAUSE);
        work += to - from;
        for (; from < to && tokens[from] < moment.tokens; from++) this.tallyToken(seeker, tokens[from]);
        from = to;
        if (work < WORK_PER_PAUSE) continue;
        work = 0;
        yield;
      }
    }
    for (let from = tokens.length; from < moment.tokens; from += 10 * WORK_PER_PAUSE, yield)
      this.scanTokens(seeker, from, Math.min(moment.tokens, from + 10 * WORK_PER_PAUSE));
    const end = seeker.acrossTrust > 0 ? store.firstFields[moment.slots] : 0;
    for (let from = 0, step = 5 * WORK_PER_PAUSE * FIELD_STRIDE; from < end; from += step, yield)
      this.scanNames(seeker, from, Math.min(end, from + step));
  }

  private scanTokens(seeker: Seeker, from: number, to: number): void {
    const { words } = this.search.store;
    const { verdicts } = seeker.meanings;
    for (let token = from; token < to; token++) if (verdicts[words[token]] !== 0) this.tallyToken(seeker, token);
  }

  private tallyToken(seeker: Seeker, token: number): void {
    const { store } = this.search;
    const field = store.fieldAt(token);
    const verdict = seeker.judge(token, field);
    if (verdict === 0) return;
    const way = wayOf(verdict);
    const { trust, isLast } = seeker.probe;
    // An unfinished word is as common as all that it starts, so that results do not jump while it is typed.
    const holding =
      way & (WHOLE | RELATED) ? 1 : way !== STARTING ? score.DOUBTFUL_HOLDER : isLast ? 1 : score.LONGER_HOLDER;
    const opensField = token === store.fields[field + FIELD_START];
    this.note(field, qualityOf(verdict) * trust, seeker.cover, opensField, holding, (way & AS_TYPED) !== 0);
  }

  /** Looks for the names across whose words the probe may lie. */
  private scanNames(seeker: Seeker, from: number, to: number): void {
    const { store } = this.search;
    const { fields } = store;
    const { probe, initial, laterLetters, ways, acrossTrust } = seeker;
    const { letters } = probe;
    for (let field = from; field < to; field += FIELD_STRIDE) {
      if (!mayLieAcross(fields, field, letters, initial, laterLetters) || !(ways[fields[field + FIELD_ROLE]] & ACROSS))
        continue;
      const quality = this.aligner.align(store, field, probe, !(ways[fields[field + FIELD_ROLE]] & SHORTENED));
      const opensField = this.aligner.first === fields[field + FIELD_START];
      if (quality > 0) this.note(field, acrossTrust * quality, this.aligner.cover, opensField, 0, false);
    }
  }

  private note(
    field: number,
    quality: number,
    cover: number,
    opensField: boolean,
    holding: number,
    isAsTyped: boolean,
  ): void {
    const { store, strengths } = this.search;
    const { fields } = store;
    const { tallies } = this;
    const slot = fields[field + FIELD_SLOT];
    if (!isThere(store, slot, this.moment)) return;
    const at = slot * STRIDE;
    const strength = strengths[fields[field + FIELD_ROLE]];
    const size = fields[field + FIELD_SIZE];
    const fit = strength * ((score.COVER * cover) / size + (opensField && this.opensQuery ? score.FIRST_WORD : 0));
    const known = tallies[at + HOLDING];
    if (tallies[at + BEST] === 0) this.touched[this.touchedCount++] = slot;
    tallies[at + BEST] = Math.max(tallies[at + BEST], quality * strength);
    tallies[at + EVIDENCE] += score.evidenceOf(quality, strength, size);
    tallies[at + SPAN_FIT] = Math.max(tallies[at + SPAN_FIT], fit);
    tallies[at + HOLDING] = (isAsTyped || known >= 2 ? 2 : 0) + Math.max(holding, known >= 2 ? known - 2 : known);
  }

  private countHolders(): number {
    let holders = 0;
    for (let at = 0; at < this.touchedCount; at++) {
      const holding = this.tallies[this.touched[at] * STRIDE + HOLDING];
      holders += holding >= 2 ? holding - 2 : holding;
    }
    return holders;
  }

  private addSpan(from: number, to: number, weight: number, telling: number): void {
    const { tallies, touched } = this;
    for (let next = from; next < to; next++) {
      const at = touched[next] * STRIDE;
      if (tallies[at + FIT] === 0) this.candidates.push(touched[next]);
      tallies[at + SHARE] += weight * score.termValue(tallies[at + BEST], tallies[at + EVIDENCE]);
      tallies[at + HELD] += weight * tallies[at + BEST];
      tallies[at + FIT] += tallies[at + SPAN_FIT];
      tallies[at + COUNTS] += tallies[at + HOLDING] >= 2 ? telling * (1 + AS_TYPED_COUNT) : telling;
      tallies[at + BEST] = tallies[at + EVIDENCE] = tallies[at + SPAN_FIT] = tallies[at + HOLDING] = 0;
    }
  }
}

/** A bonus that no item can earn would only lower every score. */
function weighTerm({ weight, isBonus }: Term, holders: number, items: number): number {
  return isBonus && holders === 0 ? 0 : weight * score.rarityOf(holders, items);
}
