import type { Ranking } from '@subseq/core/internal';

/** The kernel answers in one array, since each costs a microsecond: a count, a gap, the hits as doubles, the traces. */
export function decodeRanking(numbers: Int32Array): Ranking {
  const count = numbers[0];
  return { hits: new Float64Array(numbers.buffer, 8, count), traces: numbers.subarray(2 + 2 * count) };
}
