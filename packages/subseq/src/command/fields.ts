// `--delimiter` and `--nth`: which stretches of a line are searched. Fields are counted as fzf counts them.
import type { Range } from '@subseq/core';
import type { ChooseParts } from '@subseq/core/internal';

/** The first and the last of some fields. They count from 1, or back from -1. */
type Span = [first: number, last: number];

const BLANKS = /[ \t]+/g;

function toSpan(expression: string, list: string): Span {
  const [, first, dots, last] = /^(-?[1-9]\d*)?(?:(\.\.)(-?[1-9]\d*)?)?$/.exec(expression) ?? [];
  if (!first && !dots)
    throw new Error(`--nth must be fields such as 2, -1, 3.. or 1,3, counted from 1, but got '${list}'`);
  return [Number(first ?? 1), Number(dots ? (last ?? -1) : first)];
}

/** One character stands for itself. More are a regular expression, if they can be one. */
function toPattern(delimiter: string): RegExp {
  if (delimiter === '') throw new Error('--delimiter must not be empty');
  const literal = new RegExp(delimiter.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'g');
  try {
    return delimiter.length === 1 ? literal : new RegExp(delimiter, 'g');
  } catch {
    return literal;
  }
}

/** Where each field starts, and where its delimiter does. Blanks at the start of a line make no field. */
function splitFields(line: string, pattern: RegExp): Range[] {
  const fields: Range[] = [];
  let start = 0;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(line); found; found = pattern.exec(line)) {
    if (found[0] === '') pattern.lastIndex++;
    else {
      if (found.index > 0 || pattern !== BLANKS) fields.push([start, found.index]);
      start = pattern.lastIndex;
    }
  }
  if (start < line.length || pattern !== BLANKS) fields.push([start, line.length]);
  return fields;
}

export function toChooseParts(nth: string | undefined, delimiter: string | undefined): ChooseParts | undefined {
  const pattern = delimiter === undefined ? BLANKS : toPattern(delimiter);
  if (nth === undefined) return undefined;
  const spans = nth.split(',').map((expression) => toSpan(expression, nth));
  return (line) => {
    const fields = splitFields(line, pattern);
    const placeOf = (number: number): number => (number < 0 ? fields.length + number : number - 1);
    const parts: Range[] = [];
    for (const span of spans) {
      const first = Math.max(0, placeOf(span[0]));
      const last = Math.min(fields.length - 1, placeOf(span[1]));
      if (first <= last && fields[first][0] < fields[last][1]) parts.push([fields[first][0], fields[last][1]]);
    }
    return parts;
  };
}
