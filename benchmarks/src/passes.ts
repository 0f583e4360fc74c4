// Timing a run of queries. It uses nothing of Node, so it serves in a browser too.

/** Quick contenders repeat their run for this long, so that a moment's noise does not decide a figure. */
const LEAST_MILLISECONDS = 1000;

/** The mean time of each query. `onAnswer` gets the answers of the first pass. */
export function timeEach<T>(search: (query: string) => T, queries: string[], onAnswer?: (answer: T) => void): number[] {
  const totals = queries.map(() => 0);
  let passes = 0;
  for (
    const started = performance.now();
    queries.length > 0 && performance.now() - started < LEAST_MILLISECONDS;
    passes++
  ) {
    queries.forEach((query, at) => {
      const before = performance.now();
      const answer = search(query);
      totals[at] += performance.now() - before;
      if (passes === 0) onAnswer?.(answer);
    });
  }
  return totals.map((total) => total / passes);
}

export function mean(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}
