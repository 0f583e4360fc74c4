// From the occurrences that an item was scored by to what is shown: its fields that matched, and their ranges.
import type { FieldHit, Found } from '../hits/hits.js';
import { type Range, widen } from '../hits/ranges.js';
import { type EntryField, fieldsOf } from '../items/entries.js';
import { FIELD_NUMBER, FIELD_ROLE, KEY_SHIFT, type Store, spellOut } from './index/store.js';
import { findLetter } from './match/abbreviations.js';
import type { Occurrence } from './match/occurrence.js';
import { INSIDE, MISSPELT, OTHER_FORM, SHORTENED, START, WHOLE } from './query/needle.js';
import type { Scorer } from './rank/scorer.js';
import { unfoldLength } from './text/fold.js';
import { type Change, toPlain, toWritten } from './text/plain.js';

/** Gets a stretch of a token's folded word. */
type PieceVisitor = (token: number, from: number, to: number) => void;

/** Each letter of the piece, where it first stands in the word after the one before. */
function visitLetters(piece: string, word: string, token: number, visit: PieceVisitor): void {
  for (let at = 0, found = -1; at < piece.length; at++) {
    found = findLetter(word, piece.charCodeAt(at), found + 1);
    visit(token, found, found + 1);
  }
}

function visitPieces({ dictionary, words }: Store<unknown>, found: Occurrence, visit: PieceVisitor): void {
  const { first, last, kind, pieces } = found;
  const { text, keepsCase, typos } = found.needle;
  for (let token = first, at = 0; token <= last; token++) {
    const word = dictionary.formOf(words[token], keepsCase);
    const from = token > first ? 0 : kind === INSIDE && first === last ? word.indexOf(text, 1) : found.skipped;
    const taken = pieces ? pieces[token - first] : Math.min(text.length - at, word.length - from);
    const isWhole =
      kind & (WHOLE | OTHER_FORM) || (kind === MISSPELT && (first < last || text.length + typos >= word.length));
    if (pieces || kind === SHORTENED) visitLetters(text.slice(at, at + taken), word, token, visit);
    else visit(token, from, isWhole ? word.length : from + taken);
    at += taken;
  }
}

/** What is marked in the plain form of one text of an entry. It takes no more room than the text, whatever the query. */
class Marks {
  /** By start: the furthest end. */
  readonly ends = new Map<number, number>();
  /** By term: its best quality there, times the field's strength. */
  readonly bests: number[] = [];

  add(start: number, end: number): void {
    if (end > (this.ends.get(start) ?? 0)) this.ends.set(start, end);
  }

  addOccurrence(store: Store<unknown>, found: Occurrence): void {
    const { written, folded, ignoreDiacritics } = store.dictionary;
    visitPieces(store, found, (token, from, to) => {
      const word = store.words[token];
      const start = from > 0 ? unfoldLength(written[word], from + 1, ignoreDiacritics) - 1 : 0;
      const end = to >= folded[word].length ? written[word].length : unfoldLength(written[word], to, ignoreDiacritics);
      this.add(store.offsetOf(token) + start, store.offsetOf(token) + end);
    });
  }

  /** In the text as it is written, in no order. */
  toRanges(field: EntryField): Range[] {
    const origins: number[] = [];
    const changes: Change[] = [];
    toPlain(spellOut(field, origins), changes);
    const ranges: Range[] = [];
    for (const [plainStart, plainEnd] of this.ends) {
      const range = toWritten(changes, plainStart, plainEnd);
      ranges.push(field.respelling ? [origins[2 * range[0]], origins[2 * range[1] - 1]] : range);
    }
    return ranges;
  }
}

/** By the number of the text in its entry. */
function markTexts(scorer: Scorer, slot: number, withRanges: boolean): (Marks | undefined)[] {
  const { store, query, strengths, request } = scorer.search;
  const all: (Marks | undefined)[] = [];
  const isSure = new Set<number>();
  const mark = (span: number, found: Occurrence, leavesNoDoubt: boolean): void => {
    const number = store.fields[found.field + FIELD_NUMBER];
    const best = found.quality * strengths[store.fields[found.field + FIELD_ROLE]];
    all[number] ??= new Marks();
    const marks = all[number];
    for (let term = query.spans[span].first; term <= query.spans[span].last; term++) {
      marks.bests[term] = Math.max(marks.bests[term] ?? 0, best);
      if (leavesNoDoubt) isSure.add(term);
    }
    if (withRanges) marks.addOccurrence(store, found);
  };
  // Every sound occurrence is shown. A doubtful one, such as a typo, is shown only if a term of it has no other.
  const doubtful: [span: number, best: Occurrence][] = [];
  scorer.read(slot, () => {
    all.length = doubtful.length = 0;
    return (span, occurrences, best) => {
      const { first, last } = query.spans[span];
      const sound = query.terms[first].role === 'telling' || first < last ? WHOLE | START | OTHER_FORM : WHOLE;
      if (!(best.kind & sound)) doubtful.push([span, best]);
      for (const found of request.settings.syntax === 'web' ? occurrences : [best])
        if (found.kind & sound) mark(span, found, found.kind !== OTHER_FORM);
    };
  });
  for (const [span, best] of doubtful) {
    const { first, last } = query.spans[span];
    if (query.terms.some((_, term) => term >= first && term <= last && !isSure.has(term))) mark(span, best, false);
  }
  return all;
}

function markLiteral(literal: string, { text, respelling }: EntryField, withRanges: boolean): Marks | undefined {
  const plain = respelling ? '' : toPlain(text);
  const marks = plain.includes(literal) ? new Marks() : undefined;
  for (let at = plain.indexOf(literal); withRanges && at >= 0; at = plain.indexOf(literal, at + literal.length))
    marks?.add(at, at + literal.length);
  return marks;
}

/** Fills in a bare hit's text, fields and ranges. */
export function markHit(scorer: Scorer, slot: number, hit: Found & { fields?: FieldHit[] }, withRanges: boolean): void {
  const { store, query, strengths, weights, request } = scorer.search;
  const entry = fieldsOf(store.entries[slot]);
  const all = query.isLiteral
    ? entry.map((field) => request.keys[field.keyNumber] && markLiteral(query.text, field, withRanges))
    : markTexts(scorer, slot, withRanges);
  let most = -1;
  for (let visible = 0, next = 1; visible < entry.length; visible = next++) {
    // A text's hidden spellings follow it.
    while (entry[next]?.respelling) next++;
    const own = all.slice(visible, next);
    if (!own.some(Boolean)) continue;
    const { key, keyNumber, at, text } = entry[visible];
    const marked = own.flatMap((marks, more) => marks?.toRanges(entry[visible + more]) ?? []);
    const ranges = widen(
      text,
      marked.sort((a, b) => a[0] - b[0]),
    );
    hit.fields?.push(at < 0 ? { key: key as string, text, ranges } : { key: key as string, at, text, ranges });
    // The best field is the one that has most of the query's weight.
    const bestOf = (term: number): number => own.reduce((best, marks) => Math.max(best, marks?.bests[term] ?? 0), 0);
    const worth = query.isLiteral
      ? strengths[keyNumber << KEY_SHIFT]
      : weights.reduce((sum, weight, term) => sum + weight * bestOf(term), 0);
    if (worth <= most) continue;
    most = worth;
    hit.text = text;
    hit.ranges = hit.fields ? ranges.map(([start, end]) => [start, end]) : ranges;
  }
}
