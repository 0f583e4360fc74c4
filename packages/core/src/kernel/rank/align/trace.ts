import { TRACE_HEADER, TRACE_RUNS } from '../../contract/job.js';
import { MARKS_PER_FIELD } from './chain.js';
import type { Field } from './field.js';

/** Marks mostly come last first, so this seldom has to sort. */
function sortMarks(marks: number[]): void {
  marks.reverse();
  const isSorted = marks.every((mark, at) => at === 0 || marks[at - 1] <= mark);
  if (!isSorted) marks.sort((a, b) => a - b);
}

function writeTrace(field: Field, marks: number[], from: number, to: number, scored: number, numbers: number[]): void {
  const header = numbers.length;
  const base = field.number * MARKS_PER_FIELD;
  numbers.push(field.number, scored, field.detailStart < 0 ? 1 : 0, 0);
  for (let at = from; at < to; at++) {
    const first = marks[at];
    while (at + 1 < to && marks[at + 1] <= marks[at] + 1) at++;
    numbers.push((first - base) | 0, (marks[at] + 1 - base) | 0);
  }
  numbers[header + TRACE_RUNS] = (numbers.length - header - TRACE_HEADER) >> 1;
}

/** Writes one item's traces: the `scored` marks, and for each other field those that `markUnused` finds. */
export function writeTraces(
  fields: Field[],
  fieldCount: number,
  scored: number[],
  markUnused: (field: Field, marks: number[]) => void,
  numbers: number[],
): void {
  const count = numbers.push(0) - 1;
  sortMarks(scored);
  for (let at = 0, from = 0; at < fieldCount; at++) {
    const field = fields[at];
    let to = from;
    while (to < scored.length && scored[to] < (field.number + 1) * MARKS_PER_FIELD) to++;
    if (to > from) writeTrace(field, scored, from, to, to - from, numbers);
    else {
      const marks: number[] = [];
      if (fieldCount > 1) markUnused(field, marks);
      if (marks.length === 0) continue;
      sortMarks(marks);
      writeTrace(field, marks, 0, marks.length, 0, numbers);
    }
    numbers[count]++;
    from = to;
  }
}
