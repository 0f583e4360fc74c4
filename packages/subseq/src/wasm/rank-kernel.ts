// Fits the module to the core's interface for ranking. A search may take several calls, each on some of the items.
import {
  Best,
  type Job,
  PACK_STRIDE,
  type Ranking,
  type RankKernel,
  runToEnd,
  SEGMENT_ITEMS,
  SEGMENT_WORDS,
  type Shelf,
  shelfOf,
  type Work,
} from '@subseq/core/internal';
import { decodeRanking } from '../decode-ranking.js';
import { encodeJob } from '../encode-job.js';
import type { Door } from './door.js';
import type { Heap, Segment } from './heap.js';

/** Between two chances to pause, about so many bytes of a segment are searched, or this many items aligned. */
const SLICE_BYTES = 1 << 20;
const SLICE_HITS = 4096;
const NONE: number[] = [];

/** Some shelves in a row, the first of which has the number `first`. */
interface Slice {
  first: number;
  shelves: Shelf<Segment>[];
}

/** A large shelf becomes several, in each of which the items of the others count as removed. */
function* cutShelves(shelves: Shelf<Segment>[], job: Job): Generator<Slice> {
  for (const [first, { segment, removed }] of shelves.entries()) {
    const words = 2 * ((segment.items + 63) >> 6);
    const parts = Math.max(segment.block.size / SLICE_BYTES, Math.min(job.limit, segment.items) / SLICE_HITS);
    for (let from = 0, step = Math.ceil(words / Math.ceil(parts)); from < words; from += step) {
      const others = (removed?.slice() ?? new Int32Array(words)).fill(-1, 0, from).fill(-1, from + step);
      yield { first, shelves: [{ segment, removed: others }] };
    }
  }
}

function searchPosted(door: Door, arrays: number, ceiling: number): Ranking {
  return decodeRanking(door.read(door.exports.search(arrays, ceiling, false), Int32Array));
}

export function createRankKernel(heap: Heap): RankKernel<Segment> {
  /** Posts the arrays and as many of the shelves as fit, and says how many those are. */
  function post(
    door: Door,
    arrays: (Int32Array | Float64Array | number[])[],
    shelves: Shelf<Segment>[],
  ): [number, number] {
    const addresses = heap.admit(
      door,
      shelves.map((shelf) => shelf.segment),
    );
    arrays.push(addresses);
    for (let at = 0; at < addresses.length; at++) arrays.push(shelves[at].removed ?? NONE);
    return [door.post(arrays), addresses.length];
  }

  /** Runs the job on each slice in turn, and gives `take` what was found, with the number of its first shelf. */
  function* visit<T extends Int32Array | Float64Array>(
    shelves: Shelf<Segment>[],
    job: Job,
    pausing: boolean,
    call: (door: Door, arrays: number) => T,
    take: (found: T, first: number) => void,
  ): Work<void> {
    if (pausing) heap.expect(shelves.reduce((size, { segment }) => size + segment.block.size, 0));
    for (const slice of pausing ? cutShelves(shelves, job) : [{ first: 0, shelves }]) {
      for (let done = 0; done < slice.shelves.length; yield) {
        const [found, count] = heap.use((door) => {
          const [arrays, posted] = post(door, [encodeJob(job)], slice.shelves.slice(done));
          return [call(door, arrays), posted] as const;
        });
        take(found, slice.first + done);
        done += count;
      }
    }
  }

  function* select(shelves: Shelf<Segment>[], job: Job, pausing: boolean): Work<Int32Array> {
    const all = new Int32Array(shelves.length * SEGMENT_WORDS);
    const call = (door: Door, arrays: number): Int32Array =>
      door.read(door.exports.search(arrays, job.maxCost, true), Int32Array);
    yield* visit(shelves, job, pausing, call, (bits, first) => {
      for (let at = 0; at < bits.length; at++) all[first * SEGMENT_WORDS + at] |= bits[at];
    });
    return all;
  }

  function* searchInParts(shelves: Shelf<Segment>[], job: Job, pausing: boolean): Work<Ranking> {
    const best = new Best(job.limit, job.maxCost);
    const call = (door: Door, arrays: number): Float64Array => searchPosted(door, arrays, best.ceiling).hits;
    yield* visit(shelves, { ...job, traced: false }, pausing, call, (hits, first) => {
      for (let at = 0; at < hits.length; at++) best.offer(hits[at] + first * SEGMENT_ITEMS);
    });
    return { hits: yield* best.drain(), traces: NONE };
  }

  /** Gives nothing unless all of the shelves fit at once. */
  function searchAtOnce(shelves: Shelf<Segment>[], job: Job): Ranking | undefined {
    return heap.use((door) => {
      const [arrays, posted] = post(door, [encodeJob(job)], shelves);
      return posted < shelves.length ? undefined : searchPosted(door, arrays, job.maxCost);
    });
  }

  function trace(shelves: Shelf<Segment>[], job: Job, hits: Float64Array): ArrayLike<number> {
    const traces = heap.use((door) => {
      const [arrays, posted] = post(door, [encodeJob(job), hits], shelves);
      return posted < shelves.length ? undefined : door.read(door.exports.trace(arrays), Int32Array);
    });
    const traceAlone = (hit: number): number[] =>
      Array.from(trace([shelves[shelfOf(hit)]], job, Float64Array.of(hit - shelfOf(hit) * SEGMENT_ITEMS)));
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
    select: (shelves, job) => runToEnd(select(shelves, job, false)),
    search: (shelves, job) => searchAtOnce(shelves, job) ?? runToEnd(searchInParts(shelves, job, false)),
    trace,
    selectLater: (shelves, job) => select(shelves, job, true),
    searchLater: (shelves, job) => searchInParts(shelves, job, true),
  };
}
