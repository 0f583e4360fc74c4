import { pointAt, utf8Width } from '../../unicode/code-points.js';
import { acceptsPoint, type KernelNeedle, VARIANTS } from './needle.js';

/** The offset of the needle's character `char` between `from` and `to`, or -1. */
export function findChar(needle: KernelNeedle, char: number, bytes: Uint8Array, from: number, to: number): number {
  const first = needle[char * VARIANTS];
  const second = needle[char * VARIANTS + 1];
  for (let at = from; at < to; at++) {
    const byte = bytes[at];
    if (byte < 0x80 ? byte === first || byte === second : byte > 0xc1 && acceptsPoint(needle, char, pointAt(bytes, at)))
      return at;
  }
  return -1;
}

/**
 * Finds the needle's characters from `first` up to `last` in order, each as early as it can, starting at offset `from`.
 * Writes each one's offset to its place in `positions`, and returns the first character that was not found, or `last`.
 */
export function scan(
  needle: KernelNeedle,
  first: number,
  last: number,
  bytes: Uint8Array,
  from: number,
  positions: Float64Array,
): number {
  let at = from;
  for (let char = first; char < last; char++) {
    at = findChar(needle, char, bytes, at, bytes.length);
    if (at < 0) return char;
    positions[char] = at++;
  }
  return last;
}

/** The first offset from `from` at which the needle's characters stand side by side, or -1. For short needles. */
export function findRun(needle: KernelNeedle, bytes: Uint8Array, from: number): number {
  const length = needle.length / VARIANTS;
  for (let start = from; ; start++) {
    start = findChar(needle, 0, bytes, start, bytes.length);
    if (start < 0) return -1;
    let char = 0;
    for (let at = start; char < length && at < bytes.length; char++) {
      const point = pointAt(bytes, at);
      if (!acceptsPoint(needle, char, point)) break;
      at += utf8Width(point);
    }
    if (char === length) return start;
  }
}
