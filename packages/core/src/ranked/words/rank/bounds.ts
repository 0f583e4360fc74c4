// The best case of each item, from the postings alone. Of what they do not show, it takes the best: that the terms stand
// in order, in one field and each on a word of its own, and that the item has all the filler.
import type { Work } from '../../../calls/slices.js';
import { listOf, type Postings } from '../index/postings.js';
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
  SORTS,
  type Store,
} from '../index/store.js';
import { mayRunOn, type RunStart } from '../match/runs.js';
import type { Target } from '../match/target.js';
import { allowedOf, type WordMatch } from '../match/word-match.js';
import { ANY_KIND, AS_TYPED } from '../query/needle.js';
import { countTelling } from '../query/query.js';
import { coverOf, evidenceOf, fitOf, Summary, termValue } from './formula.js';
import type { Search } from './search.js';
import * as tally from './tallies.js';
import { MUCH_LENGTH } from './weights.js';

/** In place of a kind of match, for an abbreviation across words that may not be there. */
const UNALIGNED = ANY_KIND + 1;
/** Tallies have single precision. */
const MARGIN = 1.0001;
const WORK_PER_PAUSE = 8192;
/** So many fields are passed over in the time that one is tallied. */
const SCANNED_PER_TALLY = 5;

function isAccepted(target: Target, best: WordMatch, field: number, tokens: Int32Array): boolean {
  return tokens.some((token) => target.findInWord(field, token, best));
}

export class Bounds {
  readonly tallies: tally.Tallies;
  private readonly store: Store<unknown>;
  private readonly summary = new Summary();
  private readonly isAlone: boolean;
  /** The weight of the filler, which each item is taken to have at its best. */
  private assumed = 0;
  private tellingWalked = 0;
  /** Of the span at hand: how many candidates it has reached, which are in the tallies' scratch; and what it stands for. */
  private reached = 0;
  private partOfTerms = 0;
  private hasOpening = false;

  constructor(
    private readonly search: Search,
    private readonly snapshot: Snapshot,
  ) {
    this.store = search.store;
    this.isAlone = search.query.terms.length === 1;
    this.tallies = tally.Tallies.take(search.store);
  }

  /** Without `needsFiller`, an item that has only filler is no candidate. */
  *walk(postings: Postings, needsFiller: boolean): Work<void> {
    const { query, lookup, weights } = this.search;
    // The postings say nothing of later items, or of a query with no terms.
    yield* this.takeAll(query.isLiteral ? 0 : postings.slots);
    // Spans of several terms come first, so that each later one knows how many terms an item must have had by then.
    for (let number = query.spans.length - 1; number >= 0; number--) {
      const span = query.spans[number];
      const { role, isPair } = query.terms[number] ?? {};
      const isFiller = role === 'filler' || role === 'optional';
      if (isFiller) this.assumed += weights[number];
      if (isFiller && !needsFiller) continue;
      const telling = countTelling(query, span);
      this.partOfTerms = telling / query.telling;
      this.hasOpening = span.first <= query.opening && query.opening <= span.last;
      for (const target of lookup.targets[number]) yield* this.walkTarget(target, postings);
      for (const target of lookup.targets[number])
        if (telling > 0 && target.mayLieAcross) yield* this.walkNames(target);
      if (role === 'telling') this.tellingWalked++;
      const weight = weights.slice(span.first, span.last + 1).reduce((sum, each) => sum + each);
      for (let from = 0; from < this.reached; from += WORK_PER_PAUSE, yield)
        this.closeSpan(
          from,
          Math.min(this.reached, from + WORK_PER_PAUSE),
          weight,
          role === 'bonus' && !isPair ? 0 : weight,
          telling,
        );
      this.reached = 0;
    }
  }

  /** The same object each time. */
  bestCaseOf(candidate: number): Summary {
    const { summary, assumed } = this;
    const { query, totalWeight, plainWeight } = this.search;
    const { numbers, slots } = this.tallies;
    const at = candidate * tally.STRIDE;
    const across = Number(numbers[at + tally.PRESENT] + numbers[at + tally.PRESENT_ACROSS] >= query.telling);
    summary.share =
      (MARGIN * (numbers[at + tally.SHARE] + across * numbers[at + tally.SHARE_ACROSS] + assumed)) / totalWeight;
    summary.held = (MARGIN * (numbers[at + tally.HELD] + assumed)) / plainWeight;
    summary.fit = MARGIN * (numbers[at + tally.FIT] + across * numbers[at + tally.FIT_ACROSS]);
    summary.order = 1;
    summary.telling = query.telling;
    summary.present = numbers[at + tally.PRESENT] + across * numbers[at + tally.PRESENT_ACROSS];
    summary.asTyped = numbers[at + tally.AS_TYPED_COUNT];
    summary.lacksWord = !this.isAlone && summary.asTyped < query.telling;
    summary.isMuch = summary.present < query.telling && this.mayBeMuch(slots[candidate]);
    // Filler may stand in any key.
    summary.keyStrength = assumed > 0 ? 1 : MARGIN * numbers[at + tally.KEY_STRENGTH];
    summary.phraseStrength = query.phrase ? MARGIN * numbers[at + tally.KEY_STRENGTH] : 0;
    summary.isOwnText = summary.isOwnAsTyped = numbers[at + tally.MAY_BE_OWN] === 1 && summary.asTyped >= query.telling;
    return summary;
  }

  private mayBeMuch(slot: number): boolean {
    const { fields, firstFields } = this.store;
    return (
      firstFields[slot + 1] > firstFields[slot] + FIELD_STRIDE ||
      fields[firstFields[slot] + FIELD_LENGTH] >= MUCH_LENGTH
    );
  }

  /** Gives each item from this slot on the best case that there is. */
  private *takeAll(from: number): Work<void> {
    const { tallies, snapshot } = this;
    for (let slot = from; slot < snapshot.slots; slot++) {
      if (slot % WORK_PER_PAUSE === 0) yield;
      if (!isThere(this.store, slot, snapshot)) continue;
      const at = tallies.candidateOf(slot) * tally.STRIDE;
      tallies.numbers[at + tally.MAY_BE_OWN] = 1;
      tallies.numbers[at + tally.PRESENT] = tallies.numbers[at + tally.AS_TYPED_COUNT] = this.search.query.telling;
    }
  }

  private *walkTarget(target: Target, postings: Postings): Work<void> {
    const { snapshot, store } = this;
    const { tokens, starts } = postings;
    const { words, matches, runStarts } = target.expansion;
    // A later search may add to the expansion during a pause, but by no word that this one has a token of.
    const [wordCount, startCount] = [words.length, runStarts.length];
    for (let next = 0, work = 0; next < wordCount + startCount; next++) {
      const start = next < wordCount ? undefined : runStarts[next - wordCount];
      const word = start ? start.word : words[next];
      // Later words have no postings yet.
      for (let sort = 0, list = listOf(word, 0); sort < SORTS && list + 1 < starts.length; sort++, list++) {
        let end = starts[list + 1];
        if (end === starts[list] || (!start && !allowedOf(matches[next], target.kindsBySort[sort]))) continue;
        while (end > starts[list] && tokens[end - 1] >= snapshot.tokens) end--;
        for (let from = starts[list]; from < end; from += WORK_PER_PAUSE) {
          const to = Math.min(end, from + WORK_PER_PAUSE);
          if (start)
            this.walkRuns(target, start, sort === PROSE ? start.barredInProse : start.barred, postings, from, to);
          else this.walkWord(target, matches[next], store.sizes[word], tokens, from, to);
          work += to - from + 2;
          if (work < WORK_PER_PAUSE) continue;
          work = 0;
          yield;
        }
      }
    }
  }

  private *walkNames(target: Target): Work<void> {
    const fields = this.store.firstFields[this.snapshot.slots] / FIELD_STRIDE;
    const step = SCANNED_PER_TALLY * WORK_PER_PAUSE;
    for (let from = 0; from < fields; from += step, yield) this.scanNames(target, from, Math.min(fields, from + step));
  }

  /** Unless the needle asks, what is around a token can only lower its quality. So the tokens of one field are taken together. */
  private walkWord(target: Target, best: WordMatch, size: number, tokens: Int32Array, from: number, to: number): void {
    const { store } = this;
    const { fields } = store;
    for (let at = from; at < to; ) {
      const first = at;
      const field = store.fieldAt(tokens[at]);
      for (const end = fields[field + FIELD_END]; at < to && tokens[at] < end; ) at++;
      const match = allowedOf(best, target.kinds[fields[field + FIELD_ROLE]]);
      if (match && (!target.needle.accepts || isAccepted(target, best, field, tokens.subarray(first, at))))
        this.note(field, tokens[first], match.kind, match.quality, size, at - first);
    }
  }

  private walkRuns(
    target: Target,
    start: RunStart,
    barred: number,
    postings: Postings,
    from: number,
    to: number,
  ): void {
    const { tokens, nexts } = postings;
    const { nextLetters } = start;
    for (let at = from; at < to; at++) {
      if (!mayRunOn(nexts[at], nextLetters, barred)) continue;
      const found = target.findRun(this.store.fieldAt(tokens[at]), tokens[at], start);
      if (found) this.note(found.field, found.first, found.kind, found.quality, found.size, 1);
    }
  }

  /** For the names across whose words the needle may lie. Aligning it is left to the scorer. */
  private scanNames(target: Target, from: number, to: number): void {
    const { fields, nameLetters } = this.store;
    const { letters } = target.needle;
    for (let number = from; number < to; number++) {
      if ((letters & ~nameLetters[number]) !== 0) continue;
      const field = number * FIELD_STRIDE;
      const size = target.largestAcross(field);
      if (size > 0 && (this.isAlone || this.mayBeCompleted(fields[field + FIELD_SLOT])))
        this.note(field, fields[field + FIELD_START], UNALIGNED, target.bestAcross, size, 1);
    }
  }

  /** Whether the item may have each telling term so far, and has nothing of the span at hand but across words. */
  private mayBeCompleted(slot: number): boolean {
    const { numbers } = this.tallies;
    const at = this.tallies.find(slot) * tally.STRIDE;
    if (at < 0) return this.tellingWalked === 0;
    const terms = numbers[at + tally.PRESENT] + numbers[at + tally.PRESENT_ACROSS];
    return terms >= this.tellingWalked && (numbers[at + tally.KINDS] & ~UNALIGNED) === 0;
  }

  /** For so many occurrences in one field, of which the first is at `token`. */
  private note(field: number, token: number, kind: number, quality: number, size: number, count: number): void {
    const { store, tallies, search } = this;
    const { fields } = store;
    const slot = fields[field + FIELD_SLOT];
    if (!isThere(store, slot, this.snapshot)) return;
    const candidate = tallies.candidateOf(slot);
    const { numbers } = tallies;
    const at = candidate * tally.STRIDE;
    const role = fields[field + FIELD_ROLE];
    const fieldSize = fields[field + FIELD_SIZE];
    const length = fields[field + FIELD_LENGTH];
    const strength = search.strengths[role];
    const cover = coverOf(size, this.partOfTerms, fieldSize, (role & PROSE) !== 0);
    const fit = fitOf(strength, cover, this.hasOpening && token === fields[field + FIELD_START]);
    if (numbers[at + tally.KINDS] === 0) tallies.scratch[this.reached++] = candidate;
    numbers[at + tally.KINDS] |= kind;
    if (quality * strength > numbers[at + tally.BEST]) numbers[at + tally.BEST] = quality * strength;
    if (fit > numbers[at + tally.SPAN_FIT]) numbers[at + tally.SPAN_FIT] = fit;
    numbers[at + tally.EVIDENCE] += (role & PROSE ? count : 1) * evidenceOf(quality, strength, fieldSize);
    if (search.keyStrengths[role] > numbers[at + tally.KEY_STRENGTH])
      numbers[at + tally.KEY_STRENGTH] = search.keyStrengths[role];
    if (length === search.query.text.length || length === search.query.unwrapped.length)
      numbers[at + tally.MAY_BE_OWN] = 1;
  }

  /** A term counts once for each span that has it, which can only be too much. */
  private closeSpan(from: number, to: number, weight: number, heldWeight: number, telling: number): void {
    const { numbers, scratch } = this.tallies;
    for (let next = from; next < to; next++) {
      const at = scratch[next] * tally.STRIDE;
      const best = numbers[at + tally.BEST];
      const isAcross = !this.isAlone && numbers[at + tally.KINDS] === UNALIGNED;
      numbers[at + (isAcross ? tally.SHARE_ACROSS : tally.SHARE)] +=
        weight * termValue(best, numbers[at + tally.EVIDENCE]);
      if (telling > 0) numbers[at + (isAcross ? tally.FIT_ACROSS : tally.FIT)] += numbers[at + tally.SPAN_FIT];
      numbers[at + (isAcross ? tally.PRESENT_ACROSS : tally.PRESENT)] += telling;
      if (!isAcross) numbers[at + tally.HELD] += heldWeight * best * best;
      if (numbers[at + tally.KINDS] & AS_TYPED) numbers[at + tally.AS_TYPED_COUNT] += telling;
      numbers[at + tally.BEST] =
        numbers[at + tally.EVIDENCE] =
        numbers[at + tally.SPAN_FIT] =
        numbers[at + tally.KINDS] =
          0;
    }
  }
}
