/** The first number from 0 up to `last` that `isBefore` turns down, or else `last`. */
export function bisect(last: number, isBefore: (at: number) => boolean): number {
  let low = 0;
  for (let high = last; low < high; ) {
    const middle = (low + high) >> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
