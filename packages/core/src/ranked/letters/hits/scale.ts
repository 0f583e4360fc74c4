// From the kernel's costs to scores. Where typos are counted, each number of them has a band of scores of its own, so
// fewer always score higher. Where they are priced, all hits are in the first band.
import { bisect } from '../../../arrays/bisect.js';
import { MAX_COST } from '../../../kernel/contract/job.js';
import type { Query } from '../query/query.js';

/** A rank is a band and a cost in one number. Lower is better. */
export const RANKS_PER_BAND = MAX_COST + 1;

/** Scores run from 1 down to 0.2 with no typo, from there to 0.1 with one, and below that with two. */
const BAND_EDGES = [1, 0.2, 0.1, 0];

/** The cost that lands in the middle of a band. A longer query has more to pay for. */
function middleCost(query: Query): number {
  return 600 + 600 * query.groups.length + 100 * query.size;
}

export function toScore(query: Query, typos: number, cost: number): number {
  const top = BAND_EDGES[typos];
  const bottom = BAND_EDGES[typos + 1];
  const ratio = cost / middleCost(query);
  return bottom + (top - bottom) / (1 + ratio * ratio);
}

export function scoreOfRank(query: Query, rank: number): number {
  return toScore(query, (rank / RANKS_PER_BAND) | 0, rank % RANKS_PER_BAND);
}

/** The worst rank in the band that scores at least `minScore`. It is below the band if there is none. */
export function toWorstRank(query: Query, band: number, minScore: number | 'auto'): number {
  const first = band * RANKS_PER_BAND;
  if (minScore === 'auto' || minScore === 0) return first + MAX_COST;
  return first + bisect(RANKS_PER_BAND, (cost) => toScore(query, band, cost) >= minScore) - 1;
}
