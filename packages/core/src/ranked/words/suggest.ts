// Other queries, made of the words that the query's best hits were found by. So each has a hit, and no word of an item
// that `where` or `only` hides can show.
import type { Work } from '../../calls/slices.js';
import type { Snapshot } from './index/snapshot.js';
import { FIELD_ROLE, RESPELT, type Store } from './index/store.js';
import type { Occurrence } from './match/occurrence.js';
import { FORGIVING } from './query/needle.js';
import type { Scorer } from './rank/scorer.js';
import { visitBest } from './rank/top.js';
import { SUGGESTED_AGAIN } from './rank/weights.js';
import { GLUED, SPACED } from './text/split.js';

/** It reads so many hits for each suggestion wanted, and up to the second figure while it has too few. */
const HITS_READ = 6;
const MOST_HITS_READ = 200;
/** In a script without spaces nothing says where a word ends. */
const MOST_ADDED = 8;

interface Suggestion {
  text: string;
  /** Of its best hit's words, and how many hits have given it. */
  quality: number;
  hits: number;
}

/** The item's words at these occurrences, each with all that it is written together with. */
function spell(store: Store<unknown>, occurrences: Occurrence[]): string {
  const endOf = (token: number): number => store.offsetOf(token) + store.dictionary.written[store.words[token]].length;
  let text = '';
  let [start, next] = [0, -1];
  for (const { field, first, last } of occurrences) {
    let token = first;
    while (store.gapBefore(token) === GLUED) token--;
    if (first >= start && token < next) token = next;
    else start = token;
    const end = Math.min(store.endOfText(field), last + MOST_ADDED);
    for (; token <= last || (token < end && store.offsetOf(token) === endOf(token - 1)); next = ++token) {
      const goesOn = token === next && store.gapBefore(token) !== SPACED && store.offsetOf(token) >= endOf(token - 1);
      text +=
        (goesOn ? '' : ' ') +
        store.textOf(field).slice(goesOn ? endOf(token - 1) : store.offsetOf(token), endOf(token));
    }
  }
  return text.trim();
}

/** Gives nothing if a word that must stay as typed has a slip. */
function suggestFrom(scorer: Scorer, slot: number): Suggestion | undefined {
  const { store, query } = scorer.search;
  const bests: Occurrence[] = [];
  const isBest = (found: Occurrence, span: number): boolean => found.quality >= (bests[span]?.quality ?? 0);
  scorer.read(slot, (span, _, best) => {
    if (isBest(best, span)) bests[span] = best;
  });
  // An occurrence of several terms stands for them all or for none, or `thumbs dwn` would give "thumbs thumbsdown".
  bests.forEach((found, span) => {
    const { first, last } = query.spans[span];
    for (let term = first; term <= last; term++) if (isBest(found, term)) bests.fill(found, first, last + 1);
  });
  const suggestion = { text: '', quality: 1, hits: 0 };
  let copied = 0;
  for (const [word, { isQuoted, isExcluded, needsMinus, key }] of query.words.entries()) {
    const own = bests.filter((_, term) => query.terms[term]?.word === word);
    const isRespelt = own.some(({ field }) => store.fields[field + FIELD_ROLE] & RESPELT);
    if (isQuoted || isExcluded || needsMinus || key !== undefined || isRespelt || own.length === 0) {
      if (own.some(({ kind }) => kind & FORGIVING)) return undefined;
      continue;
    }
    // Two typed words may be one word of the item.
    const isJoined = own.every((found) =>
      bests.some((other, term) => other === found && query.terms[term]?.word < word),
    );
    const [start, end] = query.places[word];
    if (!isJoined) suggestion.text += query.typed.slice(copied, start) + spell(store, own);
    suggestion.quality *= Math.min(...own.map(({ quality }) => quality));
    copied = end;
  }
  suggestion.text += query.typed.slice(copied);
  return suggestion;
}

export function* suggest(scorer: Scorer, snapshot: Snapshot): Work<string[]> {
  const { query, request } = scorer.search;
  const { limit } = request.settings;
  const found = new Map<string, Suggestion>();
  let read = 0;
  if (query.isLiteral) return [];
  yield* visitBest(scorer, snapshot, ({ slot }) => {
    const suggestion = suggestFrom(scorer, slot);
    const name = suggestion?.text.toLowerCase() ?? '';
    if (suggestion && name !== query.typed.toLowerCase()) {
      const known = found.get(name) ?? suggestion;
      found.set(name, known);
      known.hits++;
    }
    return ++read < Math.max(limit, 5) * (found.size < limit ? MOST_HITS_READ : HITS_READ);
  });
  const worthOf = ({ quality, hits }: Suggestion): number => quality * (1 - SUGGESTED_AGAIN / hits);
  return [...found.values()]
    .sort((a, b) => worthOf(b) - worthOf(a))
    .slice(0, limit)
    .map(({ text }) => text);
}
