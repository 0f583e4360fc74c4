// The best items over all of a query's passes, which share one ceiling.
import type { Work } from '../../../calls/slices.js';
import { costOf, type Job, segmentOf, slotOf } from '../../../kernel/contract/job.js';
import { indexAt } from '../../entries.js';
import { toWorstRank } from '../hits/scale.js';
import type { TraceReader } from '../hits/traces.js';
import { toJob } from '../jobs/job.js';
import { type Pass, toCeiling, toRank } from '../jobs/passes.js';
import type { ListSegment } from '../list/segments.js';
import type { Search } from './search.js';

/** Where hits came from, which is needed again to trace them. */
export interface Source<T> {
  pass: Pass;
  job: Job;
  segments: ListSegment<T>[];
  /** Which run of the snapshot the segments are. */
  run: number;
  /** As the kernel gave them. */
  hits: Float64Array;
  /** Of all its hits, or else empty. */
  traces: ArrayLike<number>;
  /** While some of its hits are being made. */
  reader: TraceReader | undefined;
}

export interface Pick<T> {
  source: Source<T>;
  /** Which of the source's hits it is. */
  at: number;
  segment: ListSegment<T>;
  slot: number;
  rank: number;
  index: number;
}

const PICKS_PER_PAUSE = 4096;

/** Of two picks of one item the better stays, and of equals the earlier. */
function* merge<T>(earlier: Pick<T>[], later: Pick<T>[], limit: number): Work<Pick<T>[]> {
  const merged: Pick<T>[] = [];
  const seen = new Set<number>();
  for (let a = 0, b = 0; a + b < earlier.length + later.length && merged.length < limit; ) {
    const isEarlier =
      b === later.length ||
      (a < earlier.length && (earlier[a].rank - later[b].rank || earlier[a].index - later[b].index) <= 0);
    const pick = isEarlier ? earlier[a++] : later[b++];
    if (seen.size < seen.add(pick.index).size) merged.push(pick);
    if ((a + b) % PICKS_PER_PAUSE === 0) yield;
  }
  return merged;
}

/** With `traced`, a source may come with the traces of its hits. They must be cleared if one of its picks is dropped. */
export function* findBest<T>(
  search: Search<T>,
  runs: ListSegment<T>[][],
  limit: number,
  traced = false,
  worstRank = Infinity,
): Work<Pick<T>[]> {
  const { kernel, query, roles } = search;
  let picks: Pick<T>[] = [];
  for (const pass of search.passes) {
    for (let run = 0; run < runs.length; run++) {
      const segments = runs[run];
      const lowest = Math.min(worstRank, toWorstRank(query, pass.band, search.settings.minScore));
      const ceiling = toCeiling(pass, picks.length < limit ? lowest : Math.min(lowest, picks[limit - 1].rank));
      if (ceiling < 0 || segments.length === 0) continue;
      // With one reading, an earlier pass's hits all rank better.
      const wanted = pass.band > 0 && run === 0 && query.readings.length === 1 ? limit - picks.length : limit;
      const job = toJob(query, pass, roles, wanted, ceiling, search.indexed && run === 0);
      job.traced = traced && runs.length + query.readings.length === 2;
      const { hits, traces } = search.later
        ? yield* kernel.searchLater(segments, job, search.signal)
        : kernel.search(segments, job);
      const source = { pass, job, segments, run, hits, traces, reader: undefined };
      const found: Pick<T>[] = [];
      for (let at = 0; at < hits.length; at++) {
        const hit = hits[at];
        const segment = segments[segmentOf(hit)];
        const slot = slotOf(hit);
        found.push({ source, at, segment, slot, rank: toRank(pass, costOf(hit)), index: indexAt(segment, slot) });
        if (found.length % PICKS_PER_PAUSE === 0) yield;
      }
      if (found.length === 0) continue;
      picks = picks.length > 0 ? yield* merge(picks, found, limit) : found;
    }
  }
  return picks;
}
