// The hits in order of rank, of which a search takes as many as it needs.
//
// Candidates are dealt into piles by their bounds, best first. Scoring one can only move it to its own pile or a later
// one. So once a pile's candidates have been scored, all that belongs in it is there.
import type { Work } from '../../../calls/slices.js';
import { JUNK, RANKS, toScore, worstKept } from '../score.js';
import { Bounds, type Moment } from './bounds.js';
import type { Scorer } from './scorer.js';
import type { Search } from './search.js';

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
const WORK_PER_PAUSE = 2000;
const DEALT_PER_PAUSE = 20_000;
const NONE = -1;

/** Each pile is a chain through `next`, of places in the list of candidates. */
interface Piles {
  tops: Int32Array;
  next: Int32Array;
}

function deal(
  { tops, next }: Piles,
  bounds: Bounds,
  from: number,
  to: number,
  needsAll: boolean,
  hidesJunk: boolean,
): void {
  for (let at = from; at < to; at++) {
    const slot = bounds.candidates[at];
    if ((needsAll && !bounds.mayHaveAll(slot)) || (hidesJunk && bounds.standingOf(slot) === JUNK)) continue;
    const pile = Math.min(PILES - 1, Math.max(0, (bounds.rankOf(slot) / RANKS_PER_PILE) | 0));
    next[at] = tops[pile];
    tops[pile] = at;
  }
}

/** Visits the hits that `where` and `minScore` allow, while `visit` returns true. */
export function* visitBest(
  search: Search,
  scorer: Scorer,
  moment: Moment,
  visit: (hit: Ranked) => boolean,
): Work<void> {
  const { store, query } = search;
  const { minScore, where, terms } = search.request.settings;
  const hidesJunk = minScore === 'auto';
  yield* search.lookUp();
  yield* search.shelf.prepare(query.spans.length);
  const bounds = new Bounds(search, moment);
  yield* query.literal ? bounds.takeAll() : bounds.tally(search.shelf.postings);
  const { candidates } = bounds;
  const piles = { tops: new Int32Array(PILES).fill(NONE), next: new Int32Array(candidates.length) };
  for (let from = 0; from < candidates.length; from += DEALT_PER_PAUSE, yield)
    deal(piles, bounds, from, Math.min(candidates.length, from + DEALT_PER_PAUSE), terms !== 'some', hidesJunk);
  const scored: (Ranked[] | undefined)[] = new Array(PILES);
  // Until the best hit is known, this hides only junk.
  let bestRank = RANKS - 1;
  let work = 0;
  const isHidden = (rank: number, standing: number): boolean =>
    hidesJunk ? rank > worstKept(bestRank, standing) : toScore(rank) < minScore;
  for (let pile = 0, wantsMore = true; pile < PILES && wantsMore; pile++) {
    for (let at = piles.tops[pile]; at !== NONE; at = piles.next[at]) {
      const slot = candidates[at];
      if (isHidden(pile * RANKS_PER_PILE, bounds.standingOf(slot))) continue;
      if (scorer.read(slot)) {
        const rank = scorer.rank();
        const own = Math.min(PILES - 1, (rank / RANKS_PER_PILE) | 0);
        if (own < pile) throw new Error(`BOUND ${own} ${pile} ${JSON.stringify(store.entries[slot])} ${query.text}`);
        scored[own] ??= [];
        scored[own].push({
          slot,
          index: store.indexes[slot],
          rank,
          standing: scorer.standing,
          lacking: scorer.lacking,
        });
      }
      work += scorer.effort;
      if (work < WORK_PER_PAUSE) continue;
      work = 0;
      yield;
    }
    const hits = scored[pile];
    if (!hits) continue;
    hits.sort((a, b) => a.rank - b.rank || a.index - b.index);
    for (let at = 0; at < hits.length && wantsMore; at++) {
      const hit = hits[at];
      if (isHidden(hit.rank, hit.standing) || (where && !where(store.items[hit.slot] as never))) continue;
      bestRank = Math.min(bestRank, hit.rank);
      wantsMore = visit(hit);
      if (at % WORK_PER_PAUSE === WORK_PER_PAUSE - 1) yield;
    }
  }
  bounds.release();
}
