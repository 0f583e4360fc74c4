import { checkCount, checkString, checkText, refuse } from '../calls/arguments.js';
import { resolveFolding, type TextOptions } from '../calls/text-options.js';
import type { ByteKernel } from '../kernel/scan/byte-kernel.js';
import { VARIANTS } from '../kernel/scan/needle.js';
import { foldCase } from '../unicode/case-folding.js';
import { pointAt, widthIn } from '../unicode/code-points.js';
import { type Folding, IGNORE_CASE, isPointwise } from '../unicode/folding.js';
import type { Unit } from '../unicode/stages.js';
import type { Text } from '../unicode/text.js';
import { needleUnits, readUnits } from '../unicode/units.js';
import { writeKernelNeedle } from './kernel-needle.js';
import { holdsQuickly } from './quick.js';

type Scan = ByteKernel['scan'];

function findInString(point: number, haystack: string, from: number, ignoreCase: boolean): number {
  if (point < 0) return -1;
  // The runtime keeps one-character strings ready for Latin-1 only; any other would be allocated.
  if (point < 256 && !ignoreCase) return haystack.indexOf(String.fromCharCode(point), from);
  const wanted = ignoreCase ? foldCase(point) : point;
  for (let at = from; at < haystack.length; at++) {
    const found = wanted > 0xffff ? (haystack.codePointAt(at) as number) : haystack.charCodeAt(at);
    if (found === wanted || (ignoreCase && foldCase(found) === wanted)) return at;
  }
  return -1;
}

export function walkString(needle: Text, haystack: string, ignoreCase: boolean, positions?: number[]): boolean {
  for (let at = 0, from = 0; at < needle.length; ) {
    const point = pointAt(needle, at);
    from = findInString(point, haystack, from, ignoreCase) + 1;
    if (from === 0) return false;
    positions?.push(from - 1);
    at += widthIn(needle, point);
  }
  return true;
}

// Kept between calls, so that a test allocates nothing, and need not write the same needle again.
let scratchNeedle = /* @__PURE__ */ new Int32Array(256);
let scratchPositions = /* @__PURE__ */ new Float64Array(64);
const written = { needle: '', ignoreCase: false, count: 0 };

/** Returns the number of characters. */
function writeScratch(needle: Text, ignoreCase: boolean): number {
  if (needle.length === 0) return 0;
  if (needle === written.needle && ignoreCase === written.ignoreCase) return written.count;
  if (needle.length > scratchPositions.length) {
    scratchNeedle = new Int32Array(needle.length * VARIANTS);
    scratchPositions = new Float64Array(needle.length);
  }
  written.needle = typeof needle === 'string' ? needle : '';
  written.ignoreCase = ignoreCase;
  written.count = writeKernelNeedle(scratchNeedle, needle, ignoreCase);
  return written.count;
}

function walkBytes(scan: Scan, needle: Text, haystack: Uint8Array, ignoreCase: boolean, positions?: number[]): boolean {
  const count = writeScratch(needle, ignoreCase);
  if (scan(scratchNeedle, 0, count, haystack, 0, scratchPositions) < count) return false;
  if (positions) for (let char = 0; char < count; char++) positions.push(scratchPositions[char]);
  return true;
}

/** A character of the needle that folds to several, as ß does, has one position: that of the first. */
export function walkUnits(
  units: Unit[],
  starts: number[],
  haystack: Text,
  folding: Folding,
  positions?: number[],
): boolean {
  let found = 0;
  return (
    units.length === 0 ||
    readUnits(haystack, folding, (unit, start) => {
      if (unit !== units[found]) return false;
      if (positions && starts[found] !== starts[found - 1]) positions.push(start);
      return ++found === units.length;
    })
  );
}

function walk(scan: Scan, needle: Text, haystack: Text, folding: Folding, positions?: number[]): boolean {
  if (!isPointwise(folding)) {
    const starts: number[] = [];
    return walkUnits(needleUnits(needle, folding, starts), starts, haystack, folding, positions);
  }
  return typeof haystack === 'string'
    ? walkString(needle, haystack, folding === IGNORE_CASE, positions)
    : walkBytes(scan, needle, haystack, folding === IGNORE_CASE, positions);
}

function holds(scan: Scan, needle: Text, haystack: Text, options?: TextOptions, positions?: number[]): boolean {
  checkText('needle', needle);
  checkText('haystack', haystack);
  const folding = resolveFolding(needle, options);
  if (folding !== 0 && typeof needle === 'string' && typeof haystack === 'string') {
    const answer = holdsQuickly(needle, haystack, folding);
    if (answer === false || (answer && !positions)) return answer;
  }
  return walk(scan, needle, haystack, folding, positions);
}

export function bindIsSubsequenceOf(scan: Scan): (needle: Text, haystack: Text, options?: TextOptions) => boolean {
  return (needle, haystack, options) => holds(scan, needle, haystack, options);
}

export function bindIsSupersequenceOf(scan: Scan): (haystack: Text, needle: Text, options?: TextOptions) => boolean {
  return (haystack, needle, options) => holds(scan, needle, haystack, options);
}

export function bindSubsequencePositions(
  scan: Scan,
): (needle: Text, haystack: Text, options?: TextOptions) => number[] | null {
  return (needle, haystack, options) => {
    const positions: number[] = [];
    return holds(scan, needle, haystack, options, positions) ? positions : null;
  };
}

export function bindFindCharIndex(scan: Scan): (char: string, haystack: Text, from?: number) => number {
  return (char, haystack, from = 0) => {
    checkString('char', char);
    if (char === '' || char.length !== widthIn(char, pointAt(char, 0))) refuse('char', 'one code point', char, true);
    checkText('haystack', haystack);
    checkCount('from', from);
    if (from >= haystack.length || pointAt(char, 0) < 0) return -1;
    if (typeof haystack === 'string') return haystack.indexOf(char, from);
    writeScratch(char, false);
    return scan(scratchNeedle, 0, 1, haystack, from, scratchPositions) === 1 ? scratchPositions[0] : -1;
  };
}
