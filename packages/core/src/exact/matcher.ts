import { checkList, checkOptions, checkText, isBytes, refuse } from '../calls/arguments.js';
import { resolveFolding, type TextOptions } from '../calls/text-options.js';
import type { ByteKernel } from '../kernel/scan/byte-kernel.js';
import { joinLines, LINE_END, LINE_IS_ASCII, LINE_START, LINE_STRIDE } from '../kernel/scan/lines.js';
import { MALFORMED } from '../unicode/code-points.js';
import { foldTableOf } from '../unicode/fold-table.js';
import { GRAPHEMES, IGNORE_CASE, isPointwise } from '../unicode/folding.js';
import type { Text } from '../unicode/text.js';
import { needleUnits } from '../unicode/units.js';
import { toKernelNeedle } from './kernel-needle.js';
import { lineHoldsQuickly, prepareQuickTest } from './quick.js';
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

const LINE_FEED = 10;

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
  // ASCII folds to itself under every option, so the kernel can judge the lines that are ASCII.
  const points = units.map((unit) => (typeof unit === 'number' ? unit : MALFORMED));
  const kernelNeedle = toKernelNeedle(points, ignoreCase);
  const quickTest = folding !== 0 && typeof needle === 'string' ? prepareQuickTest(needle, folding) : undefined;
  const offsets = new Float64Array(units.length);
  const advance: Advance = (bytes, found) => kernel.scan(kernelNeedle, found, units.length, bytes, 0, offsets);

  function tryQuickly(haystack: Text): boolean | undefined {
    if (typeof haystack === 'string') return quickTest?.(haystack);
    checkText('haystack', haystack);
    return pointwise ? undefined : lineHoldsQuickly(units, haystack, 0, haystack.length, foldTableOf(folding));
  }

  const test = (haystack: Text): boolean => tryQuickly(haystack) ?? walk(haystack);

  function walk(haystack: Text, positions?: number[]): boolean {
    if (!pointwise) return walkUnits(units, starts, haystack, folding, positions);
    if (typeof haystack === 'string') return walkString(needle, haystack, ignoreCase, positions);
    if (advance(haystack, 0) < units.length) return false;
    if (positions) for (const offset of offsets) positions.push(offset);
    return true;
  }

  function filterFoldedLines(text: Uint8Array, separator: number): Uint8Array {
    // CRLF is the one grapheme of several in ASCII. It can only lie within a line that something else ends.
    const trustsKernel = !(folding & GRAPHEMES) || separator === LINE_FEED;
    // No character folds to more of ASCII than it has bytes.
    const byteForEach = points.every((point) => point >= 0 && point < 0x80);
    const lines = kernel.findLines(
      trustsKernel ? kernelNeedle : toKernelNeedle([], false),
      text,
      separator,
      byteForEach,
    );
    const table = foldTableOf(folding);
    const spans: number[] = [];
    for (let at = 0; at + LINE_STRIDE < lines.length; at += LINE_STRIDE) {
      const start = lines[at + LINE_START];
      const end = lines[at + LINE_END];
      const isSure = trustsKernel && lines[at + LINE_IS_ASCII] === 1;
      if (isSure || (lineHoldsQuickly(units, text, start, end, table) ?? walk(text.subarray(start, end))))
        spans.push(start, end);
    }
    return joinLines(text, spans, separator);
  }

  return {
    test,
    positions(haystack) {
      const positions: number[] = [];
      return tryQuickly(haystack) !== false && walk(haystack, positions) ? positions : null;
    },
    filter<T extends Text>(haystacks: Iterable<T>): T[] {
      checkList('haystacks', haystacks);
      const matching: T[] = [];
      for (const haystack of haystacks) if (test(haystack)) matching.push(haystack);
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
