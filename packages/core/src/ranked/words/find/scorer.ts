// The merit of one item, from its own words and the terms' weights. Whatever else a search does only chooses which items
// to put through this.
import { FIELD_END, FIELD_ROLE, FIELD_SIZE, FIELD_START, FIELD_STRIDE, FOLDER, PROSE, RESPELT } from '../list/store.js';
import { AcrossAligner } from '../match/abbreviations.js';
import { qualityOf, wayOf } from '../match/meanings.js';
import type { Seeker } from '../match/seeker.js';
import { ACROSS, ANY_WAY, AS_TYPED, SHORTENED, SOUND, WHOLE } from '../query/probe.js';
import * as score from '../score.js';
import { GLUED } from '../text/split.js';
import type { Search } from './search.js';

/** One place where a probe stands. */
export interface Occurrence {
  span: number;
  seeker: Seeker;
  field: number;
  token: number;
  way: number;
  quality: number;
}

/** The best place of a span in one field. */
class Place {
  quality = 0;
  way = 0;
  cover = 0;
  first = 0;
  last = 0;
}

/** What an item has of a span or a term, over all its fields. */
class Holding {
  /** A quality times a strength. */
  best = 0;
  evidence = 0;
  ways = 0;
  /** For a term: whether it stands right after the one before. */
  follows = false;
}

export class Scorer {
  /** Of the last item that `read` accepted: a bit for each typed word that it lacks. */
  lacking = 0;
  /** Of the last item that `rank` was asked about: one of `SURE`, `NEAR`, `THIN` and `JUNK`. */
  standing = 0;
  /** About how long the last item took to read, in short fields. */
  effort = 0;
  /** If set, it gets every occurrence. */
  log: Occurrence[] | undefined;
  readonly aligner = new AcrossAligner();
  /** By span. */
  readonly holdings: Holding[];
  private readonly places: Place[];
  /** By term: the best place in the field at hand of any span that has the term, and how many terms share its cover. */
  private readonly termPlaces: (Place | undefined)[];
  private readonly termShares: number[];
  /** By term, over all the spans that have it. */
  readonly termWays: number[];
  private readonly values: number[];
  private readonly bests: number[];
  /** A bit for each typed word that no item may lack, and for each exclusion that the item falls under. */
  private readonly required: number;
  private excluded = 0;
  private slot = 0;
  private allowed = ANY_WAY;
  private fit = 0;
  private size = 0;
  private fieldCount = 0;
  private coveredField = -1;

  constructor(readonly search: Search) {
    const { spans, terms, words } = search.query;
    const needsAll = search.request.settings.terms !== 'some';
    this.holdings = spans.map(() => new Holding());
    this.places = spans.map(() => new Place());
    this.termPlaces = terms.map(() => undefined);
    this.termShares = terms.map(() => 1);
    this.termWays = terms.map(() => 0);
    this.values = terms.map(() => 0.5);
    this.bests = terms.map(() => 0.5);
    this.required = words.reduce(
      (bits, word, at) => (needsAll || word.isQuoted || word.key ? bits | (1 << at) : bits),
      0,
    );
  }

  /** Reads the item in this slot, and says whether it matches. */
  read(slot: number): boolean {
    // Where one term stands as typed in an item of one text, its folders and looser matches count for nothing. See `visitBest`.
    const isPlain = this.search.query.isSingle && this.hasOneText(slot);
    return (isPlain && this.readWays(slot, AS_TYPED)) || this.readWays(slot, ANY_WAY);
  }

  private hasOneText(slot: number): boolean {
    const { fields, firstFields } = this.search.store;
    let texts = 0;
    for (let field = firstFields[slot]; field < firstFields[slot + 1]; field += FIELD_STRIDE) {
      const role = fields[field + FIELD_ROLE];
      if (this.search.strengths[role] > 0 && !(role & FOLDER)) texts++;
    }
    return texts === 1;
  }

  private readWays(slot: number, allowed: number): boolean {
    this.allowed = allowed;
    const { store, query, strengths } = this.search;
    const { fields, firstFields } = store;
    const { holdings, termWays, values, bests } = this;
    for (const holding of holdings) {
      holding.best = holding.evidence = holding.ways = 0;
      holding.follows = false;
    }
    this.slot = slot;
    this.fit = this.size = this.fieldCount = this.excluded = 0;
    this.coveredField = -1;
    for (let field = firstFields[slot]; field < firstFields[slot + 1]; field += FIELD_STRIDE)
      if (strengths[fields[field + FIELD_ROLE]] > 0) this.readField(field);
    this.effort = 1 + ((this.size * holdings.length) >> 7);
    if (query.literal) return this.fit > 0;
    const { spans, terms, exclusions } = query;
    for (let span = 0; span < spans.length; span++) {
      const { best, evidence, ways } = holdings[span];
      const value = score.termValue(best, evidence);
      if (span < terms.length) values[span] = bests[span] = termWays[span] = 0;
      for (let term = spans[span].first; best > 0 && term <= spans[span].last; term++) {
        values[term] = Math.max(values[term], value);
        bests[term] = Math.max(bests[term], best);
        termWays[term] |= ways;
      }
    }
    let holdsAny = false;
    this.lacking = 0;
    for (let term = 0; term < terms.length; term++) {
      if (termWays[term] !== 0) holdsAny ||= !terms[term].isBonus;
      else if (terms[term].isNeeded) this.lacking |= 1 << terms[term].word;
    }
    for (let at = 0; at < exclusions.length; at++)
      if ((this.excluded >> at) & 1 && !termWays[exclusions[at].excuse]) return false;
    return holdsAny && (this.lacking & this.required) === 0;
  }

  /** Of the item that `read` has just accepted. */
  rank(): number {
    const { store, query, weights } = this.search;
    const { terms } = query;
    const { termWays, fit } = this;
    let total = 0;
    let share = 0;
    let held = 0;
    let telling = 0;
    let present = 0;
    let asTyped = 0;
    let isGuess = false;
    let following = 0;
    for (let term = 0; term < terms.length; term++) {
      total += weights[term];
      share += weights[term] * this.values[term];
      held += weights[term] * this.bests[term] * this.bests[term];
      if (!terms[term].isTelling) continue;
      if (telling > 0 && this.holdings[term].follows) following++;
      telling++;
      if (termWays[term] !== 0) present++;
      if (termWays[term] & AS_TYPED) asTyped++;
      if (termWays[term] === ACROSS) isGuess = true;
    }
    let merit = score.meritOf(
      query.literal ? score.START : share / total,
      fit,
      telling > 1 ? following / (telling - 1) : 1,
      this.size,
    );
    const isMuch = this.fieldCount > 1 || this.size >= score.MUCH_SIZE;
    if (asTyped === telling) this.standing = score.SURE;
    else if (present === telling) this.standing = isGuess && telling === 1 ? score.THIN : score.NEAR;
    else if (present === 0 || !score.isEnough(held / total, fit, present, isMuch)) this.standing = score.JUNK;
    else this.standing = present > 1 ? score.NEAR : score.THIN;
    if (this.coveredField >= 0 && this.standing === score.SURE) {
      const text = store.textOf(this.coveredField).trim().normalize();
      const typed = query.text.normalize();
      if (text.toLowerCase() === typed.toLowerCase())
        merit = score.meritOfWhole(merit, this.fieldCount > 1, text === typed);
    }
    const entry = store.entries[this.slot];
    return score.toRank(typeof entry === 'string' ? merit : score.boosted(merit, entry[0].boost));
  }

  private readField(field: number): void {
    const { store, query, strengths, seekers, excluders, sought, links, allSeekers } = this.search;
    const { fields, words } = store;
    const { places, termPlaces, termShares } = this;
    const role = fields[field + FIELD_ROLE];
    if (!(role & RESPELT)) {
      this.size += fields[field + FIELD_SIZE];
      if (!(role & FOLDER)) this.fieldCount++;
    }
    if (role & FOLDER && this.allowed === AS_TYPED && !this.log) return;
    if (query.literal) {
      const text = role & (RESPELT | FOLDER) ? '' : store.textOf(field);
      if (text.includes(query.literal)) this.noteFit(field, query.literal.length / text.length, false);
      return;
    }
    for (const seeker of allSeekers) seeker.tokenCount = 0;
    for (let token = fields[field + FIELD_START], end = fields[field + FIELD_END]; token < end; token++) {
      for (let link = sought[words[token]]; link !== 0; link = links[link + 1]) {
        const seeker = allSeekers[links[link]];
        seeker.tokens[seeker.tokenCount++] = token;
      }
    }
    for (let at = 0; at < excluders.length; at++) {
      const seeker = excluders[at];
      for (let next = 0; next < seeker.tokenCount; next++)
        if (seeker.judge(seeker.tokens[next], field) !== 0) this.excluded |= 1 << at;
    }
    const { spans, terms } = query;
    let isTouched = false;
    for (let span = 0, taken = 0, after = -1; span < spans.length; span++) {
      const place = places[span];
      const isPlain = span < terms.length && !terms[span].isBonus;
      if (span < terms.length) termPlaces[span] = undefined;
      this.findPlace(span, seekers[span], field, isPlain && !(role & PROSE) ? taken : 0, isPlain ? after : -1);
      if (isPlain) after = place.quality > 0 ? place.last + 1 : -1;
      if (place.quality === 0) continue;
      isTouched = true;
      if (isPlain && place.first === place.last) taken |= 1 << (place.first - fields[field + FIELD_START]);
      const holding = this.holdings[span];
      holding.best = Math.max(holding.best, place.quality * strengths[role]);
      holding.ways |= place.way;
      const { first, last } = spans[span];
      let sharers = 0;
      for (let term = first; term <= last; term++) if (!terms[term].isBonus) sharers++;
      for (let term = first; term <= last; term++) {
        if (place.quality <= (termPlaces[term]?.quality ?? 0)) continue;
        termPlaces[term] = place;
        termShares[term] = sharers;
      }
    }
    if (isTouched) this.fitField(field);
  }

  /** `taken` has a bit for each word of a name that an earlier term has, and `after` is the token after the last term's. */
  private findPlace(span: number, seekers: Seeker[], field: number, taken: number, after: number): void {
    const { store, strengths, doubts } = this.search;
    const { fields } = store;
    const { log, allowed } = this;
    const place = this.places[span];
    const start = fields[field + FIELD_START];
    const role = fields[field + FIELD_ROLE];
    const size = fields[field + FIELD_SIZE];
    let evidence = 0;
    place.quality = 0;
    for (const seeker of seekers) {
      const { probe, tokens, tokenCount } = seeker;
      for (let at = 0; at < tokenCount; at++) {
        const token = tokens[at];
        const verdict = seeker.judge(token, field, allowed);
        if (verdict === 0) continue;
        // A word that goes on after a hump is not quite the word that was typed.
        const goesOn =
          seeker.last + 1 < fields[field + FIELD_END] &&
          store.gapBefore(seeker.last + 1) === GLUED &&
          this.endsWord(span);
        const isTaken = ((taken >> (token - start)) & 1) === 1;
        const quality =
          qualityOf(verdict) *
          probe.trust *
          (wayOf(verdict) & SOUND ? 1 : doubts[span]) *
          (isTaken ? score.WORD_TAKEN : 1) *
          (goesOn && wayOf(verdict) === WHOLE ? score.BEFORE_HUMP : 1);
        log?.push({ span, seeker, field, token, way: wayOf(verdict), quality });
        if (role & PROSE) evidence += score.evidenceOf(quality, strengths[role], size);
        if (token === after && role & PROSE) this.holdings[span].follows = true;
        if (quality < place.quality || (quality === place.quality && token !== after)) continue;
        place.quality = quality;
        place.way = wayOf(verdict);
        place.cover = isTaken ? 0 : seeker.cover;
        place.first = token;
        place.last = seeker.last;
      }
      if (
        allowed & ACROSS &&
        this.search.looksAcross(span, seeker) &&
        seeker.mayLieAcross(field) &&
        place.quality < seeker.acrossTrust * score.ABBREVIATED
      )
        this.tryAcross(span, seeker, field);
    }
    if (place.quality === 0) return;
    const holding = this.holdings[span];
    if (!(role & PROSE)) evidence = score.evidenceOf(place.quality, strengths[role], size);
    // Another spelling of a text is no further occurrence.
    holding.evidence = role & RESPELT ? Math.max(holding.evidence, evidence) : holding.evidence + evidence;
  }

  /** Whether the span's last term is at the end of a typed word. */
  private endsWord(span: number): boolean {
    const { spans, terms } = this.search.query;
    return terms[spans[span].last + 1]?.word !== terms[spans[span].last].word;
  }

  private tryAcross(span: number, seeker: Seeker, field: number): void {
    const { store } = this.search;
    const { aligner } = this;
    const { probe } = seeker;
    const isStrict = !(seeker.ways[store.fields[field + FIELD_ROLE]] & SHORTENED);
    const quality = seeker.acrossTrust * this.search.doubts[span] * aligner.align(store, field, probe, isStrict);
    const place = this.places[span];
    if (quality <= place.quality) return;
    this.log?.push({ span, seeker, field, token: -1, way: ACROSS, quality });
    place.quality = quality;
    place.way = ACROSS;
    place.cover = aligner.cover;
    place.first = aligner.first;
    place.last = aligner.last;
  }

  private fitField(field: number): void {
    const { store, query } = this.search;
    const { termPlaces } = this;
    const isProse = store.fields[field + FIELD_ROLE] & PROSE;
    const size = store.fields[field + FIELD_SIZE];
    let cover = 0;
    let before: Place | undefined;
    for (let term = 0; term < termPlaces.length; term++) {
      if (query.terms[term].isBonus && query.words[query.terms[term].word].isExcluded === false) continue;
      const place = termPlaces[term];
      if (place)
        cover += isProse
          ? score.PROSE_COVER / termPlaces.length
          : place.cover / Math.max(1, this.termShares[term]) / size;
      const follows =
        place &&
        before &&
        (place === before ||
          place.first === before.last + 1 ||
          (place.first === before.last && before.first < before.last));
      if (follows && !query.terms[term].isBonus) this.holdings[term].follows = true;
      before = place;
    }
    const opensField = termPlaces[0]?.first === store.fields[field + FIELD_START];
    this.noteFit(field, Math.min(1, cover), opensField);
  }

  private noteFit(field: number, cover: number, opensField: boolean): void {
    const { store, strengths } = this.search;
    const strength = strengths[store.fields[field + FIELD_ROLE]];
    this.fit = Math.max(this.fit, strength * (score.COVER * cover + (opensField ? score.FIRST_WORD : 0)));
    if (strength * cover > 0.999) this.coveredField = field;
  }
}
