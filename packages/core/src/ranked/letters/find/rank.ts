// One search over a snapshot of the list: find the best, filter them, and make hits.
import { runToEnd, type Work } from '../../../calls/slices.js';
import { LOOSE } from '../../../kernel/contract/grades.js';
import { lengthOf } from '../../entries.js';
import { bareHit, type Hit, hasKeys, TraceReader } from '../../hits/hits.js';
import { EMPTY_QUERY_SCORE, toScore } from '../hits/scale.js';
import { RANKS_PER_BAND } from '../jobs/passes.js';
import { indexAt, type ListSegment } from '../list/segments.js';
import { visitItems } from '../list/snapshot.js';
import { findBest, type Pick, type Source } from './best.js';
import { noteHit, openCutoff } from './cutoff.js';
import { dropIdleReadings, findKept } from './kept.js';
import { countMatches, keepAccepted } from './matches.js';
import type { Search } from './search.js';

const HITS_PER_PAUSE = 512;
/** In cells of text times cells of the query. */
const TRACED_PER_PAUSE = 200_000;
/** With a higher limit, too many of the hits that are traced as they are found would be pushed out again. */
const MOST_TRACED = 128;

/** An empty query: visits in order the items that the settings accept, while `visit` returns true. */
function* visitEverything<T>(
  { snapshot, settings }: Search<T>,
  visit: (segment: ListSegment<T>, slot: number) => boolean,
): Work<void> {
  const { where, minScore } = settings;
  for (const segment of minScore !== 'auto' && minScore > EMPTY_QUERY_SCORE ? [] : snapshot[0]) {
    if (!visitItems(snapshot, segment, (holder, slot) => (where && !where(holder.items[slot])) || visit(holder, slot)))
      return;
    yield;
  }
}

function* listEverything<T>(search: Search<T>): Work<Hit<T>[]> {
  const { limit } = search.settings;
  const hits: Hit<T>[] = [];
  let { offset } = search.settings;
  yield* visitEverything(search, (segment, slot) => {
    if (offset-- <= 0)
      hits.push(
        bareHit(segment.items[slot], indexAt(segment, slot), EMPTY_QUERY_SCORE, segment.entries[slot], search.roles),
      );
    return hits.length < limit;
  });
  if (search.settings.terms === 'some') for (const hit of hits) hit.missing = [];
  return hits;
}

/** `where` is asked about the best first, and about every match only if it turns nearly all of those down. */
function* findAccepted<T>(
  search: Search<T>,
  where: (item: T) => boolean,
  wanted: number,
  find: typeof findKept,
): Work<Pick<T>[]> {
  const accepted: Pick<T>[] = [];
  let judged = 0;
  for (let asked = 2 * wanted; ; asked *= 8) {
    const picks = yield* find(search, search.snapshot, asked);
    for (; judged < picks.length && accepted.length < wanted; judged++) {
      const pick = picks[judged];
      if (where(pick.segment.items[pick.slot])) accepted.push(pick);
      if (judged % HITS_PER_PAUSE === 0) yield;
    }
    if (accepted.length === wanted || picks.length < asked) return accepted;
    if (8 * accepted.length >= wanted) continue;
    return accepted.concat(yield* find(search, yield* keepAccepted(search, where, picks), wanted - accepted.length));
  }
}

/** Finds the best hits that `where` allows, which the cutoff goes by. `where` is still asked once about each item. */
function* settleCutoff<T>(search: Search<T>): Work<Search<T>> {
  const { where: ask } = search.settings;
  const cutoff = openCutoff();
  if (!ask) {
    yield* findBest(search, search.snapshot, 1, false, cutoff);
    return { ...search, cutoff };
  }
  const verdicts = new Map<T, boolean>();
  const where = (item: T): boolean =>
    verdicts.get(item) ?? (verdicts.set(item, Boolean(ask(item))).get(item) as boolean);
  for (const isTyped of [true, false]) {
    const passes = search.passes.filter((pass) => pass.worstGrade < LOOSE === isTyped);
    const [best] = yield* findAccepted({ ...search, passes, worstRank: cutoff.best }, where, 1, findBest);
    if (best) noteHit(cutoff, best.source.pass.worstGrade, best.rank);
  }
  return { ...search, cutoff, settings: { ...search.settings, where } };
}

function trace<T>({ kernel }: Search<T>, source: Source<T>, picks: Pick<T>[]): ArrayLike<number> {
  if (source.traces.length > 0) return source.traces;
  const hits = new Float64Array(picks.length);
  let count = 0;
  for (const pick of picks) if (pick.source === source) hits[count++] = pick.hit;
  return kernel.trace(source.segments, source.job, count < hits.length ? hits.subarray(0, count) : hits);
}

function addHits<T>(search: Search<T>, picks: Pick<T>[], hits: Hit<T>[]): void {
  const { query, roles, rules } = search;
  const { ranges } = search.settings;
  for (let at = 0; at < picks.length; at++) {
    const { source, segment, slot, rank, index } = picks[at];
    const entry = segment.entries[slot];
    const score = toScore(query, (rank / RANKS_PER_BAND) | 0, rank % RANKS_PER_BAND);
    const made = bareHit(segment.items[slot], index, score, entry, roles);
    hits.push(made);
    const { words } = source.pass.reading;
    if (!ranges && !words && !hasKeys(entry)) continue;
    source.reader ??= new TraceReader(trace(search, source, picks), rules, roles, ranges, words);
    source.reader.fill(made, entry);
  }
  for (const { source } of picks) if (source.traces.length === 0) source.reader = undefined;
}

function findBatchEnd<T>({ later, query }: Search<T>, picks: Pick<T>[], from: number): number {
  const end = Math.min(from + HITS_PER_PAUSE, picks.length);
  let to = later ? from : end;
  for (let work = 0; to < end && work < TRACED_PER_PAUSE; to++)
    work += lengthOf(picks[to].segment.entries[picks[to].slot]) * query.size;
  return to;
}

export function* rank<T>(given: Search<T>): Work<Hit<T>[]> {
  const { limit, offset, ranges, terms } = given.settings;
  if (limit === 0 || offset === Infinity) return [];
  if (given.query.groups.length === 0) return yield* listEverything(given);
  let search = given.query.readings.length > 1 ? yield* dropIdleReadings(given) : given;
  if (search.settings.where && search.query.hidesJunk) search = yield* settleCutoff(search);
  const { where } = search.settings;
  const traced = (ranges || terms === 'some') && offset === 0 && limit <= MOST_TRACED;
  const picks = yield* where
    ? findAccepted(search, where, offset + limit, findKept)
    : findKept(search, search.snapshot, offset + limit, traced);
  const hits: Hit<T>[] = [];
  for (let from = offset, to = from; from < picks.length; from = to) {
    if (from > offset) yield;
    to = findBatchEnd(search, picks, from);
    addHits(search, picks.slice(from, to), hits);
  }
  return hits;
}

export function count<T>(search: Search<T>): number {
  if (search.query.groups.length > 0)
    return runToEnd(countMatches(search.query.hidesJunk ? runToEnd(settleCutoff(search)) : search));
  let total = 0;
  runToEnd(visitEverything(search, () => ++total > 0));
  return total;
}
