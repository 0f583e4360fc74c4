// One search over a snapshot of the list: find the best, filter them, and make hits.
import type { Work } from '../../../calls/slices.js';
import { bareHit, EMPTY_QUERY_SCORE, type Hit, hasKeys } from '../../hits/hits.js';
import { indexAt, lengthOf } from '../../items/entries.js';
import { scoreOfRank } from '../hits/scale.js';
import { TraceReader } from '../hits/traces.js';
import type { ListSegment } from '../list/segments.js';
import { visitItems } from '../list/snapshot.js';
import { type Finding, findBest, type Source } from './best.js';
import { findKept } from './kept.js';
import { countMatches, keepAccepted, toItemTest } from './matches.js';
import type { Search } from './search.js';

const HITS_PER_PAUSE = 512;
/** In cells of text times cells of the query. */
const TRACED_PER_PAUSE = 200_000;
/** With a higher limit, too many of the hits that are traced as they are found would be pushed out again. */
const MOST_TRACED = 128;
/** With no limit none is pushed out, but the traces of a longer list would take too much memory at once. */
const MOST_TRACED_SEGMENTS = 8;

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
        bareHit(segment.items[slot], indexAt(segment, slot), EMPTY_QUERY_SCORE, segment.entries[slot], search.keys),
      );
    return hits.length < limit;
  });
  return hits;
}

/** `where` is asked about the best first, and about every match only if it turns nearly all of those down. */
function* findAccepted<T>(
  search: Search<T>,
  where: (item: T) => boolean,
  wanted: number,
): Work<Finding<ListSegment<T>>[]> {
  const accepted: Finding<ListSegment<T>>[] = [];
  let judged = 0;
  for (let asked = 2 * wanted; ; asked *= 8) {
    const findings = yield* findBest(search, search.snapshot, asked);
    for (; judged < findings.length && accepted.length < wanted; judged++) {
      const finding = findings[judged];
      if (where(finding.segment.items[finding.slot])) accepted.push(finding);
      if (judged % HITS_PER_PAUSE === 0) yield;
    }
    if (accepted.length === wanted || findings.length < asked) return accepted;
    if (8 * accepted.length >= wanted) continue;
    return accepted.concat(
      yield* findBest(search, yield* keepAccepted(search, toItemTest(where), findings), wanted - accepted.length),
    );
  }
}

function trace<T>(
  { kernel }: Search<T>,
  source: Source<ListSegment<T>>,
  findings: Finding<ListSegment<T>>[],
): ArrayLike<number> {
  if (source.traces.length > 0) return source.traces;
  const hits = new Float64Array(findings.length);
  let count = 0;
  for (const finding of findings) if (finding.source === source) hits[count++] = source.hits[finding.at];
  return kernel.trace(source.segments, source.job, count < hits.length ? hits.subarray(0, count) : hits);
}

function addHits<T>(search: Search<T>, findings: Finding<ListSegment<T>>[], hits: Hit<T>[]): void {
  const { query, rules } = search;
  const { ranges } = search.settings;
  const first = hits.length;
  // Hits lie all over memory. In a short loop of their own, the processor fetches many of them at once.
  for (let at = 0; at < findings.length; at++) {
    const { segment, slot, rank, index } = findings[at];
    hits.push(bareHit(segment.items[slot], index, scoreOfRank(query, rank), segment.entries[slot], search.keys));
  }
  for (let at = 0; at < findings.length; at++) {
    const { source, segment, slot } = findings[at];
    const entry = segment.entries[slot];
    if (!ranges && !hasKeys(entry)) continue;
    source.reader ??= new TraceReader(trace(search, source, findings), source.job, rules, ranges);
    source.reader.fill(hits[first + at], entry);
  }
  for (const { source } of findings) if (source.traces.length === 0) source.reader = undefined;
}

function findBatchEnd<T>({ later, query }: Search<T>, findings: Finding<ListSegment<T>>[], from: number): number {
  const end = Math.min(from + HITS_PER_PAUSE, findings.length);
  let to = later ? from : end;
  for (let work = 0; to < end && work < TRACED_PER_PAUSE; to++)
    work += lengthOf(findings[to].segment.entries[findings[to].slot]) * query.size;
  return to;
}

function findWanted<T>(search: Search<T>): Work<Finding<ListSegment<T>>[]> {
  const { limit, offset, ranges, where, minScore } = search.settings;
  const isFew = limit === Infinity ? search.snapshot[0].length <= MOST_TRACED_SEGMENTS : limit <= MOST_TRACED;
  const traced = ranges && offset === 0 && isFew;
  if (minScore === 'auto') return findKept(search, offset + limit, traced);
  return where
    ? findAccepted(search, where, offset + limit)
    : findBest(search, search.snapshot, offset + limit, traced);
}

export function* rank<T>(search: Search<T>): Work<Hit<T>[]> {
  const { limit, offset } = search.settings;
  if (limit === 0 || offset === Infinity) return [];
  if (search.query.groups.length === 0) return yield* listEverything(search);
  const findings = yield* findWanted(search);
  const hits: Hit<T>[] = [];
  for (let from = offset, to = from; from < findings.length; from = to) {
    if (from > offset) yield;
    to = findBatchEnd(search, findings, from);
    addHits(search, findings.slice(from, to), hits);
  }
  return hits;
}

export function* count<T>(search: Search<T>): Work<number> {
  if (search.query.groups.length > 0)
    return search.settings.minScore === 'auto'
      ? (yield* findKept(search, Infinity, false)).length
      : yield* countMatches(search);
  let total = 0;
  yield* visitEverything(search, () => ++total > 0);
  return total;
}
