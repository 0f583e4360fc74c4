// Which items match, with no order: for counting, and for a test, such as `where`, that turns most of them down.

import { countAllBits } from '../../../arrays/bits.js';
import type { Work } from '../../../calls/slices.js';
import { type LiveSegment, SEGMENT_WORDS } from '../../../kernel/contract/job.js';
import { toJob } from '../jobs/job.js';
import { toCeiling } from '../jobs/passes.js';
import type { ListSegment } from '../list/segments.js';
import type { Finding } from './best.js';
import type { Plan, Search } from './search.js';

/** As the kernel's `select`, over all passes. `run` is as for `findBest`. */
export function* selectMatches(plan: Plan, segments: LiveSegment<unknown>[], run: number): Work<Int32Array> {
  const { kernel, query, roles } = plan;
  let all: Int32Array | undefined;
  for (const pass of plan.passes) {
    const ceiling = toCeiling(pass);
    if (ceiling < 0) continue;
    const job = toJob(query, pass, roles, Infinity, ceiling, plan.indexed && run === 0);
    const bits = plan.later ? yield* kernel.selectLater(segments, job, plan.signal) : kernel.select(segments, job);
    for (let at = 0; all && at < bits.length; at++) bits[at] |= all[at];
    all = bits;
  }
  return all ?? new Int32Array(segments.length * SEGMENT_WORDS);
}

export type ItemTest<T> = (segment: ListSegment<T>, slot: number) => boolean;

const TESTS_PER_PAUSE = 256;

export function toItemTest<T>(where: (item: T) => boolean): ItemTest<T> {
  return ({ items }, slot) => where(items[slot]);
}

/** Clears the bits of the segment's items that fail the test. */
function* filter<T>(bits: Int32Array, segment: ListSegment<T>, accepts: ItemTest<T>): Work<void> {
  for (let word = 0; word < bits.length; yield) word = filterSome(bits, word, segment, accepts);
}

/** Returns the word to go on from. */
function filterSome<T>(bits: Int32Array, from: number, segment: ListSegment<T>, accepts: ItemTest<T>): number {
  let word = from;
  for (let tests = 0; word < bits.length && tests < TESTS_PER_PAUSE; word++) {
    for (let left = bits[word]; left !== 0; left &= left - 1, tests++)
      if (!accepts(segment, word * 32 + 31 - Math.clz32(left & -left))) bits[word] ^= left & -left;
  }
  return word;
}

function bitsOfSegment(bits: Int32Array, segment: number): Int32Array {
  return bits.subarray(segment * SEGMENT_WORDS, (segment + 1) * SEGMENT_WORDS);
}

/** Returns whether any bit had been set. */
function invert(bits: Int32Array): boolean {
  let any = 0;
  for (let word = 0; word < bits.length; word++) {
    any |= bits[word];
    bits[word] = ~bits[word];
  }
  return any !== 0;
}

export function* countMatches<T>(search: Search<T>): Work<number> {
  const { where } = search.settings;
  let total = 0;
  for (const [run, segments] of search.snapshot.entries()) {
    const bits = yield* selectMatches(search, segments, run);
    if (where)
      for (const [at, segment] of segments.entries())
        yield* filter(bitsOfSegment(bits, at), segment, toItemTest(where));
    total += countAllBits(bits);
  }
  return total;
}

/** The snapshot with nothing left in it but the matches that pass the test, apart from those already `judged`. */
export function* keepAccepted<T>(
  search: Search<T>,
  accepts: ItemTest<T> | undefined,
  judged: Finding<ListSegment<T>>[],
): Work<ListSegment<T>[][]> {
  const runs: ListSegment<T>[][] = [];
  for (const [run, segments] of search.snapshot.entries()) {
    const bits = yield* selectMatches(search, segments, run);
    for (const { source, segment, slot } of judged) {
      if (source.run === run)
        bits[segments.findIndex(({ data }) => data === segment.data) * SEGMENT_WORDS + (slot >> 5)] &= ~(1 << slot);
    }
    runs.push([]);
    for (const [at, segment] of segments.entries()) {
      const removed = bitsOfSegment(bits, at);
      if (accepts) yield* filter(removed, segment, accepts);
      if (invert(removed)) runs[run].push({ ...segment, removed });
      yield;
    }
  }
  return runs;
}
