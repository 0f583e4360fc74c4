// From the occurrences that an item was scored by to what is shown: its fields that matched, and their ranges.
import type { FieldHit, Found } from '../hits/hits.js';
import { type Range, widen } from '../hits/ranges.js';
import { type EntryField, fieldsOf } from '../items/entries.js';
import { FIELD_NUMBER, FIELD_ROLE, KEY_SHIFT, type Store, spellOut } from './index/store.js';
import { findLetter } from './match/abbreviations.js';
import type { Occurrence } from './match/occurrence.js';
import { AS_TYPED, INSIDE, MISSPELT, OTHER_FORM, SHORTENED, SOUND, WHOLE } from './query/needle.js';
import { countTelling } from './query/query.js';
import type { Scorer } from './rank/scorer.js';
import type { Search } from './rank/search.js';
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
interface Marks {
  /** By start: the furthest end. */
  ends: Map<number, number>;
  /** How much of the query's weight it has. */
  worth: number;
}

function addOccurrence(store: Store<unknown>, found: Occurrence, { ends }: Marks): void {
  const { written, folded, ignoreDiacritics } = store.dictionary;
  visitPieces(store, found, (token, from, to) => {
    const word = store.words[token];
    const offset = store.offsetOf(token);
    const start = offset + (from > 0 ? unfoldLength(written[word], from + 1, ignoreDiacritics) - 1 : 0);
    const end =
      offset + (to >= folded[word].length ? written[word].length : unfoldLength(written[word], to, ignoreDiacritics));
    if (end > (ends.get(start) ?? 0)) ends.set(start, end);
  });
}

/** By the number of the text in its entry. Every sound occurrence is shown, but a doubtful one only if its term has no other. */
function markTexts(scorer: Scorer, slot: number, withRanges: boolean): Marks[] {
  const { store, query, strengths, weights, request } = scorer.search;
  const all: Marks[] = [];
  const bests: [span: number, best: Occurrence, sound: number][] = [];
  const mark = (found: Occurrence): Marks => {
    const number = store.fields[found.field + FIELD_NUMBER];
    all[number] ??= { ends: new Map(), worth: 0 };
    if (withRanges) addOccurrence(store, found, all[number]);
    return all[number];
  };
  scorer.read(slot, (span, occurrences, best) => {
    const sound = countTelling(query, query.spans[span]) > 0 ? SOUND : WHOLE;
    bests.push([span, best, sound]);
    if (request.settings.syntax === 'web')
      for (const found of occurrences) if (found !== best && found.kind & sound) mark(found);
  });
  for (const [span, best, sound] of bests) {
    const { first, last } = query.spans[span];
    const isShown =
      best.kind & sound || scorer.terms.slice(first, last + 1).some(({ kinds }) => !(kinds & sound & AS_TYPED));
    if (isShown) mark(best).worth += weights[last] * best.quality * strengths[store.fields[best.field + FIELD_ROLE]];
  }
  return all;
}

function markLiteral({ query, strengths }: Search, { text, keyNumber, respelling }: EntryField): Marks | undefined {
  const worth = respelling ? 0 : strengths[keyNumber << KEY_SHIFT];
  const [plain, literal] = [toPlain(text), query.text];
  const ends = new Map<number, number>();
  for (let at = plain.indexOf(literal); at >= 0; at = plain.indexOf(literal, at + literal.length))
    ends.set(at, at + literal.length);
  return worth > 0 && ends.size > 0 ? { ends, worth } : undefined;
}

/** In the text as it is written, in no order. */
function toRanges({ ends }: Marks, field: EntryField): Range[] {
  const origins: number[] = [];
  const changes: Change[] = [];
  toPlain(spellOut(field, origins), changes);
  const ranges: Range[] = [];
  ends.forEach((end, start) => {
    const range = toWritten(changes, start, end);
    ranges.push(field.respelling ? [origins[2 * range[0]], origins[2 * range[1] - 1]] : range);
  });
  return ranges;
}

/** Fills in a bare hit's text, fields and ranges. */
export function markHit(scorer: Scorer, slot: number, hit: Found & { fields?: FieldHit[] }, withRanges: boolean): void {
  const { search } = scorer;
  const entry = fieldsOf(search.store.entries[slot]);
  const all = search.query.isLiteral
    ? entry.map((field) => markLiteral(search, field))
    : markTexts(scorer, slot, withRanges);
  let most = -1;
  for (let next = 0; next < entry.length; ) {
    const { key, at, text } = entry[next];
    let marked: Range[] = [];
    let worth = -1;
    // A text's hidden spellings follow it.
    do {
      const marks = all[next];
      if (marks && withRanges) marked = marked.concat(toRanges(marks, entry[next]));
      if (marks) worth = Math.max(worth, marks.worth);
    } while (entry[++next]?.respelling);
    if (worth < 0) continue;
    const ranges = widen(
      text,
      marked.sort((a, b) => a[0] - b[0]),
    );
    hit.fields?.push(at < 0 ? { key: key as string, text, ranges } : { key: key as string, at, text, ranges });
    if (worth <= most) continue;
    most = worth;
    hit.text = text;
    hit.ranges = hit.fields ? ranges.map(([start, end]) => [start, end]) : ranges;
  }
}
