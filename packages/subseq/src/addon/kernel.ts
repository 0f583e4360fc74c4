// Fits the addon to the core's kernel interface, and decides when a call into it, or a thread, is worth its cost.
import {
  type ByteKernel,
  byteKernel,
  encodeJob,
  type Job,
  type LiveSegment,
  PACK_STRIDE,
  type Pack,
  type RankKernel,
  type Signal,
  type Work,
} from '@subseq/core/internal';
import type { Kernel, SearchArguments, SegmentHandle } from '@subseq/native';
import { decodeRanking, reserveAnswer } from '../kernel/answers.js';
import { runInBackground, type Start } from './background.js';
import { countCores } from './cores.js';

/** Below this many bytes, TypeScript is done before a call into the addon would be. */
const SHORTEST_NATIVE = 128;

/** How many texts repay the start of a thread, which can take a tenth of a millisecond. */
const TEXTS_PER_THREAD = { building: 16_000, searching: 200_000, readingAll: 30_000 };
/** With a limit like this the index spares few of the items from being read, unless the job requires planes. */
const LARGE_LIMIT = 2000;
const MAX_THREADS = 8;

interface Segment {
  handle: SegmentHandle;
  texts: number;
}

let cores: number | undefined;

function threadsFor(texts: number, work: keyof typeof TEXTS_PER_THREAD): number {
  const wanted = Math.floor(texts / TEXTS_PER_THREAD[work]);
  if (wanted < 2) return 1;
  cores ??= countCores();
  return Math.min(MAX_THREADS, cores, wanted);
}

export function adaptKernel(native: Kernel, chooseThreads = threadsFor): ByteKernel & RankKernel<Segment> {
  function toArguments(segments: LiveSegment<Segment>[], job: Job): SearchArguments {
    const handles: SegmentHandle[] = [];
    const removals: Int32Array[] = [];
    let texts = 0;
    for (const { data: segment, removed } of segments) {
      if (removed) removals[handles.length] = removed;
      handles.push(segment.handle);
      texts += segment.texts;
    }
    return [
      handles,
      removals,
      encodeJob(job),
      chooseThreads(texts, job.limit < LARGE_LIMIT || job.requiredPlanes.length > 0 ? 'searching' : 'readingAll'),
      reserveAnswer,
    ];
  }
  function* runOffThread(
    segments: LiveSegment<Segment>[],
    job: Job,
    signal: Signal | undefined,
    selecting: boolean,
  ): Work<Int32Array> {
    const start: Start = (finish) => {
      const ticket = native.startSearch(...toArguments(segments, job), finish, selecting);
      return () => native.cancelSearch(ticket);
    };
    return (yield runInBackground(start, signal)) as Int32Array;
  }
  return {
    scan: native.scan,
    findRun: native.findRun,
    filterLines: native.filterLines,
    findLines: native.findLines,
    createSegments(packs, items, indexed) {
      const iterator = packs[Symbol.iterator]();
      const sizes: number[] = [];
      const nextPack = (): Pack | undefined => {
        const pack: Pack | undefined = iterator.next().value;
        if (pack) sizes.push(pack.texts.length / PACK_STRIDE);
        return pack;
      };
      const handles = native.createSegments(nextPack, indexed, indexed ? chooseThreads(items, 'building') : 1);
      return handles.map((handle, at) => ({ handle, texts: sizes[at] }));
    },
    select: (segments, job) => native.select(...toArguments(segments, job)),
    search: (segments, job) => decodeRanking(native.search(...toArguments(segments, job))),
    trace: (segments, job, hits) => native.trace(...toArguments(segments, job), hits),
    selectLater: (segments, job, signal) => runOffThread(segments, job, signal, true),
    *searchLater(segments, job, signal) {
      return decodeRanking(yield* runOffThread(segments, job, signal, false));
    },
  };
}

export function routeBySize<K extends ByteKernel>(kernel: K): K {
  const pick = (bytes: Uint8Array, from: number): ByteKernel =>
    bytes.length - from < SHORTEST_NATIVE ? byteKernel : kernel;
  const routed: Pick<ByteKernel, 'scan' | 'findRun'> = {
    scan: (needle, first, last, bytes, from, positions) =>
      pick(bytes, from).scan(needle, first, last, bytes, from, positions),
    findRun: (needle, bytes, from) => pick(bytes, from).findRun(needle, bytes, from),
  };
  return { ...kernel, ...routed };
}
