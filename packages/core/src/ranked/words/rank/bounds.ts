// The best case of each item, from the postings alone. Of what they do not show, it takes the best: that the terms stand
// in order, in one field and each on a word of its own, and that the item has all the filler.
import { withRoom } from '../../../arrays/growth.js';
import type { Work } from '../../../calls/slices.js';
import { LISTS, listOf, type Postings, SPACED_PROSE } from '../index/postings.js';
import { isThere, type Snapshot } from '../index/snapshot.js';
import {
  FIELD_END,
  FIELD_LENGTH,
  FIELD_ROLE,
  FIELD_SIZE,
  FIELD_SLOT,
  FIELD_START,
  FIELD_STRIDE,
  PROSE,
  type Store,
} from '../index/store.js';
import { qualityAcross } from '../match/abbreviations.js';
import { mayRunOn, type RunStart } from '../match/runs.js';
import type { Target } from '../match/target.js';
import { allowedOf, type WordMatch } from '../match/word-match.js';
import { ACROSS, SOUND } from '../query/needle.js';
import { countTelling } from '../query/query.js';
import { coverOf, evidenceOf, fitOf, Summary, termValue } from './formula.js';
import type { Search } from './search.js';
import { LARGEST_WORD, MUCH_LENGTH } from './weights.js';

// Each slot has a row of tallies. For the span at hand: its best quality times a strength, its evidence, its best fit, and
// its kinds of match.
const BEST = 0;
const EVIDENCE = 1;
const SPAN_FIT = 2;
const KINDS = 3;
// For the spans so far, as in a `Summary`. The first two are sums that have yet to be divided by the weights'.
const SHARE = 4;
const HELD = 5;
const FIT = 6;
const PRESENT = 7;
const AS_TYPED_COUNT = 8;
const KEY_STRENGTH = 9;
/** 1 if it has a text as long as the query. */
const MAY_BE_OWN = 10;
const STRIDE = 11;

/** By store: the tallies that the last search gave back, all 0, so that the next need not make room. */
const spares = /* @__PURE__ */ new WeakMap<Store<unknown>, Float32Array>();

/** Tallies have single precision. */
const MARGIN = 1.0001;
const WORK_PER_PAUSE = 8192;

export class Bounds {
  readonly #search: Search;
  readonly #snapshot: Snapshot;
  /** The slots that may match. */
  readonly candidates: number[] = [];
  readonly #tallies: Float32Array;
  readonly #store: Store<unknown>;
  readonly #summary = new Summary();
  /** The weight of the filler, which each item is taken to have at its best. */
  #assumed = 0;
  /** Of the span at hand: the rows that it has reached, and what it stands for. */
  readonly #reached: number[] = [];
  #partOfTerms = 0;
  #hasOpening = false;

  constructor(search: Search, snapshot: Snapshot) {
    this.#search = search;
    this.#snapshot = snapshot;
    this.#store = search.store;
    this.#tallies = withRoom(spares.get(this.#store) ?? new Float32Array(0), snapshot.slots * STRIDE);
    spares.delete(this.#store);
  }

  /** Without `needsFiller`, an item that has only filler is no candidate. */
  *walk(postings: Postings, needsFiller: boolean): Work<void> {
    const { query, lookup, weights } = this.#search;
    // The postings say nothing of later items, or of a query with no terms.
    yield* this.#takeAll(query.isLiteral ? 0 : postings.slots);
    for (const [number, span] of query.spans.entries()) {
      const { role, isPair } = query.terms[number] ?? {};
      const isFiller = role === 'filler' || role === 'optional';
      if (isFiller) this.#assumed += weights[number];
      if (isFiller && !needsFiller) continue;
      const telling = countTelling(query, span);
      this.#partOfTerms = telling / query.telling;
      this.#hasOpening = span.first <= query.opening && query.opening <= span.last;
      for (const target of lookup.targets[number]) yield* this.#walkTarget(target, postings);
      const weight = weights.slice(span.first, span.last + 1).reduce((sum, each) => sum + each);
      const heldWeight = role === 'bonus' && !isPair ? 0 : weight;
      for (; this.#reached.length > 0; yield)
        this.#closeSpan(this.#reached.splice(-WORK_PER_PAUSE), weight, heldWeight, telling);
    }
  }

  /** The same object each time. */
  bestCaseOf(slot: number): Summary {
    const summary = this.#summary;
    const assumed = this.#assumed;
    const tallies = this.#tallies;
    const { query, totalWeight, plainWeight } = this.#search;
    const at = slot * STRIDE;
    summary.share = (MARGIN * (tallies[at + SHARE] + assumed)) / totalWeight;
    summary.held = (MARGIN * (tallies[at + HELD] + assumed)) / plainWeight;
    summary.fit = MARGIN * tallies[at + FIT];
    summary.order = 1;
    summary.telling = query.telling;
    summary.present = tallies[at + PRESENT];
    summary.asTyped = tallies[at + AS_TYPED_COUNT];
    if (query.terms.length > 1) summary.words = summary.asTyped < query.telling ? 'some' : 'all';
    summary.isMuch = summary.present < query.telling && this.#mayBeMuch(slot);
    summary.keyStrength = MARGIN * tallies[at + KEY_STRENGTH];
    summary.isOwnText = summary.isOwnAsTyped = tallies[at + MAY_BE_OWN] === 1 && summary.asTyped >= query.telling;
    return summary;
  }

  /** Leaves its tallies for the next search. */
  release(): void {
    const { candidates } = this;
    const tallies = this.#tallies;
    if (16 * candidates.length > this.#snapshot.slots) tallies.fill(0);
    else for (const slot of candidates) tallies.fill(0, slot * STRIDE, (slot + 1) * STRIDE);
    spares.set(this.#store, tallies);
  }

  #mayBeMuch(slot: number): boolean {
    const { fields, firstFields } = this.#store;
    return (
      firstFields[slot + 1] > firstFields[slot] + FIELD_STRIDE ||
      fields[firstFields[slot] + FIELD_LENGTH] >= MUCH_LENGTH
    );
  }

  /** Gives each item from this slot on the best case that there is. */
  *#takeAll(from: number): Work<void> {
    const snapshot = this.#snapshot;
    const tallies = this.#tallies;
    for (let slot = from; slot < snapshot.slots; slot++) {
      if (slot % WORK_PER_PAUSE === 0) yield;
      if (!isThere(this.#store, slot, snapshot)) continue;
      const at = slot * STRIDE;
      this.candidates.push(slot);
      tallies[at + MAY_BE_OWN] = 1;
      tallies[at + PRESENT] = tallies[at + AS_TYPED_COUNT] = this.#search.query.telling;
    }
  }

  *#walkTarget(target: Target, postings: Postings): Work<void> {
    const store = this.#store;
    const { tokens, starts } = postings;
    let work = 0;
    for (const { word, match, start } of target.expansion.entries) {
      // Later words have no postings yet.
      for (let sort = 0, list = listOf(word, 0); sort < LISTS && list + 1 < starts.length; sort++, list++) {
        const end = starts[list + 1];
        const isOpen = start
          ? sort !== SPACED_PROSE || start.maySpaceInProse
          : allowedOf(match, target.kindsBySort[sort]);
        for (let from = starts[list]; isOpen && from < end; from += WORK_PER_PAUSE) {
          const to = Math.min(end, from + WORK_PER_PAUSE);
          if (start) this.#walkRuns(target, start, postings, from, to);
          else this.#walkWord(target, match, store.dictionary.sizes[word], tokens, from, to);
          work += to - from + 2;
          if (work < WORK_PER_PAUSE) continue;
          work = 0;
          yield;
        }
      }
    }
    const names = target.mayLieAcross ? store.firstFields[postings.slots] / FIELD_STRIDE : 0;
    for (let from = 0; from < names; from += WORK_PER_PAUSE, yield)
      this.#scanNames(target, from, Math.min(names, from + WORK_PER_PAUSE));
  }

  /** What is around a token can only lower its quality. So the tokens of one field are taken together. */
  #walkWord(
    target: Target,
    best: WordMatch | undefined,
    size: number,
    tokens: Int32Array,
    from: number,
    to: number,
  ): void {
    const store = this.#store;
    const { fields } = store;
    for (let at = from; at < to; ) {
      const first = at;
      const field = store.fieldAt(tokens[at]);
      for (const end = fields[field + FIELD_END]; at < to && tokens[at] < end; ) at++;
      const match = allowedOf(best, target.kinds[fields[field + FIELD_ROLE]]);
      if (match) this.#note(field, tokens[first], match.kind, match.quality, size, at - first);
    }
  }

  #walkRuns(target: Target, start: RunStart, postings: Postings, from: number, to: number): void {
    const { tokens, nexts } = postings;
    const { nextLetters, barred } = start;
    for (let at = from; at < to; at++) {
      if (!mayRunOn(nexts[at], nextLetters, barred)) continue;
      const found = target.findRun(this.#store.fieldAt(tokens[at]), tokens[at], start);
      if (found) this.#note(found.field, found.first, found.kind, found.quality, found.size, 1);
    }
  }

  /** For the names across whose words the needle may lie. Aligning it is left to the scorer. */
  #scanNames(target: Target, from: number, to: number): void {
    const { fields, nameLetters, nameInitials } = this.#store;
    const { needle, allInitials } = target;
    const { letters } = needle;
    for (let number = from; number < to; number++) {
      if ((letters & ~nameLetters[number]) | (allInitials & ~nameInitials[number])) continue;
      const field = number * FIELD_STRIDE;
      const pieces = target.countPieces(field);
      if (pieces === 0) continue;
      const quality = qualityAcross(needle, 0, pieces === needle.folded.length);
      this.#note(field, fields[field + FIELD_START], ACROSS, quality, pieces * LARGEST_WORD, 1);
    }
  }

  /** For so many occurrences in one field, of which the first is at `token`. */
  #note(field: number, token: number, kind: number, quality: number, size: number, count: number): void {
    const search = this.#search;
    const store = this.#store;
    const tallies = this.#tallies;
    const { fields } = store;
    const slot = fields[field + FIELD_SLOT];
    if (!isThere(store, slot, this.#snapshot)) return;
    const at = slot * STRIDE;
    const role = fields[field + FIELD_ROLE];
    const fieldSize = fields[field + FIELD_SIZE];
    const length = fields[field + FIELD_LENGTH];
    const strength = search.strengths[role];
    const cover = coverOf(size, this.#partOfTerms, fieldSize, (role & PROSE) !== 0);
    const fit = fitOf(strength, cover, this.#hasOpening && token === fields[field + FIELD_START]);
    if (tallies[at + KEY_STRENGTH] === 0) this.candidates.push(slot);
    if (tallies[at + KINDS] === 0) this.#reached.push(at);
    tallies[at + KINDS] |= kind;
    if (quality * strength > tallies[at + BEST]) tallies[at + BEST] = quality * strength;
    if (fit > tallies[at + SPAN_FIT]) tallies[at + SPAN_FIT] = fit;
    tallies[at + EVIDENCE] += (role & PROSE ? count : 1) * evidenceOf(quality, strength, fieldSize);
    if (search.keyStrengths[role] > tallies[at + KEY_STRENGTH]) tallies[at + KEY_STRENGTH] = search.keyStrengths[role];
    if (length === search.query.length || length === search.query.unwrappedLength) tallies[at + MAY_BE_OWN] = 1;
  }

  /** A term counts once for each span that has it, which can only be too much. */
  #closeSpan(rows: number[], weight: number, heldWeight: number, telling: number): void {
    const tallies = this.#tallies;
    for (const at of rows) {
      const best = tallies[at + BEST];
      tallies[at + SHARE] += weight * termValue(best, tallies[at + EVIDENCE]);
      tallies[at + HELD] += heldWeight * best * best;
      if (telling > 0) tallies[at + FIT] += tallies[at + SPAN_FIT];
      tallies[at + PRESENT] += telling;
      if (tallies[at + KINDS] & SOUND) tallies[at + AS_TYPED_COUNT] += telling;
      tallies[at + BEST] = tallies[at + EVIDENCE] = tallies[at + SPAN_FIT] = tallies[at + KINDS] = 0;
    }
  }
}
