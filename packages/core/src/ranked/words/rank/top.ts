// The hits in order of rank, of which a search takes as many as it needs.
//
// Candidates are dealt into piles by their bounds, best first. Scoring one can only move it to its own pile or a later
// one. So once a pile's candidates have been scored, all that belongs in it is there.
import type { Work } from '../../../calls/slices.js';
import type { Snapshot } from '../index/snapshot.js';
import { Bounds } from './bounds.js';
import { JUNK, standingOf, worstKept } from './cutoff.js';
import { meritOf, RANKS, toRank, toScore } from './formula.js';
import type { Scorer } from './scorer.js';

export interface Ranked {
  slot: number;
  index: number;
  rank: number;
  standing: number;
  lacking: number;
}

const PILES = 256;
const RANKS_PER_PILE = RANKS / PILES;
/** In fields' worth of reading. */
const WORK_PER_PAUSE = 1000;
const DEALT_PER_PAUSE = 10_000;
const NONE: never[] = [];

const pileOf = (rank: number): number => Math.min(PILES - 1, (rank / RANKS_PER_PILE) | 0);

export function addToPile<T>(piles: (T[] | undefined)[], rank: number, value: T): void {
  const pile = pileOf(rank);
  piles[pile] ??= [];
  piles[pile].push(value);
}

function deal(piles: number[][], bounds: Bounds, slots: number[], needsAll: boolean, hidesJunk: boolean): void {
  for (const slot of slots) {
    const best = bounds.bestCaseOf(slot);
    if (best.present < best.telling && (needsAll || (hidesJunk && standingOf(best) === JUNK))) continue;
    addToPile(piles, toRank(meritOf(best)), slot);
  }
}

/** Visits the hits that `where` and `minScore` allow, while `visit` returns true. */
export function* visitBest(scorer: Scorer, snapshot: Snapshot, visit: (hit: Ranked) => boolean): Work<void> {
  const { search } = scorer;
  const { store, index, lookup } = search;
  const { minScore, where, terms } = search.request.settings;
  const needsAll = terms !== 'some';
  const hidesJunk = minScore === 'auto';
  yield* lookup.update();
  yield* search.weigh(snapshot);
  yield* index.updatePostings(1);
  const bounds = new Bounds(search, snapshot);
  yield* bounds.walk(index.postings, !needsAll && !hidesJunk);
  const { candidates } = bounds;
  const piles: number[][] = new Array(PILES);
  for (let from = 0; from < candidates.length; from += DEALT_PER_PAUSE, yield)
    deal(piles, bounds, candidates.slice(from, from + DEALT_PER_PAUSE), needsAll, hidesJunk);

  const scored: (Ranked[] | undefined)[] = new Array(PILES);
  // Until the best hit is known, the cutoff hides only junk.
  let bestRank = RANKS - 1;
  const isHidden = (rank: number, standing: number): boolean =>
    minScore === 'auto' ? rank > worstKept(bestRank, standing) : toScore(rank) < minScore;
  for (let pile = 0, work = 0, wantsMore = true; pile < PILES && wantsMore; pile++) {
    for (const slot of piles[pile] ?? NONE) {
      const isSkipped = isHidden(pile * RANKS_PER_PILE, standingOf(bounds.bestCaseOf(slot)));
      if (!isSkipped && scorer.read(slot)) {
        const rank = scorer.rank(slot);
        addToPile(scored, Math.max(pile * RANKS_PER_PILE, rank), {
          slot,
          index: store.indexes[slot],
          rank,
          standing: standingOf(scorer.summary),
          lacking: scorer.lacking,
        });
      }
      work += isSkipped ? 1 : scorer.effort;
      if (work < WORK_PER_PAUSE) continue;
      work = 0;
      yield;
    }
    const hits = scored[pile]?.sort((a, b) => a.rank - b.rank || a.index - b.index) ?? NONE;
    for (let at = 0; at < hits.length && wantsMore; at++) {
      const hit = hits[at];
      if (at % WORK_PER_PAUSE === WORK_PER_PAUSE - 1) yield;
      if (isHidden(hit.rank, hit.standing) || (where && !where(store.items[hit.slot] as never))) continue;
      bestRank = Math.min(bestRank, hit.rank);
      wantsMore = visit(hit);
    }
  }
  bounds.release();
}
