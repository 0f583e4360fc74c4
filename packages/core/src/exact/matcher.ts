import { checkList, checkOptions, checkText, isBytes, refuse } from '../calls/arguments.js';
import { resolveFolding, type TextOptions } from '../calls/text-options.js';
import type { ByteKernel } from '../kernel/scan/byte-kernel.js';
import { joinLines, LINE_END, LINE_START, LINE_STRIDE } from '../kernel/scan/lines.js';
import { GRAPHEMES, IGNORE_CASE, isPointwise } from '../unicode/folding.js';
import type { Text } from '../unicode/text.js';
import { needleUnits } from '../unicode/units.js';
import { toKernelNeedle } from './kernel-needle.js';
import { type Advance, createScanner, type Scanner } from './scanner.js';
import { walkString, walkUnits } from './subsequence.js';

/** One needle, ready for many haystacks. The methods work detached, as in `names.filter(matcher.test)`. */
export interface Matcher {
  test(haystack: Text): boolean;
  /** The offsets of the leftmost match, one for each unit of the needle. */
  positions(haystack: Text): number[] | null;
  filter<T extends Text>(haystacks: Iterable<T>): T[];
  /** The matching lines, each ended by the separator, which is one ASCII character and by default `'\n'`. */
  filterLines(text: Uint8Array, options?: { separator?: string | undefined }): Uint8Array;
  scanner(): Scanner;
}

function checkSeparator(name: string, value: unknown): void {
  if (typeof value !== 'string' || value.length !== 1 || value > '\x7f') {
    refuse(name, 'one ASCII character', value, typeof value === 'string');
  }
}

function createMatcher(kernel: ByteKernel, source: Text, options: TextOptions | undefined): Matcher {
  checkText('needle', source);
  const needle = typeof source === 'string' ? source : new Uint8Array(source);
  const folding = resolveFolding(needle, options);
  const ignoreCase = (folding & IGNORE_CASE) !== 0;
  const pointwise = isPointwise(folding);
  const starts: number[] = [];
  const units = needleUnits(needle, folding, starts);
  // Without graphemes, ASCII folds to itself, so the kernel can rule out ASCII lines under any other option.
  const kernelNeedle = toKernelNeedle(folding & GRAPHEMES ? [] : (units as number[]), ignoreCase);
  const offsets = new Float64Array(units.length);
  const advance: Advance = (bytes, found) => kernel.scan(kernelNeedle, found, units.length, bytes, 0, offsets);

  function walk(haystack: Text, positions?: number[]): boolean {
    checkText('haystack', haystack);
    if (!pointwise) return walkUnits(units, starts, haystack, folding, positions);
    if (typeof haystack === 'string') return walkString(needle, haystack, ignoreCase, positions);
    if (advance(haystack, 0) < units.length) return false;
    if (positions) for (const offset of offsets) positions.push(offset);
    return true;
  }

  function filterFoldedLines(text: Uint8Array, separator: number): Uint8Array {
    const lines = kernel.findLines(kernelNeedle, text, separator);
    const spans: number[] = [];
    for (let at = 0; at + LINE_STRIDE < lines.length; at += LINE_STRIDE) {
      const start = lines[at + LINE_START];
      const end = lines[at + LINE_END];
      if (walk(text.subarray(start, end))) spans.push(start, end);
    }
    return joinLines(text, spans, separator);
  }

  return {
    test: (haystack) => walk(haystack),
    positions(haystack) {
      const positions: number[] = [];
      return walk(haystack, positions) ? positions : null;
    },
    filter<T extends Text>(haystacks: Iterable<T>): T[] {
      checkList('haystacks', haystacks);
      const matching: T[] = [];
      for (const haystack of haystacks) if (walk(haystack)) matching.push(haystack);
      return matching;
    },
    filterLines(text, lineOptions) {
      if (!isBytes(text)) refuse('text', 'a Uint8Array', text);
      checkOptions(lineOptions, { separator: checkSeparator });
      const separator = (lineOptions?.separator ?? '\n').charCodeAt(0);
      return pointwise ? kernel.filterLines(kernelNeedle, text, separator) : filterFoldedLines(text, separator);
    },
    scanner: () => createScanner(units, folding, pointwise ? advance : undefined),
  };
}

export function bindCompile(kernel: ByteKernel): (needle: Text, options?: TextOptions) => Matcher {
  return (needle, options) => createMatcher(kernel, needle, options);
}
