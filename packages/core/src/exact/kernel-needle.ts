import { type KernelNeedle, VARIANTS } from '../kernel/scan/needle.js';
import { caseVariants } from '../unicode/case-folding.js';
import { pointAt, widthIn } from '../unicode/code-points.js';
import type { Text } from '../unicode/text.js';

function writeChar(target: KernelNeedle, char: number, point: number, ignoreCase: boolean): void {
  const at = char * VARIANTS;
  target[at] = point;
  target[at + 1] = target[at + 2] = target[at + 3] = -1;
  if (!ignoreCase || point <= 0) return;
  const variants = caseVariants(point);
  for (let variant = 0; variant < variants.length; variant++) target[at + variant] = variants[variant];
}

/** Returns how many characters were written. `target` must have room for one for each unit of the text. */
export function writeKernelNeedle(target: KernelNeedle, needle: Text, ignoreCase: boolean): number {
  let count = 0;
  for (let at = 0; at < needle.length; count++) {
    const point = pointAt(needle, at);
    writeChar(target, count, point, ignoreCase);
    at += widthIn(needle, point);
  }
  return count;
}

export function toKernelNeedle(points: readonly number[], ignoreCase: boolean): KernelNeedle {
  const needle = new Int32Array(points.length * VARIANTS);
  for (let char = 0; char < points.length; char++) writeChar(needle, char, points[char], ignoreCase);
  return needle;
}
