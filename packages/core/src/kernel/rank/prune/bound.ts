// The least that each candidate can cost, by the index alone: its cheapest path through the graph of bound-graph.ts.
import { EDGE_STRIDE, ENTRY_NODE, EXIT_NODE, type Job, MAX_NODES } from '../../contract/job.js';
import { DROP_VOWEL, NOT_WHOLE, STEP } from '../../contract/weights.js';
import type { SegmentIndex } from '../index/segment.js';
import type { ItemSet } from './candidates.js';

/** Bounds stop here, which keeps them true: they can only be too low. */
export const MAX_BOUND = 254;

/** A weight of this many steps or more is steep. Only landing inside a word, or a typo, costs so much. */
const STEEP = (DROP_VOWEL / STEP) | 0;
/** The least that an item which `takeLikely` leaves behind costs, in steps, besides its base cost. */
export const UNLIKELY = STEEP + ((NOT_WHOLE / STEP) | 0);

/** Of the 32 items at `place`, those that may have the query as a whole text. */
function mayBeWhole({ words, planes }: SegmentIndex, { wholePlanes }: Job, place: number): number {
  let bits = -1;
  for (let at = 0; at < wholePlanes.length; at++) bits &= words[planes[wholePlanes[at]] + place];
  return bits;
}

/** So many candidates cross an edge at a time. It is also the number of words in a segment's plane. */
const LANES = 512;
/** By node, and then by candidate: the least cost of getting there, in steps. */
const lanes = /* @__PURE__ */ new Uint8Array(MAX_NODES * LANES);
const reached = /* @__PURE__ */ new Uint8Array(MAX_NODES);
/** An edge's weight, by three bits that say which of its planes hold the item. Without the first, it cannot cross. */
const weights = /* @__PURE__ */ new Int32Array(8).fill(255);

/** By node, and then by word of 32 candidates: which of them can get there. */
const laneWords = /* @__PURE__ */ new Int32Array(MAX_NODES * LANES);

/**
 * Moves out of `set` the items that can cross the graph without a steep weight. Without vectors, a bound costs too much to
 * compute for every candidate of a short query. This takes 32 items at a time, and mostly leaves none worth bounding.
 */
export function takeLikely(index: SegmentIndex, job: Job, set: ItemSet): ItemSet {
  const { words, planes } = index;
  const { places, bits } = set;
  const { edges } = job;
  reached.fill(0);
  reached[ENTRY_NODE] = reached[EXIT_NODE] = 1;
  for (let at = 0; at < places.length; at++) {
    laneWords[ENTRY_NODE * LANES + at] = bits[at];
    laneWords[EXIT_NODE * LANES + at] = bits[at] & mayBeWhole(index, job, places[at]);
  }
  for (let edge = 0; edge < edges.length; edge += EDGE_STRIDE) {
    const gate = planes[edges[edge + 2]];
    if (gate === 0 || !reached[edges[edge]]) continue;
    const from = edges[edge] * LANES;
    const to = edges[edge + 1] * LANES;
    const good = edges[edge + 3] < STEEP ? gate : planes[edges[edge + 4]];
    const best = planes[edges[edge + 6]];
    const earlier = -reached[edges[edge + 1]];
    let any = 0;
    for (let at = 0; at < places.length; at++) {
      const place = places[at];
      const crossing = laneWords[from + at] & words[gate + place] & (words[good + place] | words[best + place]);
      laneWords[to + at] = (laneWords[to + at] & earlier) | crossing;
      any |= crossing;
    }
    if (any !== 0) reached[edges[edge + 1]] = 1;
  }
  const likely = laneWords.slice(EXIT_NODE * LANES, EXIT_NODE * LANES + places.length);
  for (let at = 0; at < places.length; at++) bits[at] &= ~likely[at];
  return { places, bits: likely };
}

function crossEdge(
  index: SegmentIndex,
  edges: number[],
  edge: number,
  items: Uint16Array,
  first: number,
  count: number,
): void {
  const { words, planes } = index;
  const from = edges[edge] * LANES;
  const to = edges[edge + 1] * LANES;
  const gate = planes[edges[edge + 2]];
  const good = planes[edges[edge + 4]];
  const best = planes[edges[edge + 6]];
  if (gate === 0 || !reached[edges[edge]]) return;
  if (!reached[edges[edge + 1]]) lanes.fill(255, to, to + count);
  reached[edges[edge + 1]] = 1;
  weights[1] = edges[edge + 3];
  weights[3] = edges[edge + 5];
  weights[5] = weights[7] = edges[edge + 7];
  for (let lane = 0; lane < count; lane++) {
    const item = items[first + lane];
    const word = item >> 5;
    const membership =
      ((words[gate + word] >> item) & 1) |
      (((words[good + word] >> item) & 1) << 1) |
      (((words[best + word] >> item) & 1) << 2);
    const saving = lanes[from + lane] + weights[membership] - lanes[to + lane];
    // The smaller of the two, without a branch that would often be guessed wrong.
    lanes[to + lane] += saving & (saving >> 31);
  }
}

/** For each of `items`, a number of steps that its cost is not below. */
export function boundCandidates(index: SegmentIndex, job: Job, items: Uint16Array): Uint8Array {
  const { baseCosts } = index;
  const bounds = new Uint8Array(items.length);
  for (let first = 0; first < items.length; first += LANES) {
    const count = Math.min(LANES, items.length - first);
    reached.fill(0);
    reached[ENTRY_NODE] = reached[EXIT_NODE] = 1;
    for (let lane = 0; lane < count; lane++) lanes[ENTRY_NODE * LANES + lane] = baseCosts[items[first + lane]];
    lanes.fill(255, EXIT_NODE * LANES, EXIT_NODE * LANES + count);
    for (let edge = 0; edge < job.edges.length; edge += EDGE_STRIDE)
      crossEdge(index, job.edges, edge, items, first, count);
    for (let lane = 0; lane < count; lane++) {
      const item = items[first + lane];
      if ((mayBeWhole(index, job, item >> 5) >> item) & 1) continue;
      bounds[first + lane] = Math.min(MAX_BOUND, lanes[EXIT_NODE * LANES + lane] + ((NOT_WHOLE / STEP) | 0));
    }
  }
  return bounds;
}
