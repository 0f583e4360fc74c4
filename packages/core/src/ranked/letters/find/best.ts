// The best items over all of a query's passes, which share one ceiling.
import type { Work } from '../../../calls/slices.js';
import { LOOSE } from '../../../kernel/contract/grades.js';
import { costOf, type Job, segmentOf, slotOf } from '../../../kernel/contract/job.js';
import { FAR_WORSE } from '../../../kernel/contract/weights.js';
import type { TraceReader } from '../../hits/hits.js';
import { toJob } from '../jobs/job.js';
import { type Pass, toCeiling, toRank } from '../jobs/passes.js';
import { indexAt, type ListSegment } from '../list/segments.js';
import { type Cutoff, noteHit, worstKept } from './cutoff.js';
import { type Search, worstRankOf } from './search.js';

/** Where hits came from, which is needed again to trace them. */
export interface Source<T> {
  pass: Pass;
  job: Job;
  segments: ListSegment<T>[];
  /** Which run of the snapshot the segments are. */
  run: number;
  /** Of all its hits, or else empty. */
  traces: ArrayLike<number>;
  /** While some of its hits are being made. */
  reader: TraceReader | undefined;
}

export interface Pick<T> {
  source: Source<T>;
  /** The kernel's number. */
  hit: number;
  segment: ListSegment<T>;
  slot: number;
  rank: number;
  index: number;
}

const PICKS_PER_PAUSE = 4096;

/** Of two picks of one item the better stays, and of equals the earlier. */
export function* merge<T>(earlier: Pick<T>[], later: Pick<T>[], limit: number): Work<Pick<T>[]> {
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

/** `learnt` is a cutoff that the hits lower as they are found. With `traced`, no pick may be dropped before its hit is made. */
export function* findBest<T>(
  search: Search<T>,
  runs: ListSegment<T>[][],
  limit: number,
  traced = false,
  learnt?: Cutoff,
): Work<Pick<T>[]> {
  const { kernel, query, roles } = search;
  let picks: Pick<T>[] = [];
  let typed = picks;
  for (const pass of search.passes) {
    for (let run = 0; run < runs.length; run++) {
      const segments = runs[run];
      const lowest = worstRankOf(search, pass, learnt);
      const ceiling = toCeiling(pass, picks.length < limit ? lowest : Math.min(lowest, picks[limit - 1].rank));
      if (ceiling < 0 || segments.length === 0) continue;
      // With one reading and no grades, an earlier pass's hits all rank better.
      const wanted =
        pass.band > 0 && run === 0 && query.readings.length === 1 && !query.hidesJunk ? limit - picks.length : limit;
      const job = toJob(query, pass, roles, wanted, ceiling, search.indexed && run === 0);
      job.traced = traced && runs.length + query.readings.length === 2;
      if (learnt && pass.worstGrade >= LOOSE) job.spread = FAR_WORSE;
      const { hits, traces } = search.later
        ? yield* kernel.searchLater(segments, job, search.signal)
        : kernel.search(segments, job);
      const source = { pass, job, segments, run, traces, reader: undefined };
      const found: Pick<T>[] = [];
      for (let at = 0; at < hits.length; at++) {
        const hit = hits[at];
        const segment = segments[segmentOf(hit)];
        const slot = slotOf(hit);
        found.push({ source, hit, segment, slot, rank: toRank(pass, costOf(hit)), index: indexAt(segment, slot) });
        if (found.length % PICKS_PER_PAUSE === 0) yield;
      }
      if (found.length === 0) continue;
      picks = picks.length > 0 ? yield* merge(picks, found, limit) : found;
      if (learnt) noteHit(learnt, pass.worstGrade, found[0].rank);
      if (pass.worstGrade < LOOSE) typed = picks;
    }
  }
  if (!learnt || picks === typed) return picks;
  // A pick that a later one now hides may have pushed out one that stands as typed.
  const kept = picks.filter(({ source, rank }) => rank <= worstKept(learnt, source.pass.worstGrade));
  return kept.length < picks.length ? yield* merge(kept, typed, limit) : picks;
}
