import type { Ranking } from '@subseq/core/internal';

/**
 * The kernel answers in one array, since each costs a microsecond or more. It holds the count of hits, the count of all
 * the answer's numbers, the hits as doubles, and the traces.
 */
export function decodeRanking(numbers: Int32Array): Ranking {
  const count = numbers[0];
  return {
    hits: new Float64Array(numbers.buffer, numbers.byteOffset + 8, count),
    traces: numbers.subarray(2 + 2 * count, numbers[1]),
  };
}
