import { extendMatch, listBorders } from '../arrays/borders.js';
import { checkBoolean, checkCount, checkText, refuse } from '../calls/arguments.js';
import { resolveFolding, TEXT_OPTIONS, type TextOptions } from '../calls/text-options.js';
import { LONGEST_SHORT_NEEDLE } from '../exact/hot-needles.js';
import { toKernelNeedle } from '../exact/kernel-needle.js';
import type { ByteKernel } from '../kernel/scan/byte-kernel.js';
import type { KernelNeedle } from '../kernel/scan/needle.js';
import { sliceText } from '../unicode/code-points.js';
import { type Folding, IGNORE_CASE, isPointwise } from '../unicode/folding.js';
import type { Sink } from '../unicode/stages.js';
import type { Text } from '../unicode/text.js';
import { needleUnits, readUnits } from '../unicode/units.js';
import { findQuickly } from './quick.js';

type FindRun = ByteKernel['findRun'];
export type Span = [start: number, end: number];
export type Slice<T extends Text> = T extends string ? string : T;
export type FindOptions = TextOptions & { from?: number | undefined };
export type FindAllOptions = TextOptions & { overlapping?: boolean | undefined };

/** Up to so many bytes, preparing the general path takes longer than reading them once more. */
const LONGEST_READ_TWICE = 4096;

/** How far before `from` reading starts, when what a code point means depends on those before it. */
const CONTEXT = 512;

function createSkip(findRun: FindRun, head: number[], haystack: Text, ignoreCase: boolean): (from: number) => number {
  if (head.some((point) => point < 0)) return () => -1;
  if (typeof haystack !== 'string') {
    const needle = toKernelNeedle(head, ignoreCase);
    return (from) => findRun(needle, haystack, from);
  }
  if (!ignoreCase) {
    const needle = String.fromCodePoint(...head);
    return (from) => haystack.indexOf(needle, from);
  }
  // With these flags a regular expression uses simple case folding.
  const pattern = new RegExp(head.map((point) => `\\u{${point.toString(16)}}`).join(''), 'giu');
  return (from) => {
    pattern.lastIndex = from;
    const found = pattern.exec(haystack);
    return found ? Math.max(from, found.index) : -1;
  };
}

/** Visits every occurrence from `from`, overlapping ones too, until `visit` returns true. */
function forEachInfix(
  findRun: FindRun,
  needle: Text,
  haystack: Text,
  folding: Folding,
  from: number,
  visit: (start: number, end: number) => boolean,
): void {
  if (from > haystack.length) return;
  const units = needleUnits(needle, folding);
  if (units.length === 0) {
    if (!visit(from, from)) readUnits(haystack, folding, (_unit, _start, end) => visit(end, end), from);
    return;
  }
  const borders = listBorders(units);
  const starts: number[] = [];
  let read = 0;
  let matched = 0;
  const step: Sink = (unit, start, end) => {
    starts[read++ % units.length] = start;
    matched = extendMatch(units, borders, matched, unit);
    if (matched < units.length) return false;
    matched = borders[matched - 1];
    return starts[read % units.length] >= from && visit(starts[read % units.length], end);
  };
  if (!isPointwise(folding)) {
    readUnits(haystack, folding, step, Math.max(0, from - CONTEXT));
    return;
  }
  const skip = createSkip(findRun, units.slice(0, LONGEST_SHORT_NEEDLE) as number[], haystack, folding === IGNORE_CASE);
  let resume = from;
  const stepWhileMatching: Sink = (unit, start, end) => {
    if (step(unit, start, end)) return true;
    if (matched === 0) resume = end;
    return matched === 0;
  };
  while (resume >= 0) {
    const start = skip(resume);
    resume = -1;
    if (start >= 0) readUnits(haystack, folding, stepWhileMatching, start);
  }
}

function checkTexts(needle: Text, haystack: Text): void {
  checkText('needle', needle);
  checkText('haystack', haystack);
}

/** The needle that was last looked for in bytes. */
let latest: { needle: string; folding: Folding; forKernel: KernelNeedle } | undefined;

/** As `findQuickly`. In bytes a match may be longer than its needle, so only that there is none is an answer. */
function findStart(findRun: FindRun, needle: Text, haystack: Text, folding: Folding, from: number): number | undefined {
  if (typeof needle !== 'string') return undefined;
  if (typeof haystack === 'string') return findQuickly(needle, haystack, folding, from);
  const isShort = needle.length > 0 && needle.length <= LONGEST_SHORT_NEEDLE && haystack.length <= LONGEST_READ_TWICE;
  if (!isShort || !isPointwise(folding) || from > haystack.length) return undefined;
  if (latest?.needle !== needle || latest.folding !== folding) {
    const forKernel = toKernelNeedle(needleUnits(needle, folding) as number[], folding === IGNORE_CASE);
    latest = { needle, folding, forKernel };
  }
  return findRun(latest.forKernel, haystack, from) < 0 ? -1 : undefined;
}

function findFirst(findRun: FindRun, needle: Text, haystack: Text, folding: Folding, from: number): Span | null {
  const start = findStart(findRun, needle, haystack, folding, from);
  if (start === undefined) return readToFirst(findRun, needle, haystack, folding, from);
  return start < 0 ? null : [start, start + needle.length];
}

function readToFirst(findRun: FindRun, needle: Text, haystack: Text, folding: Folding, from: number): Span | null {
  let found: Span | null = null;
  forEachInfix(findRun, needle, haystack, folding, from, (start, end) => {
    found = [start, end];
    return true;
  });
  return found;
}

function findAll(findRun: FindRun, needle: Text, haystack: Text, folding: Folding, overlapping: boolean): Span[] {
  const found: Span[] = [];
  for (let from = 0; ; ) {
    const start = findStart(findRun, needle, haystack, folding, from);
    if (start === undefined) return readAll(findRun, needle, haystack, folding, overlapping);
    if (start < 0) return found;
    found.push([start, start + needle.length]);
    from = start + (overlapping ? 1 : needle.length);
  }
}

function readAll(findRun: FindRun, needle: Text, haystack: Text, folding: Folding, overlapping: boolean): Span[] {
  const found: Span[] = [];
  forEachInfix(findRun, needle, haystack, folding, 0, (start, end) => {
    const last = found.at(-1);
    // Both halves of a ß can match, and are one place in the text.
    const repeats = last !== undefined && last[0] === start && last[1] === end;
    if (!repeats && (overlapping || !last || start >= last[1])) found.push([start, end]);
    return false;
  });
  return found;
}

export function bindIsInfixOf(findRun: FindRun): (needle: Text, haystack: Text, options?: TextOptions) => boolean {
  return (needle, haystack, options) => {
    checkTexts(needle, haystack);
    const folding = resolveFolding(needle, options);
    const start = findStart(findRun, needle, haystack, folding, 0);
    return start === undefined ? readToFirst(findRun, needle, haystack, folding, 0) !== null : start >= 0;
  };
}

export function bindFindInfix(findRun: FindRun): (needle: Text, haystack: Text, options?: FindOptions) => Span | null {
  const checks = { ...TEXT_OPTIONS, from: checkCount };
  return (needle, haystack, options) => {
    checkTexts(needle, haystack);
    return findFirst(findRun, needle, haystack, resolveFolding(needle, options, checks), options?.from ?? 0);
  };
}

export function bindFindAllInfixes(
  findRun: FindRun,
): (needle: Text, haystack: Text, options?: FindAllOptions) => Span[] {
  const checks = { ...TEXT_OPTIONS, overlapping: checkBoolean };
  return (needle, haystack, options) => {
    checkTexts(needle, haystack);
    return findAll(findRun, needle, haystack, resolveFolding(needle, options, checks), options?.overlapping ?? false);
  };
}

export type BreakOnAll = <T extends Text>(
  needle: Text,
  haystack: T,
  options?: TextOptions,
) => [before: Slice<T>, fromMatchOn: Slice<T>][];

export function bindBreakOnAll(findRun: FindRun): BreakOnAll {
  return <T extends Text>(needle: Text, haystack: T, options?: TextOptions) => {
    checkTexts(needle, haystack);
    if (needle.length === 0) refuse('needle', 'at least one character', needle, true);
    return findAll(findRun, needle, haystack, resolveFolding(needle, options), false).map(
      ([start]) => [sliceText(haystack, 0, start), sliceText(haystack, start)] as [Slice<T>, Slice<T>],
    );
  };
}
