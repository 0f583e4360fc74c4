// Reading a text as the units that exact matching compares.
import { MALFORMED, pointAt, widthIn } from './code-points.js';
import { foldTableOf, NOT_SIMPLE } from './fold-table.js';
import type { Folding } from './folding.js';
import { END, foldInto, type Sink, type Unit } from './stages.js';
import type { Text } from './text.js';

/** What a malformed part of a needle becomes, so that it equals nothing, not even a malformed part of the haystack. */
const UNMATCHABLE = -3;

export function readPoints(text: Text, sink: Sink<number>): boolean {
  for (let at = 0; at < text.length; ) {
    const point = pointAt(text, at);
    const end = at + widthIn(text, point);
    if (sink(point, at, end)) return true;
    at = end;
  }
  return false;
}

/** Whether `visit` stopped the reading. Only characters that are not simple, and their neighbours, go through the stages. */
export function readUnits(text: Text, folding: Folding, visit: Sink, from = 0): boolean {
  const table = foldTableOf(folding);
  let stages: Sink<number> | undefined;
  let isStaged = false;
  for (let at = from; at < text.length; ) {
    const point = pointAt(text, at);
    const end = at + widthIn(text, point);
    const unit = table.fold(point);
    const endsHere: boolean =
      end === text.length || (unit !== NOT_SIMPLE && table.fold(pointAt(text, end)) !== NOT_SIMPLE);
    if (endsHere && !isStaged && unit !== NOT_SIMPLE) {
      if (visit(unit, at, end)) return true;
    } else {
      stages ??= foldInto(folding, visit);
      if (stages(point, at, end) || (endsHere && stages(END, 0, 0))) return true;
    }
    isStaged = !endsHere;
    at = end;
  }
  return false;
}

/** `starts`, if given, is filled with where each unit came from. */
export function needleUnits(needle: Text, folding: Folding, starts?: number[]): Unit[] {
  const units: Unit[] = [];
  readUnits(needle, folding, (unit, start) => {
    units.push(unit === MALFORMED ? UNMATCHABLE : unit);
    starts?.push(start);
    return false;
  });
  return units;
}
