// Fits the module to the core's interface for ranking. A search may take several calls, each on some of the items.
import {
  Best,
  type Job,
  type LiveSegment,
  PACK_STRIDE,
  type Ranking,
  type RankKernel,
  runToEnd,
  SEGMENT_ITEMS,
  SEGMENT_WORDS,
  segmentOf,
  type Work,
} from '@subseq/core/internal';
import { decodeRanking } from '../kernel/answers.js';
import { encodeJob } from '../kernel/encode-job.js';
import type { Heap, Segment } from './heap.js';
import type { Instance } from './instance.js';

/** Between two chances to pause, about so many bytes of a segment are searched, or this many items aligned. */
const SLICE_BYTES = 1 << 20;
const SLICE_HITS = 4096;
const NONE: number[] = [];

/** Some segments in a row, the first of which has the number `first`. */
interface Slice {
  first: number;
  segments: LiveSegment<Segment>[];
}

/** A large segment becomes several, in each of which the items of the others count as removed. */
function* cutSegments(segments: LiveSegment<Segment>[], job: Job): Generator<Slice> {
  for (const [first, { data: segment, removed }] of segments.entries()) {
    const words = 2 * ((segment.items + 63) >> 6);
    const parts = Math.max(segment.block.size / SLICE_BYTES, Math.min(job.limit, segment.items) / SLICE_HITS);
    for (let from = 0, step = Math.ceil(words / Math.ceil(parts)); from < words; from += step) {
      const others = (removed?.slice() ?? new Int32Array(words)).fill(-1, 0, from).fill(-1, from + step);
      yield { first, segments: [{ data: segment, removed: others }] };
    }
  }
}

function searchPosted(instance: Instance, arrays: number, ceiling: number): Ranking {
  return decodeRanking(instance.readAnswer(instance.exports.search(arrays, ceiling, false)));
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

  /** Runs the job on each slice in turn, and gives `take` what was found, with the number of its first segment. */
  function* visit<T extends Int32Array | Float64Array>(
    segments: LiveSegment<Segment>[],
    job: Job,
    pausing: boolean,
    call: (instance: Instance, arrays: number) => T,
    take: (found: T, first: number) => void,
  ): Work<void> {
    if (pausing) heap.expect(segments.reduce((size, { data }) => size + data.block.size, 0));
    for (const slice of pausing ? cutSegments(segments, job) : [{ first: 0, segments }]) {
      for (let done = 0; done < slice.segments.length; yield) {
        const [found, count] = heap.use((instance) => {
          const [arrays, posted] = post(instance, [encodeJob(job)], slice.segments.slice(done));
          return [call(instance, arrays), posted] as const;
        });
        take(found, slice.first + done);
        done += count;
      }
    }
  }

  function* select(segments: LiveSegment<Segment>[], job: Job, pausing: boolean): Work<Int32Array> {
    const all = new Int32Array(segments.length * SEGMENT_WORDS);
    const call = (instance: Instance, arrays: number): Int32Array =>
      instance.readAnswer(instance.exports.search(arrays, job.maxCost, true));
    yield* visit(segments, job, pausing, call, (bits, first) => {
      for (let at = 0; at < bits.length; at++) all[first * SEGMENT_WORDS + at] |= bits[at];
    });
    return all;
  }

  function* searchInParts(segments: LiveSegment<Segment>[], job: Job, pausing: boolean): Work<Ranking> {
    const best = new Best(job.limit, job.maxCost, job.spread);
    const call = (instance: Instance, arrays: number): Float64Array =>
      searchPosted(instance, arrays, best.ceiling).hits;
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
        const items = pack.firstTexts.length > 0 ? pack.firstTexts.length - 1 : pack.texts.length / PACK_STRIDE;
        const segment = heap.create(pack, items, indexed, batch);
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
