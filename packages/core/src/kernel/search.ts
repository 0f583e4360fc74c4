// Best-first search. Candidates are visited in rounds of rising bounds, until no bound can beat the last of the best.
import { runInSlices, runToEnd } from '../slices.js';
import { Best } from './best.js';
import { boundCandidates, listCandidates, MAX_BOUND } from './bound.js';
import { type Job, PLACES, type RankKernel, SEGMENT_ITEMS, type Shelf } from './job.js';
import { scorer } from './score.js';
import { createSegment, type Segment } from './segment.js';
import { STEP } from './weights.js';

interface Candidates {
  segment: Segment;
  firstPlace: number;
  items: Uint16Array;
  bounds: Uint8Array;
}

/** About how many cells are read between two chances to pause. */
const CELLS_PER_PAUSE = 40_000;

/** Scores the candidates from `from` whose bounds are in `low` to `high`, for a while. Returns where to go on. */
function visit(candidates: Candidates, from: number, low: number, high: number, job: Job, best: Best): number {
  const { segment, firstPlace, items, bounds } = candidates;
  scorer.start(job);
  let at = from;
  for (let work = 0; at < items.length && work < CELLS_PER_PAUSE; at++) {
    const bound = bounds[at];
    if (bound > high || bound < low || bound * STEP > best.ceiling) continue;
    work += scorer.load(segment.pack, items[at], segment.names) * (1 + (job.wholeDetails.length >> 3));
    if (!scorer.matches()) continue;
    const cost = scorer.cost(best.ceiling);
    if (cost <= best.ceiling) best.offer(cost * PLACES + firstPlace + items[at]);
  }
  return at;
}

function tally(histogram: Int32Array, bounds: Uint8Array): void {
  for (let at = 0; at < bounds.length; at++) histogram[bounds[at]]++;
}

function* search(shelves: Shelf<Segment>[], job: Job): Generator<undefined, Float64Array> {
  const best = new Best(job.limit, job.maxCost);
  const histogram = new Int32Array(MAX_BOUND + 1);
  const all: Candidates[] = [];
  for (const [place, shelf] of shelves.entries()) {
    const { segment } = shelf;
    const items = listCandidates(shelf, job);
    if (items.length === 0) continue;
    const worthBounding = job.edges.length > 0 && job.limit < shelves.length * SEGMENT_ITEMS;
    const bounds =
      segment.index && worthBounding ? boundCandidates(segment.index, job, items) : new Uint8Array(items.length);
    tally(histogram, bounds);
    all.push({ segment, firstPlace: place * SEGMENT_ITEMS, items, bounds });
    yield;
  }
  try {
    for (let low = 0, quota = 2 * job.limit; low <= MAX_BOUND && low * STEP <= best.ceiling; quota *= 3) {
      let high = low;
      let taken = histogram[low];
      while (taken < quota && high < MAX_BOUND) taken += histogram[++high];
      for (const candidates of taken > 0 ? all : []) {
        for (let at = 0; at < candidates.items.length; yield) at = visit(candidates, at, low, high, job, best);
      }
      low = high + 1;
    }
  } finally {
    scorer.release();
  }
  return yield* best.drain();
}

function count(shelves: Shelf<Segment>[], job: Job): number {
  let total = 0;
  scorer.start(job);
  for (const shelf of shelves) {
    for (const item of listCandidates(shelf, job)) {
      scorer.load(shelf.segment.pack, item, shelf.segment.names);
      if (scorer.matches()) total++;
    }
  }
  scorer.release();
  return total;
}

export const rankKernel: RankKernel<Segment> = {
  createSegments: (packs, indexed) => packs.map((pack) => createSegment(pack, indexed)),
  count,
  search: (shelves, job) => runToEnd(search(shelves, job)),
  searchAsync: (shelves, job, signal) => runInSlices(search(shelves, job), signal),
};
