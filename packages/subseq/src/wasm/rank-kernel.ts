// Fits the module to the core's interface for ranking. A search may take several calls, each on some of the items.
import {
  Best,
  encodeJob,
  type Job,
  type LiveSegment,
  type Ranking,
  type RankKernel,
  runToEnd,
  SEGMENT_ITEMS,
  SEGMENT_WORDS,
  segmentOf,
  type Work,
  weighJob,
} from '@subseq/core/internal';
import { decodeRanking } from '../kernel/answers.js';
import type { Heap, Segment } from './heap.js';
import type { Instance } from './instance.js';

/** Between two chances to pause, about so many cells of text are aligned with a cell of the query. */
const SLICE_WORK = 800_000;
/** What an item costs whatever its length, in the same unit. */
const WORK_PER_HIT = 200;
const UNLIMITED = Number.MAX_SAFE_INTEGER;
const NONE: number[] = [];

type Call<T> = (instance: Instance, arrays: number, cells: number) => T;

/** The segment, in which all but the items from `from` up to `to` count as removed. */
function cutSegment({ data, removed }: LiveSegment<Segment>, from: number, to: number): LiveSegment<Segment> {
  const others = (removed?.slice() ?? new Int32Array(2 * ((data.items + 63) >> 6)))
    .fill(-1, 0, from >> 5)
    .fill(-1, (to >> 5) + 1);
  others[from >> 5] |= ~(-1 << from);
  others[to >> 5] |= -1 << to;
  return { data, removed: others };
}

function searchPosted(instance: Instance, arrays: number, ceiling: number, cells = UNLIMITED): Ranking {
  return decodeRanking(instance.readAnswer(instance.exports.search(arrays, ceiling, false, cells)));
}

export function createRankKernel(heap: Heap): RankKernel<Segment> {
  /** Posts the arrays and as many of the segments as fit, and says how many those are. */
  function post(
    instance: Instance,
    arrays: (Int32Array | Float64Array | number[])[],
    segments: LiveSegment<Segment>[],
  ): [number, number] {
    const addresses = heap.admit(
      instance,
      segments.map((live) => live.data),
    );
    arrays.push(addresses);
    for (let at = 0; at < addresses.length; at++) arrays.push(segments[at].removed ?? NONE);
    return [instance.post(arrays), addresses.length];
  }

  /**
   * Runs the job on a few items at a time. How many follows the work that the last ones took, and a slice that takes too
   * much is given up and tried again smaller.
   */
  function* visitInSlices<T>(
    segments: LiveSegment<Segment>[],
    job: Job,
    call: Call<T>,
    take: (found: T, first: number) => void,
  ): Work<void> {
    heap.expect(segments.reduce((size, { data }) => size + data.block.size, 0));
    const most = Math.ceil(SLICE_WORK / weighJob(job));
    const largest = job.limit > SLICE_WORK / WORK_PER_HIT ? SLICE_WORK / WORK_PER_HIT : SEGMENT_ITEMS;
    let step = largest;
    for (const [first, live] of segments.entries()) {
      for (let from = 0; from < live.data.items; yield) {
        const to = Math.min(from + step, live.data.items);
        const cells = to - from > 1 ? most : UNLIMITED;
        const [found, left] = heap.use((instance) => {
          const [arrays] = post(instance, [encodeJob(job)], [cutSegment(live, from, to)]);
          return [call(instance, arrays, cells), instance.exports.cellsLeft()] as const;
        });
        const growth = left < 0 ? 0.25 : Math.min(2, (0.7 * most) / (cells - left + 1));
        step = Math.min(largest, Math.ceil(growth * (growth < 1 ? to - from : step)));
        if (left < 0) continue;
        take(found, first);
        from = to;
      }
    }
  }

  /** Gives `take` what the job finds in each part of the segments, with the number of its first segment. */
  function* visit<T>(
    segments: LiveSegment<Segment>[],
    job: Job,
    pausing: boolean,
    call: Call<T>,
    take: (found: T, first: number) => void,
  ): Work<void> {
    if (pausing) return yield* visitInSlices(segments, job, call, take);
    for (let done = 0; done < segments.length; ) {
      const [found, count] = heap.use((instance) => {
        const [arrays, posted] = post(instance, [encodeJob(job)], segments.slice(done));
        return [call(instance, arrays, UNLIMITED), posted] as const;
      });
      take(found, done);
      done += count;
    }
  }

  function* select(segments: LiveSegment<Segment>[], job: Job, pausing: boolean): Work<Int32Array> {
    const all = new Int32Array(segments.length * SEGMENT_WORDS);
    const call: Call<Int32Array> = (instance, arrays, cells) =>
      instance.readAnswer(instance.exports.search(arrays, job.maxCost, true, cells));
    yield* visit(segments, job, pausing, call, (bits, first) => {
      for (let at = 0; at < bits.length; at++) all[first * SEGMENT_WORDS + at] |= bits[at];
    });
    return all;
  }

  function* searchInParts(segments: LiveSegment<Segment>[], job: Job, pausing: boolean): Work<Ranking> {
    const best = new Best(job.limit, job.maxCost);
    const call: Call<Float64Array> = (instance, arrays, cells) =>
      searchPosted(instance, arrays, best.ceiling, cells).hits;
    yield* visit(segments, { ...job, traced: false }, pausing, call, (hits, first) => {
      for (let at = 0; at < hits.length; at++) best.offer(hits[at] + first * SEGMENT_ITEMS);
    });
    return { hits: yield* best.drain(), traces: NONE };
  }

  /** Gives nothing unless all of the segments fit at once. */
  function searchAtOnce(segments: LiveSegment<Segment>[], job: Job): Ranking | undefined {
    return heap.use((instance) => {
      const [arrays, posted] = post(instance, [encodeJob(job)], segments);
      return posted < segments.length ? undefined : searchPosted(instance, arrays, job.maxCost);
    });
  }

  function trace(segments: LiveSegment<Segment>[], job: Job, hits: Float64Array): ArrayLike<number> {
    const traces = heap.use((instance) => {
      const [arrays, posted] = post(instance, [encodeJob(job), hits], segments);
      return posted < segments.length ? undefined : instance.readAnswer(instance.exports.trace(arrays));
    });
    const traceAlone = (hit: number): number[] =>
      Array.from(trace([segments[segmentOf(hit)]], job, Float64Array.of(hit - segmentOf(hit) * SEGMENT_ITEMS)));
    return traces ?? Array.from(hits).flatMap(traceAlone);
  }

  return {
    createSegments(packs, _items, indexed) {
      let batch = 0;
      return Array.from(packs, (pack) => {
        const segment = heap.create(pack, indexed, batch);
        batch += segment.block.size;
        return segment;
      });
    },
    select: (segments, job) => runToEnd(select(segments, job, false)),
    search: (segments, job) => searchAtOnce(segments, job) ?? runToEnd(searchInParts(segments, job, false)),
    trace,
    selectLater: (segments, job) => select(segments, job, true),
    searchLater: (segments, job) => searchInParts(segments, job, true),
  };
}
