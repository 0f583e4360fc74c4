// From the kernel's costs to scores. Where typos are counted, each number of them has a band of scores of its own, so
// fewer always score higher. Where they are priced, all hits are in the first band.
import { bisect } from '../../../arrays/bisect.js';
import { MAX_COST } from '../../../kernel/contract/job.js';
import type { Query } from '../query/query.js';

const BAND_EDGES = [1, 0.2, 0.1, 0];

/** An empty query says nothing about any item. It is not the whole text, but no likely `minScore` should hide the list. */
export const EMPTY_QUERY_SCORE = 0.99;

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

/** The highest cost that scores at least `minScore`, or -1. */
export function toMaxCost(query: Query, typos: number, minScore: number): number {
  return minScore > 0 ? bisect(MAX_COST + 1, (cost) => toScore(query, typos, cost) >= minScore) - 1 : MAX_COST;
}
