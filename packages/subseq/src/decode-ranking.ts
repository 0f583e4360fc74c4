import type { Ranking } from '@subseq/core/internal';

/** The kernel answers in one array: the count of hits, the count of all its numbers, the hits as doubles, the traces. */
export function decodeRanking(numbers: Int32Array): Ranking {
  const count = numbers[0];
  return {
    hits: new Float64Array(numbers.buffer, numbers.byteOffset + 8, count),
    traces: numbers.subarray(2 + 2 * count, numbers[1]),
  };
}
