import type { Ranking } from '@subseq/core/internal';

const POOL_SIZE = 8192;
let pool = new Int32Array(0);
let used = 0;

/** Room for a kernel's answer. Short ones share a buffer, since one for each would take a tenth of a short search. */
export function reserveAnswer(size: number): Int32Array {
  if (size > POOL_SIZE / 4) return new Int32Array(size);
  if (used + size > pool.length) [pool, used] = [new Int32Array(POOL_SIZE), 0];
  const start = used;
  // The next one's doubles must be aligned.
  used += (size + 1) & ~1;
  return pool.subarray(start, start + size);
}

/**
 * The kernel answers in one array, since each costs a microsecond or more. It holds the count of hits, a number
 * that only aligns what follows, the hits as doubles, and the traces.
 */
export function decodeRanking(numbers: Int32Array): Ranking {
  const count = numbers[0];
  return {
    hits: new Float64Array(numbers.buffer, numbers.byteOffset + 8, count),
    traces: numbers.subarray(2 + 2 * count),
  };
}
