// What one item has of the query, from its own words. Whatever else a search does only chooses which items to put
// through this.
import { withRoom } from '../../../arrays/growth.js';
import { boostOf } from '../../items/entries.js';
import {
  FIELD_END,
  FIELD_LENGTH,
  FIELD_ROLE,
  FIELD_SIZE,
  FIELD_START,
  FIELD_STRIDE,
  FOLDER,
  PROSE,
  RESPELT,
} from '../index/store.js';
import { hasCode } from '../match/codes.js';
import type { Occurrence } from '../match/occurrence.js';
import { AS_TYPED, SOUND } from '../query/needle.js';
import { countTelling } from '../query/query.js';
import type { Exclusion } from '../query/terms.js';
import { boosted, coverOf, evidenceOf, fitOf, meritOf, Summary, termValue, toRank } from './formula.js';
import type { Search } from './search.js';
import { LEAST_STRENGTH, MOST_FORM, MUCH_LENGTH, NAME_WORDS, START, WORD_TAKEN } from './weights.js';

/** Gets a span's occurrences in one field, and the best of them. */
type OccurrenceVisitor = (span: number, all: readonly Occurrence[], best: Occurrence) => void;

/** What an item has of a span, over all its fields. */
interface SpanState {
  /** A quality times a strength. */
  best: number;
  evidence: number;
  kinds: number;
}

interface TermState {
  /** Over all the spans that have the term. */
  value: number;
  best: number;
  kinds: number;
  /** Whether it stands right after the term before, in some field. */
  follows: boolean;
  /** That of the heaviest key that it is in. */
  keyStrength: number;
  /** Its best occurrence in the field at hand, and how many telling terms share that. */
  place: Occurrence | undefined;
  sharers: number;
}

export class Scorer {
  /** Of the item that `read` last accepted: a bit for each typed word that it lacks, and what it has. */
  lacking = 0;
  readonly summary = new Summary();
  readonly terms: TermState[];
  readonly #spans: SpanState[];
  /** By span: how many telling terms it has. */
  readonly #tellingIn: number[];
  /** A bit for each typed word: that no item may lack, and whose numbers count only as part of their code. */
  readonly #required: number;
  readonly #withBoundNumbers: number;
  /** Of the item at hand: a bit for each code that it lacks, and for each exclusion that it falls under. */
  #broken = 0;
  #excluded = 0;
  #texts = 0;
  /** By token of the field at hand: the turn of the last term that ended there. */
  #endTurns = new Int32Array(64);
  #turn = 0;

  constructor(readonly search: Search) {
    const { query, request } = search;
    const needsAll = request.settings.terms !== 'some';
    const toBits = (words: number[]): number => words.reduce((bits, word) => bits | (1 << word), 0);
    this.#spans = query.spans.map(() => ({ best: 0, evidence: 0, kinds: 0 }));
    this.terms = query.terms.map(() => ({
      value: 0,
      best: 0,
      kinds: 0,
      follows: false,
      keyStrength: 0,
      place: undefined,
      sharers: 1,
    }));
    this.#tellingIn = query.spans.map((span) => countTelling(query, span));
    this.#required = toBits(query.words.flatMap((word, at) => (needsAll || word.isQuoted || word.key ? [at] : [])));
    this.#withBoundNumbers = toBits(query.codes.flatMap((code) => (code.bindsNumbers ? [code.word] : [])));
  }

  /** About how long the last item took to read, in short fields. */
  get effort(): number {
    return 1 + ((this.summary.length * this.#spans.length) >> 7);
  }

  /** Reads the item in this slot, and says whether it matches. */
  read(slot: number, visit?: OccurrenceVisitor): boolean {
    const { summary, search } = this;
    this.#broken = 0;
    for (const code of search.query.codes) if (!hasCode(search.lookup, slot, code)) this.#broken |= 1 << code.word;
    const { fields, firstFields } = search.store;
    for (const span of this.#spans) span.best = span.evidence = span.kinds = 0;
    for (const term of this.terms) {
      term.follows = false;
      term.keyStrength = 0;
    }
    summary.fit = summary.length = this.#texts = this.#excluded = 0;
    summary.isOwnText = summary.isOwnAsTyped = false;
    for (let field = firstFields[slot]; field < firstFields[slot + 1]; field += FIELD_STRIDE) {
      const role = fields[field + FIELD_ROLE];
      if (search.strengths[role] === 0) continue;
      if (!(role & (RESPELT | FOLDER))) this.#readText(field);
      if (!search.query.isLiteral) this.#readField(field, visit);
    }
    return this.sumUp();
  }

  /** Of the item in this slot, which `read` has just accepted. */
  rank(slot: number): number {
    return toRank(boosted(meritOf(this.summary), boostOf(this.search.store.entries[slot])));
  }

  /** For what goes by a text's characters, and not by its words. */
  #readText(field: number): void {
    const { store, query, strengths, keyStrengths } = this.search;
    const { summary } = this;
    const role = store.fields[field + FIELD_ROLE];
    const length = store.fields[field + FIELD_LENGTH];
    this.#texts++;
    summary.length += length;
    if (query.isLiteral && store.textOf(field).includes(query.text))
      summary.fit = Math.max(summary.fit, fitOf(strengths[role], query.text.length / length, false));
    if ((length !== query.length && length !== query.unwrappedLength) || keyStrengths[role] < 1) return;
    const own = length === query.length ? query.text : query.unwrapped;
    const text = store.textOf(field).trim();
    summary.isOwnText ||= text.toLowerCase() === own.toLowerCase();
    summary.isOwnAsTyped ||= text === query.text;
  }

  #readField(field: number, visit: OccurrenceVisitor | undefined): void {
    const { store, query, lookup } = this.search;
    const { spans, terms, exclusions } = query;
    const start = store.fields[field + FIELD_START];
    const length = store.fields[field + FIELD_END] - start;
    lookup.enter(field);
    for (let at = 0; at < exclusions.length; at++)
      if (lookup.find(spans.length + at).length > 0) this.#excluded |= 1 << at;
    for (const term of this.terms) term.place = undefined;
    // `taken` has a bit for each word of a name that an earlier term has.
    for (let span = 0, taken = 0; span < spans.length; span++) {
      const term = span < terms.length ? terms[span] : undefined;
      const isPlain = term !== undefined && term.role !== 'bonus';
      if (isPlain) this.#turn++;
      if (term?.isNumber && this.#broken & this.#withBoundNumbers & (1 << term.word)) continue;
      const all = lookup.find(span);
      if (all.length === 0) continue;
      const best = this.#readOccurrences(span, all, isPlain ? taken : 0);
      if (isPlain && length <= NAME_WORDS && best.first === best.last) taken |= 1 << (best.first - start);
      if (isPlain) this.#noteOrder(span, all, start, length);
      visit?.(span, all, best);
    }
    this.#fitField(field);
  }

  /** Gives the best of them. One on a word that is `taken` is lowered, and covers nothing. */
  #readOccurrences(span: number, all: readonly Occurrence[], taken: number): Occurrence {
    const { store, query, strengths } = this.search;
    let [best] = all;
    const role = store.fields[best.field + FIELD_ROLE];
    const start = store.fields[best.field + FIELD_START];
    const size = store.fields[best.field + FIELD_SIZE];
    const state = this.#spans[span];
    let evidence = 0;
    for (const given of all) {
      const isTaken = taken !== 0 && !given.pieces && (taken >> (given.first - start)) & 1;
      const found = isTaken ? { ...given, quality: given.quality * WORD_TAKEN, size: 0 } : given;
      if (role & PROSE) evidence += evidenceOf(found.quality, strengths[role], size);
      if (given === all[0] || found.quality > best.quality) best = found;
      state.kinds |= found.kind;
    }
    if (!(role & PROSE)) evidence = evidenceOf(best.quality, strengths[role], size);
    // Another spelling of a text is no further occurrence.
    state.evidence = role & RESPELT ? Math.max(state.evidence, evidence) : state.evidence + evidence;
    state.best = Math.max(state.best, best.quality * strengths[role]);
    const { first, last } = query.spans[span];
    for (let number = first; number <= last; number++) {
      const term = this.terms[number];
      if (number > first) term.follows = true;
      if (best.quality <= (term.place?.quality ?? 0)) continue;
      term.place = best;
      term.sharers = this.#tellingIn[span];
    }
    return best;
  }

  #noteOrder(term: number, all: readonly Occurrence[], start: number, length: number): void {
    // An abbreviation may start one token before the field, and is then asked about the token before that.
    const base = start - 2;
    this.#endTurns = withRoom(this.#endTurns, length + 2);
    const endTurns = this.#endTurns;
    const turn = this.#turn;
    const step = this.search.query.terms[term].isPair ? 0 : 1;
    for (const { first } of all)
      if (term > 0 && endTurns[first - step - base] === turn - 1) this.terms[term].follows = true;
    for (const { last } of all) if (last < start + length) endTurns[last - base] = turn;
  }

  #fitField(field: number): void {
    const { store, query, strengths, keyStrengths } = this.search;
    const role = store.fields[field + FIELD_ROLE];
    let size = 0;
    let present = 0;
    for (let number = 0; number < this.terms.length; number++) {
      const term = this.terms[number];
      const { place, sharers } = term;
      if (!place || query.terms[number].role !== 'telling') continue;
      size += place.size / sharers;
      present++;
      term.keyStrength = Math.max(term.keyStrength, keyStrengths[role]);
    }
    if (present === 0) return;
    const cover = coverOf(size, present / query.telling, store.fields[field + FIELD_SIZE], (role & PROSE) !== 0);
    const hasFirstWord = this.terms[query.opening].place?.first === store.fields[field + FIELD_START];
    this.summary.fit = Math.max(this.summary.fit, fitOf(strengths[role], cover, hasFirstWord));
  }

  /** Sums up the item that was last read, by the terms' weights as they now are, and says whether it matches. */
  sumUp(): boolean {
    const { query, weights, totalWeight, plainWeight } = this.search;
    const { summary, terms } = this;
    for (const term of terms) term.value = term.best = term.kinds = 0;
    for (let span = 0; span < this.#spans.length; span++) {
      const { best, evidence, kinds } = this.#spans[span];
      for (let number = query.spans[span].first; kinds !== 0 && number <= query.spans[span].last; number++) {
        const term = terms[number];
        term.value = Math.max(term.value, termValue(best, evidence));
        term.best = Math.max(term.best, best);
        term.kinds |= kinds;
      }
    }
    let share = 0;
    let held = 0;
    let following = 0;
    let lightest = 1;
    let heaviest = LEAST_STRENGTH;
    let holdsAny = false;
    let isGuessed = false;
    summary.present = summary.asTyped = 0;
    this.lacking = this.#broken;
    for (let number = 0; number < terms.length; number++) {
      const { value, best, kinds, follows, keyStrength } = terms[number];
      const { role, word, isPair } = query.terms[number];
      share += weights[number] * value;
      if (role !== 'bonus' || isPair) held += weights[number] * best * best;
      if (role === 'bonus') continue;
      // A form that only shares its start with the typed word is a guess too.
      if (role !== 'optional' && !(kinds & (best > MOST_FORM ? SOUND : AS_TYPED))) isGuessed = true;
      if (kinds !== 0) holdsAny = true;
      else if (role !== 'optional') this.lacking |= 1 << word;
      if (role !== 'telling') continue;
      lightest = Math.min(lightest, keyStrength);
      heaviest = Math.max(heaviest, keyStrength);
      if (kinds !== 0) summary.present++;
      if (kinds & AS_TYPED) summary.asTyped++;
      if (follows && number > query.opening) following++;
    }
    summary.telling = query.telling;
    summary.share = query.isLiteral ? START : share / totalWeight;
    summary.held = held / plainWeight;
    summary.order = query.telling > 1 ? following / (query.telling - 1) : 1;
    summary.isMuch = this.#texts > 1 || summary.length >= MUCH_LENGTH;
    if (terms.length > 1) summary.words = isGuessed || this.#broken !== 0 ? 'some' : 'all';
    summary.keyStrength = summary.words === 'all' ? lightest : heaviest;
    if (query.isLiteral) return summary.fit > 0;
    const isLeftOut = ({ excuse }: Exclusion, at: number): boolean =>
      (this.#excluded & (1 << at)) !== 0 && (excuse === undefined || terms[excuse].kinds === 0);
    return (
      holdsAny && (this.lacking & this.#required) === 0 && !(this.#excluded !== 0 && query.exclusions.some(isLeftOut))
    );
  }
}
