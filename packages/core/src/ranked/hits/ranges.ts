import { widenToGraphemes } from '../../unicode/graphemes.js';

export type Range = [start: number, end: number];

/** Makes whole graphemes of ranges that are in the order of their starts, and merges those that then meet. */
export function widen(text: string, ranges: Range[]): Range[] {
  const widened: Range[] = [];
  let last: Range | undefined;
  for (const range of ranges) {
    const floor = last ? last[1] : 0;
    if (range[1] <= floor) continue;
    const whole = widenToGraphemes(text, Math.max(range[0], floor), range[1], floor);
    if (last && whole[0] <= last[1]) last[1] = whole[1];
    else {
      last = whole;
      widened.push(last);
    }
  }
  return widened;
}

export function unite(text: string, some: Range[], others: Range[]): Range[] {
  return widen(
    text,
    some.concat(others).sort((a, b) => a[0] - b[0]),
  );
}
