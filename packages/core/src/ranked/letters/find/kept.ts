// The best items that `minScore` keeps.
import type { Work } from '../../../calls/slices.js';
import { LOOSE } from '../../../kernel/contract/grades.js';
import { SEGMENT_WORDS } from '../../../kernel/contract/job.js';
import { listPasses } from '../jobs/passes.js';
import type { ListSegment } from '../list/segments.js';
import { findBest, merge, type Pick } from './best.js';
import { openCutoff } from './cutoff.js';
import { type Search, worstRankOf } from './search.js';

/** The segments that hold a pick, with nothing else left in them. */
function keepOnly<T>(picks: Pick<T>[]): ListSegment<T>[][] {
  const runs: Map<unknown, ListSegment<T>>[] = [new Map(), new Map()];
  for (const { source, segment, slot } of [...picks].sort((a, b) => a.index - b.index)) {
    const run = runs[source.run];
    if (!run.has(segment.data)) run.set(segment.data, { ...segment, removed: new Int32Array(SEGMENT_WORDS).fill(-1) });
    (run.get(segment.data)?.removed as Int32Array)[slot >> 5] &= ~(1 << slot);
  }
  return runs.map((run) => [...run.values()]);
}

/** Leaves out the readings that must stand as typed and stand nowhere. One reading is far less work than several. */
export function* dropIdleReadings<T>(search: Search<T>): Work<Search<T>> {
  let { passes, query } = search;
  for (const pass of query.hidesJunk ? passes.filter(({ reading }) => reading.verbatim) : []) {
    if ((yield* findBest({ ...search, passes: [pass] }, search.snapshot, 1)).length > 0) continue;
    passes = passes.filter((other) => other !== pass);
    query = { ...query, readings: query.readings.filter((reading) => reading !== pass.reading) };
  }
  return { ...search, passes, query };
}

/**
 * The cutoff changes no score. So an item that it keeps for one reading has the rank of its cheapest, even if it would
 * hide that one.
 */
export function* findKept<T>(
  search: Search<T>,
  runs: ListSegment<T>[][],
  limit: number,
  traced = false,
): Work<Pick<T>[]> {
  const { query } = search;
  const learnt = query.hidesJunk && !search.cutoff ? openCutoff() : undefined;
  const picks = yield* findBest(search, runs, limit, traced, learnt);
  if (!query.hidesJunk || query.readings.length === 1 || picks.length === 0) return picks;
  const settled = { ...search, cutoff: search.cutoff ?? learnt };
  const worstRank = picks[picks.length - 1].rank;
  const passes = listPasses(query, false).filter(
    (pass) => pass.worstGrade > LOOSE || worstRankOf(settled, pass) < worstRank,
  );
  const hiding = { ...search, passes, cutoff: undefined, worstRank };
  const hidden = yield* findBest(hiding, picks.length < limit ? keepOnly(picks) : runs, Infinity);
  if (hidden.length === 0) return picks;
  const kept = picks.length < limit ? picks : yield* findBest(settled, keepOnly(hidden), Infinity);
  const indexes = new Set(kept.map((pick) => pick.index));
  return yield* merge(
    picks,
    hidden.filter((pick) => indexes.has(pick.index)),
    limit,
  );
}
