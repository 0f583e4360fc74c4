// Fits the addon to the core's kernel interface, and decides when a call into it, or a thread, is worth its cost.
import { availableParallelism } from 'node:os';
import {
  type ByteKernel,
  byteKernel,
  EDGE_STRIDE,
  type Job,
  PACK_STRIDE,
  type Pack,
  type RankKernel,
  type Shelf,
} from '@subseq/core/internal';
import type { Kernel, SearchArguments, SegmentHandle } from '@subseq/native';

/** Below this many bytes, TypeScript is done before a call into the addon would be. */
const SHORTEST_NATIVE = 96;

/** A thread takes tens of microseconds to start, which this many texts repay. */
const TEXTS_PER_THREAD = 50_000;
const MAX_THREADS = 8;

interface Segment {
  handle: SegmentHandle;
  texts: number;
}

function threadsFor(texts: number): number {
  const wanted = Math.min(MAX_THREADS, Math.floor(texts / TEXTS_PER_THREAD));
  return wanted < 2 ? 1 : Math.min(wanted, availableParallelism());
}

/** The addon's `decodeJob` reads this. */
export function encodeJob(job: Job): Int32Array {
  const numbers = [job.typos, Math.min(job.limit, 0x7fffffff), job.maxCost, job.groups.length];
  for (const group of job.groups) {
    numbers.push(group.length);
    for (const { flags, mask, allowance, shapes, details, borders } of group) {
      numbers.push(flags, mask, allowance, shapes.length);
      for (let cell = 0; cell < shapes.length; cell++) numbers.push(shapes[cell], details[cell], borders[cell]);
    }
  }
  for (const list of [job.wholeDetails, job.wholeMasks, job.required]) numbers.push(list.length, ...list);
  numbers.push(job.edges.length / EDGE_STRIDE);
  return new Int32Array(numbers.concat(job.edges));
}

export function adaptKernel(native: Kernel, chooseThreads = threadsFor): ByteKernel & RankKernel<Segment> {
  const textsIn = (pack: Pack): number => pack.texts.length / PACK_STRIDE;
  const toArguments = (shelves: Shelf<Segment>[], job: Job): SearchArguments => [
    shelves.map((shelf) => shelf.segment.handle),
    shelves.map((shelf) => shelf.removed),
    encodeJob(job),
    chooseThreads(shelves.reduce((sum, shelf) => sum + shelf.segment.texts, 0)),
  ];
  return {
    scan: native.scan,
    findRun: native.findRun,
    filterLines: native.filterLines,
    findLines: native.findLines,
    createSegments(packs, indexed) {
      const threads = chooseThreads(packs.reduce((sum, pack) => sum + textsIn(pack), 0));
      return native
        .createSegments(packs, indexed, threads)
        .map((handle, at) => ({ handle, texts: textsIn(packs[at]) }));
    },
    count: (shelves, job) => native.count(...toArguments(shelves, job)),
    search: (shelves, job) => native.search(...toArguments(shelves, job)),
    searchAsync: (shelves, job, signal) =>
      new Promise((resolve, reject) => {
        const ticket = native.startSearch(...toArguments(shelves, job), (error, hits) => {
          signal?.removeEventListener('abort', abort);
          if (error) reject(error);
          else resolve(hits);
        });
        const abort = (): void => {
          native.cancelSearch(ticket);
          reject(signal?.reason);
        };
        signal?.addEventListener('abort', abort, { once: true });
      }),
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
