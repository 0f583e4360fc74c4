// From runs of cells to ranges of the text as it was given.
import { widenToGraphemes } from '../../unicode/graphemes.js';
import type { EntryField } from '../entries.js';
import { scratchPacker } from '../letters/list/packer.js';
import type { Scheme } from '../options.js';

export type Range = [start: number, end: number];

/** For each cell of a text that is not ASCII, where it starts and ends. It is valid until the next text is folded. */
export function findOrigins(text: string, field: EntryField | undefined, scheme: Scheme): Int32Array | undefined {
  const packer = scratchPacker(scheme);
  if (field) packer.addField(field);
  else packer.addText(text, 0);
  return packer.origins;
}

/** `ranges` are in the order of their starts. */
function widen(text: string, ranges: Range[]): Range[] {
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

/** `runs` from `from` up to `to` are the starts and ends of runs of cells. */
export function toRanges(
  text: string,
  origins: Int32Array | undefined,
  runs: ArrayLike<number>,
  from: number,
  to: number,
): Range[] {
  const ranges: Range[] = new Array((to - from) >> 1);
  let mayCut = origins !== undefined;
  for (let at = from, count = 0; at < to; at += 2) {
    const start = runs[at];
    const end = runs[at + 1];
    ranges[count++] = origins ? [origins[2 * start], origins[2 * end - 1]] : [start, end];
    // CRLF is the one grapheme of ASCII that is more than a character.
    mayCut ||= text.charCodeAt(start) === 10 || text.charCodeAt(end - 1) === 13;
  }
  return mayCut ? widen(text, ranges) : ranges;
}
