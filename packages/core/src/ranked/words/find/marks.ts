// From where the probes stand in an item to what is shown: its fields that matched, and their ranges.

import type { FieldHit, Found } from '../../hits/hits.js';
import { type Range, widen } from '../../hits/ranges.js';
import { fieldsOf } from '../../items/entries.js';
import { FIELD_NUMBER, FIELD_ROLE, KEY_SHIFT, spellOut } from '../list/store.js';
import { type PieceVisitor, visitLetters } from '../match/abbreviations.js';
import { AS_TYPED, RELATED, SHORTENED, SOUND, WITHIN } from '../query/probe.js';
import { unfoldLength } from '../text/fold.js';
import type { Occurrence, Scorer } from './scorer.js';
import type { Search } from './search.js';

/** Of one visible field. */
interface Marks {
  ranges: Range[];
  /** By span: its best quality there, times the field's strength. */
  bests: number[];
}

function visitPieces(search: Search, scorer: Scorer, found: Occurrence, visit: PieceVisitor): void {
  const { store } = search;
  const { seeker, field, token, way } = found;
  const { probe } = seeker;
  const formAt = (at: number): string => store.dictionary.formOf(store.words[at], probe.keepsCase);
  if (token < 0)
    scorer.aligner.align(store, field, probe, !(seeker.ways[store.fields[field + FIELD_ROLE]] & SHORTENED), visit);
  else if (way === SHORTENED) visitLetters(probe.text, formAt(token), token, visit);
  else if (way === WITHIN) {
    const from = formAt(token).indexOf(probe.text, 1);
    visit(token, from, from + probe.text.length);
  } else {
    seeker.judge(token, field);
    for (let at = token; at <= seeker.last; at++)
      visit(at, 0, at < seeker.last || way === RELATED ? Infinity : seeker.taken);
  }
}

/** Under web syntax every sound occurrence is shown, and a doubtful one only where the item has no better. */
function chooseShown(search: Search, scorer: Scorer, all: Occurrence[]): Occurrence[] {
  const { spans } = search.query;
  const isSound = (way: number): boolean => (way & SOUND) !== 0;
  const shown = all.filter(({ span, way }) => {
    const { first, last } = spans[span];
    return isSound(way) || scorer.termWays.slice(first, last + 1).some((ways) => !(ways & AS_TYPED));
  });
  const bests = new Map<number, Occurrence>();
  const placeOf = ({ field, span }: Occurrence): number => field * spans.length + span;
  for (const each of shown) if (each.quality > (bests.get(placeOf(each))?.quality ?? 0)) bests.set(placeOf(each), each);
  if (search.request.settings.syntax !== 'web') return [...bests.values()];
  return shown.filter((each) => isSound(each.way) || each.quality === bests.get(placeOf(each))?.quality);
}

/** Fills in a bare hit's text, fields and ranges. */
export function markHit(scorer: Scorer, slot: number, hit: Found & { fields?: FieldHit[] }, withRanges: boolean): void {
  const { search } = scorer;
  const { store, query, strengths, weights, request } = search;
  const { dictionary } = store;
  const entry = fieldsOf(store.entries[slot]);
  const all: (Marks | undefined)[] = [];
  const origins: number[][] = [];
  const log: Occurrence[] = [];
  scorer.log = log;
  scorer.read(slot);
  scorer.log = undefined;
  for (const found of chooseShown(search, scorer, log)) {
    const number = store.fields[found.field + FIELD_NUMBER];
    let visible = number;
    while (entry[visible].respelling) visible--;
    all[visible] ??= { ranges: [], bests: query.spans.map(() => 0) };
    const { ranges, bests } = all[visible] as Marks;
    bests[found.span] = Math.max(bests[found.span], found.quality * strengths[store.fields[found.field + FIELD_ROLE]]);
    if (!withRanges) continue;
    if (number > visible && !origins[number]) {
      origins[number] = [];
      spellOut(entry[number], origins[number]);
    }
    visitPieces(search, scorer, found, (token, from, to) => {
      const word = store.words[token];
      const written = dictionary.written[word];
      const offset = store.offsetOf(token);
      const isToEnd = to >= dictionary.folded[word].length;
      const start = offset + (from > 0 ? unfoldLength(written, from + 1, dictionary.ignoreDiacritics) - 1 : 0);
      const end = offset + (isToEnd ? written.length : unfoldLength(written, to, dictionary.ignoreDiacritics));
      ranges.push(number > visible ? [origins[number][2 * start], origins[number][2 * end - 1]] : [start, end]);
    });
  }
  let most = 0;
  entry.forEach(({ key, keyNumber, at, text, respelling }, number) => {
    const holdsLiteral = query.literal && !respelling && request.keys[keyNumber] && text.includes(query.literal);
    const marks = holdsLiteral ? { ranges: withRanges ? findAll(query.literal, text) : [], bests: [] } : all[number];
    if (!marks) return;
    const ranges = widen(
      text,
      marks.ranges.sort((a, b) => a[0] - b[0]),
    );
    hit.fields?.push(at < 0 ? { key: key as string, text, ranges } : { key: key as string, at, text, ranges });
    // The best field is the one that has most of the query's weight.
    const worth = holdsLiteral
      ? strengths[keyNumber << KEY_SHIFT]
      : weights.reduce((sum, weight, term) => sum + weight * bestOfTerm(search, marks.bests, term), Number.MIN_VALUE);
    if (worth <= most) return;
    most = worth;
    hit.text = text;
    hit.ranges = hit.fields ? ranges.map(([start, end]) => [start, end]) : ranges;
  });
}

function bestOfTerm({ query: { spans, terms } }: Search, bests: number[], term: number): number {
  let best = bests[term];
  for (let span = terms.length; span < spans.length; span++)
    if (spans[span].first <= term && term <= spans[span].last) best = Math.max(best, bests[span]);
  return best;
}

function findAll(literal: string, text: string): Range[] {
  const ranges: Range[] = [];
  for (let at = text.indexOf(literal); at >= 0; at = text.indexOf(literal, at + literal.length))
    ranges.push([at, at + literal.length]);
  return ranges;
}
