// Best-first search. Candidates are visited in rounds of rising bounds, until no bound can beat the last of the best.
//
// A bound is dear without vectors, so the likely candidates go first: those that may match without landing inside a word.
// The others must cost a good deal more, so most searches never have to bound them.
//
// The C++ twin bounds all items at once instead, and shares its rounds among threads.
import { runToEnd } from '../../../calls/slices.js';
import {
  costOf,
  type Job,
  type LiveSegment,
  MAX_COST,
  PLACES,
  type Ranking,
  type RankKernel,
  SEGMENT_ITEMS,
  SEGMENT_WORDS,
  segmentOf,
  slotOf,
} from '../../contract/job.js';
import { STEP } from '../../contract/weights.js';
import { scorer } from '../align/score.js';
import { createSegment, type Segment } from '../index/segment.js';
import { boundCandidates, MAX_BOUND, takeLikely, UNLIKELY } from '../prune/bound.js';
import { checkOrder, findCandidates, type ItemSet, listItems } from '../prune/candidates.js';
import { Best } from './best.js';

interface Candidates {
  segment: Segment;
  firstPlace: number;
  items: Uint16Array;
  bounds: Uint8Array;
}

type Sink = Pick<Best, 'ceiling' | 'offer'>;

/** About how many cells are read between two chances to pause. */
const CELLS_PER_PAUSE = 40_000;

/** Scores the candidates from `from` whose bounds are in `low` to `high`, for a while. Returns where to go on. */
function visit(
  candidates: Candidates,
  from: number,
  low: number,
  high: number,
  job: Job,
  best: Sink,
  scoring: boolean,
): number {
  const { segment, firstPlace, items, bounds } = candidates;
  scorer.start(job);
  let at = from;
  for (let work = 0; at < items.length && work < CELLS_PER_PAUSE; at++) {
    // A bound below `low` wraps round, so one comparison tests both ends of the range.
    if (((bounds[at] - low) & 255) > high - low || bounds[at] * STEP > best.ceiling) continue;
    work += scorer.load(segment, items[at]) * (1 + (job.wholeDetails.length >> 3));
    if (!scorer.matches()) continue;
    const cost = scoring ? scorer.cost(best.ceiling) : 0;
    if (cost <= best.ceiling) best.offer(cost * PLACES + firstPlace + items[at]);
  }
  scorer.release();
  return at;
}

function gather(segment: Segment, place: number, items: Uint16Array, job: Job): Candidates {
  const bounds =
    segment.index && job.edges.length > 0 ? boundCandidates(segment.index, job, items) : new Uint8Array(items.length);
  return { segment, firstPlace: place * SEGMENT_ITEMS, items, bounds };
}

const histogram = /* @__PURE__ */ new Int32Array(MAX_BOUND + 1);

/** The highest bound of each round. Each round takes in a few times as many candidates as the last. */
function chooseRounds(all: Candidates[], limit: number): number[] {
  if (all.reduce((sum, { items }) => sum + items.length, 0) <= 2 * limit) return [MAX_BOUND];
  histogram.fill(0);
  for (const { bounds } of all) for (let at = 0; at < bounds.length; at++) histogram[bounds[at]]++;
  const tops: number[] = [];
  for (let bound = 0, taken = 0, quota = limit; bound < MAX_BOUND; bound++) {
    taken += histogram[bound];
    if (taken < quota) continue;
    tops.push(bound);
    quota = 3 * taken;
  }
  tops.push(MAX_BOUND);
  return tops;
}

function* visitAll(all: Candidates[], job: Job, best: Sink, scoring: boolean): Generator<undefined, void> {
  let low = 0;
  for (const high of chooseRounds(all, job.limit)) {
    if (low * STEP > best.ceiling) return;
    for (const candidates of all) {
      for (let at = 0; at < candidates.items.length; yield) at = visit(candidates, at, low, high, job, best, scoring);
    }
    low = high + 1;
  }
}

/** Offers `best` every match that its ceiling lets in. Unless it is `scoring`, each costs nothing. */
function* offerMatches(
  segments: LiveSegment<Segment>[],
  job: Job,
  best: Sink,
  scoring: boolean,
): Generator<undefined, void> {
  const likely: Candidates[] = [];
  const others: Candidates[] = [];
  const leftOver: ItemSet[] = [];
  for (let place = 0; place < segments.length; place++) {
    const { data: segment } = segments[place];
    const set = findCandidates(segments[place], job);
    leftOver.push(set);
    if (segment.index && job.edges.length > 0 && set.places.length > 0) {
      likely.push(gather(segment, place, listItems(takeLikely(segment.index, job, set)), job));
    }
    yield;
  }
  yield* visitAll(likely, job, best, scoring);
  for (let place = 0; place < segments.length; place++) {
    const { data: segment } = segments[place];
    const index = job.edges.length > 0 ? segment.index : undefined;
    const room = ((best.ceiling / STEP) | 0) - UNLIKELY;
    if (leftOver[place].places.length > 0 && (!index || index.leastBaseCost <= room))
      others.push(
        gather(segment, place, listItems(checkOrder(segment.index, job, leftOver[place]), index?.baseCosts, room), job),
      );
    yield;
  }
  yield* visitAll(others, job, best, scoring);
}

function* search(segments: LiveSegment<Segment>[], job: Job): Generator<undefined, Ranking> {
  const best = new Best(job.limit, job.maxCost);
  yield* offerMatches(segments, job, best, true);
  return { hits: yield* best.drain(), traces: [] };
}

function* select(segments: LiveSegment<Segment>[], job: Job): Generator<undefined, Int32Array> {
  const bits = new Int32Array(segments.length * SEGMENT_WORDS);
  const sink: Sink = {
    ceiling: job.maxCost,
    offer(hit) {
      bits[segmentOf(hit) * SEGMENT_WORDS + (slotOf(hit) >> 5)] |= 1 << slotOf(hit);
    },
  };
  yield* offerMatches(segments, job, sink, job.maxCost < MAX_COST);
  return bits;
}

export function trace(segments: LiveSegment<Segment>[], job: Job, hits: Float64Array): number[] {
  const numbers: number[] = [];
  scorer.start(job);
  for (let at = 0; at < hits.length; at++) {
    scorer.load(segments[segmentOf(hits[at])].data, slotOf(hits[at]));
    if (scorer.matches()) scorer.trace(costOf(hits[at]), numbers);
    else numbers.push(0);
  }
  scorer.release();
  return numbers;
}

export const rankKernel: RankKernel<Segment> = {
  createSegments: (packs, _items, indexed) => Array.from(packs, (pack) => runToEnd(createSegment(pack, indexed))),
  createSegmentLater: createSegment,
  select: (segments, job) => runToEnd(select(segments, job)),
  search: (segments, job) => runToEnd(search(segments, job)),
  trace,
  selectLater: select,
  searchLater: search,
};
