// Text becomes the units that exact matching compares by passing through stages: clusters, case, graphemes. This is the
// one definition of folding, which every quicker path must agree with.

import { foldCase } from './case-folding.js';
import { cacheByCluster, continuesCluster, foldCluster, MAX_CLUSTER } from './clusters.js';
import { pointAt, widthIn } from './code-points.js';
import { type Folding, GRAPHEMES, IGNORE_CASE, IGNORE_DIACRITICS, isPointwise } from './folding.js';

/** A folded code point, or a grapheme of several as a string. */
export type Unit = number | string;

/** Takes a unit and its place in the original text. Returns true to stop the reading. */
export type Sink<U = Unit> = (unit: U, start: number, end: number) => boolean;

/** Passed in place of a code point, to flush what the stages hold back. */
export const END = -2;

const compose = /* @__PURE__ */ cacheByCluster((cluster) => foldCluster(cluster, false));
const strip = /* @__PURE__ */ cacheByCluster((cluster) => foldCluster(cluster, true));

function foldClusters(fold: (cluster: string) => number[], next: Sink<number>): Sink<number> {
  const points: number[] = [];
  const edges: number[] = [];
  let count = 0;
  const flush = (): boolean => {
    if (count === 1 && points[0] < 0x80) return next(points[0], edges[0], edges[1]);
    const folded = fold(String.fromCodePoint(...points.slice(0, count)));
    const oneToOne = folded.length === count && folded[count - 1] === points[count - 1];
    return folded.some((point, at) => next(point, edges[oneToOne ? at : 0], edges[oneToOne ? at + 1 : count]));
  };
  return (point, start, end) => {
    if (count > 0 && (count === MAX_CLUSTER || !continuesCluster(point))) {
      if (flush()) return true;
      count = 0;
    }
    if (point < 0) return next(point, start, end);
    edges[count] = start;
    points[count++] = point;
    edges[count] = end;
    return false;
  };
}

let segmenter: Intl.Segmenter | undefined;

// Intl.Segmenter takes time in proportion to its whole input for each grapheme, so it is given short pieces.
const PIECE = 64;

function groupGraphemes(next: Sink): Sink<number> {
  if (!globalThis.Intl?.Segmenter) throw new RangeError('unit "grapheme" needs Intl.Segmenter');
  segmenter ??= new Intl.Segmenter();
  let held = '';
  let starts: number[] = [];
  let ends: number[] = [];
  let flushAt = PIECE;
  let previous = 0;
  const flush = (keepLast: boolean): boolean => {
    const graphemes =
      held.length > 1 ? Array.from((segmenter as Intl.Segmenter).segment(held), (part) => part.segment) : [...held];
    held = keepLast ? (graphemes.pop() as string) : '';
    let at = 0;
    for (const grapheme of graphemes) {
      // Folding case can leave a letter and a mark that compose.
      const unit = grapheme.length > 1 && grapheme.length < MAX_CLUSTER ? grapheme.normalize() : grapheme;
      const first = pointAt(unit, 0);
      if (next(unit.length > widthIn(unit, first) ? unit : first, starts[at], ends[at + grapheme.length - 1]))
        return true;
      at += grapheme.length;
    }
    starts = starts.slice(at);
    ends = ends.slice(at);
    flushAt = PIECE + 2 * held.length;
    return false;
  };
  return (point, start, end) => {
    const surelyApart = point < 0 || (point < 0x300 && previous < 0x300 && previous !== 13);
    if ((surelyApart || held.length >= flushAt) && flush(!surelyApart)) return true;
    previous = point;
    if (point < 0) return next(point, start, end);
    held += String.fromCodePoint(point);
    while (starts.length < held.length) {
      starts.push(start);
      ends.push(end);
    }
    return false;
  };
}

/** A sink for code points, which passes their units on to `visit`. */
export function foldInto(folding: Folding, visit: Sink): Sink<number> {
  const last: Sink = (unit, start, end) => unit !== END && visit(unit, start, end);
  const grouped = folding & GRAPHEMES ? groupGraphemes(last) : last;
  const cased: Sink<number> =
    folding & IGNORE_CASE ? (point, start, end) => grouped(foldCase(point), start, end) : grouped;
  return isPointwise(folding) ? cased : foldClusters(folding & IGNORE_DIACRITICS ? strip : compose, cased);
}
