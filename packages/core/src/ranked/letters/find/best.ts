// The best items over all of a query's passes. Each pass is told the rank to beat, so a later one mostly ends at once.
import type { Work } from '../../../calls/slices.js';
import { costOf, type Job, type LiveSegment, segmentOf, slotOf } from '../../../kernel/contract/job.js';
import { indexAt, type Numbered } from '../../items/entries.js';
import type { TraceReader } from '../hits/traces.js';
import { toJob } from '../jobs/job.js';
import { toCeiling, toRank } from '../jobs/passes.js';
import type { Plan } from './search.js';

/** One call of the kernel and its answer, which are needed again to trace the hits. */
export interface Source<Segment> {
  job: Job;
  segments: Segment[];
  /** Which of the runs the segments are. */
  run: number;
  /** As the kernel gave them. */
  hits: Float64Array;
  /** Of all its hits, or else empty. */
  traces: ArrayLike<number>;
  /** While some of its hits are being made. */
  reader: TraceReader | undefined;
}

/** An item that has been found, and is not yet made into a hit. */
export interface Finding<Segment> {
  source: Source<Segment>;
  /** Which of the source's hits it is. */
  at: number;
  segment: Segment;
  slot: number;
  rank: number;
  index: number;
}

const FINDINGS_PER_PAUSE = 4096;

/** Of two findings of one item the better stays, and of equals the earlier. */
function* merge<S>(earlier: Finding<S>[], later: Finding<S>[], limit: number): Work<Finding<S>[]> {
  const merged: Finding<S>[] = [];
  const seen = new Set<number>();
  for (let a = 0, b = 0; a + b < earlier.length + later.length && merged.length < limit; ) {
    const isEarlier =
      b === later.length ||
      (a < earlier.length && (earlier[a].rank - later[b].rank || earlier[a].index - later[b].index) <= 0);
    const finding = isEarlier ? earlier[a++] : later[b++];
    if (seen.size < seen.add(finding.index).size) merged.push(finding);
    if ((a + b) % FINDINGS_PER_PAUSE === 0) yield;
  }
  return merged;
}

/**
 * Each of `runs` is segments whose items are in order of index. With `traced`, a source may come with the traces of its
 * hits. They must be cleared if one of its findings is dropped.
 */
export function* findBest<S extends LiveSegment<unknown> & Numbered>(
  plan: Plan,
  runs: S[][],
  limit: number,
  traced = false,
  worstRank = Infinity,
): Work<Finding<S>[]> {
  const { kernel, query, roles } = plan;
  let best: Finding<S>[] = [];
  for (const pass of plan.passes) {
    for (let run = 0; run < runs.length; run++) {
      const segments = runs[run];
      const ceiling = toCeiling(pass, best.length < limit ? worstRank : best[limit - 1].rank);
      if (ceiling < 0 || segments.length === 0) continue;
      // With one reading, an earlier pass's hits all rank better.
      const wanted = pass.band > 0 && run === 0 && query.readings.length === 1 ? limit - best.length : limit;
      const job = toJob(query, pass, roles, wanted, ceiling, plan.indexed && run === 0);
      // With another run or reading, a merge could drop some of the hits.
      job.traced = traced && runs.length === 1 && query.readings.length === 1;
      const { hits, traces } = plan.later
        ? yield* kernel.searchLater(segments, job, plan.signal)
        : kernel.search(segments, job);
      const source = { job, segments, run, hits, traces, reader: undefined };
      const found: Finding<S>[] = [];
      for (let at = 0; at < hits.length; at++) {
        const hit = hits[at];
        const segment = segments[segmentOf(hit)];
        const slot = slotOf(hit);
        found.push({ source, at, segment, slot, rank: toRank(pass, costOf(hit)), index: indexAt(segment, slot) });
        if (found.length % FINDINGS_PER_PAUSE === 0) yield;
      }
      if (found.length === 0) continue;
      best = best.length > 0 ? yield* merge(best, found, limit) : found;
    }
  }
  return best;
}
