import { type KernelNeedle, VARIANTS } from './needle.js';
import { findChar } from './scan.js';

/** `findLines` gives these four numbers for each line. */
export const LINE_START = 0;
export const LINE_END = 1;
export const LINE_NUMBER = 2;
export const LINE_IS_ASCII = 3;
export const LINE_STRIDE = 4;

function holds(needle: KernelNeedle, bytes: Uint8Array, start: number, end: number): boolean {
  let at = start;
  for (let char = 0; char * VARIANTS < needle.length; char++) {
    at = findChar(needle, char, bytes, at, end) + 1;
    if (at === 0) return false;
  }
  return true;
}

function forEachLine(bytes: Uint8Array, separator: number, visit: (start: number, end: number) => void): void {
  for (let start = 0; start < bytes.length; ) {
    // Not `bytes.indexOf`: on a Buffer that goes wrong past 2 GiB.
    const found = Uint8Array.prototype.indexOf.call(bytes, separator, start);
    const end = found < 0 ? bytes.length : found;
    visit(start, end);
    start = end + 1;
  }
}

/** Fewer bytes are copied before a view of them would be made. */
const SHORTEST_FOR_VIEW = 48;

/** Copies out spans, given as start and end in turn, and ends each with the separator. */
export function joinLines(bytes: Uint8Array, spans: number[], separator: number): Uint8Array {
  let size = 0;
  for (let at = 0; at < spans.length; at += 2) size += spans[at + 1] - spans[at] + 1;
  const joined = new Uint8Array(size);
  for (let at = 0, written = 0; at < spans.length; at += 2) {
    const end = spans[at + 1];
    if (end - spans[at] < SHORTEST_FOR_VIEW) for (let from = spans[at]; from < end; ) joined[written++] = bytes[from++];
    else {
      joined.set(bytes.subarray(spans[at], end), written);
      written += end - spans[at];
    }
    joined[written++] = separator;
  }
  return joined;
}

/** The lines that hold the needle, each ended by the separator. */
export function filterLines(needle: KernelNeedle, bytes: Uint8Array, separator: number): Uint8Array {
  const spans: number[] = [];
  forEachLine(bytes, separator, (start, end) => {
    if (!holds(needle, bytes, start, end)) return;
    if (spans.at(-1) === start - 1) spans[spans.length - 1] = end;
    else spans.push(start, end);
  });
  return joinLines(bytes, spans, separator);
}

/** As `holds`, where each byte beyond ASCII counts as any character. */
function mayHold(needle: KernelNeedle, bytes: Uint8Array, start: number, end: number): boolean {
  let char = 0;
  for (let at = start; at < end && char < needle.length; at++)
    if (bytes[at] > 0x7f || bytes[at] === needle[char] || bytes[at] === needle[char + 1]) char += VARIANTS;
  return char === needle.length;
}

/**
 * The lines that could hold the needle once they are folded: the ASCII lines that do, and all that are not ASCII.
 * With `byteForEach`, those must have a byte for each character: its own, or any beyond ASCII. After the lines comes
 * one more number, the count of all lines.
 */
export function findLines(
  needle: KernelNeedle,
  bytes: Uint8Array,
  separator: number,
  byteForEach = false,
): Float64Array {
  const lines: number[] = [];
  let count = 0;
  forEachLine(bytes, separator, (start, end) => {
    let bits = 0;
    for (let at = start; at < end; at++) bits |= bytes[at];
    const isAscii = bits < 0x80;
    if ((!isAscii && !byteForEach) || mayHold(needle, bytes, start, end))
      lines.push(start, end, count, Number(isAscii));
    count++;
  });
  lines.push(count);
  return new Float64Array(lines);
}
