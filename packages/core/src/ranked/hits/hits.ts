// From a ranked item to what is shown: its best field, and the ranges of the alignment that was scored.
import { TRACE_FIELD, TRACE_HEADER, TRACE_IS_ASCII, TRACE_IS_SCORED, TRACE_SIZE } from '../../kernel/contract/job.js';
import { widenToGraphemes } from '../../unicode/graphemes.js';
import type { Entry, EntryField } from '../list/entries.js';
import { type Scheme, scratchPacker } from '../list/packer.js';

export type Range = [start: number, end: number];

/** A text, and the parts of it that matched. */
export interface Found {
  text: string;
  /** Into `text`: sorted, merged, and whole graphemes. */
  ranges: Range[];
}

export interface FieldHit extends Found {
  key: string;
}

export interface Hit<T> extends Found {
  item: T;
  /** The order of adding. It never changes, and is never reused. */
  index: number;
  /** Above 0 and at most 1, which only the whole text gets. */
  score: number;
  /** With `keys`: every field that matched. `text` is the best of them. */
  fields?: FieldHit[];
}

/** The positions that the kernel traced in one field. */
interface Marks {
  positions: number[];
  scored: boolean;
  ascii: boolean;
}

function findOrigins(text: string, scheme: Scheme): Int32Array | undefined {
  const packer = scratchPacker(scheme);
  packer.addText(text, 0);
  return packer.origins;
}

function widen(text: string, ranges: Range[]): Range[] {
  const widened: Range[] = [];
  let last: Range | undefined;
  for (const range of ranges) {
    const floor = last ? last[1] : 0;
    if (range[1] <= floor) continue;
    const whole = widenToGraphemes(text, Math.max(range[0], floor), range[1], floor);
    if (last && whole[0] <= last[1]) last[1] = whole[1];
    else {
      last = whole;
      widened.push(last);
    }
  }
  return widened;
}

/** `cells` from `from` up to `to` are positions in the folded text, in rising order. */
function toRanges(
  text: string,
  origins: Int32Array | undefined,
  cells: ArrayLike<number>,
  from: number,
  to: number,
): Range[] {
  const ranges: Range[] = [];
  for (let at = from; at < to; at++) {
    const first = cells[at];
    while (at + 1 < to && cells[at + 1] <= cells[at] + 1) at++;
    ranges.push(origins ? [origins[2 * first], origins[2 * cells[at] + 1]] : [first, cells[at] + 1]);
  }
  // CRLF is the one grapheme of ASCII that is more than a character.
  return origins || text.includes('\r') ? widen(text, ranges) : ranges;
}

export function hasKeys(entry: Entry): entry is Exclude<Entry, string> {
  return typeof entry !== 'string' && entry[0].key !== undefined;
}

export function bareHit<T>(item: T, index: number, score: number, entry: Entry): Hit<T> {
  const hit: Hit<T> = { item, index, score, text: typeof entry === 'string' ? entry : entry[0].text, ranges: [] };
  if (hasKeys(entry)) hit.fields = [];
  return hit;
}

/** Reads what the kernel traced, one hit after another. */
export class TraceReader {
  private at = 0;

  constructor(
    private readonly traces: ArrayLike<number>,
    private readonly scheme: Scheme,
    private readonly withRanges: boolean,
  ) {}

  /** Fills in a bare hit's fields and ranges. */
  fill(hit: Found & { fields?: FieldHit[] }, entry: Entry): void {
    const { traces, at } = this;
    if (hasKeys(entry)) this.fillFields(hit, entry);
    else if (traces[at] !== 1) hit.ranges = this.rangesOf(hit.text, this.readMarks()[0]);
    else {
      const from = at + 1 + TRACE_HEADER;
      const origins = traces[at + 1 + TRACE_IS_ASCII] ? undefined : findOrigins(hit.text, this.scheme);
      this.at = from + traces[at + 1 + TRACE_SIZE];
      hit.ranges = toRanges(hit.text, origins, traces, from, this.at);
    }
  }

  /** By field. */
  private readMarks(): (Marks | undefined)[] {
    const traces = this.traces;
    const marks: Marks[] = [];
    for (let count = traces[this.at++]; count > 0; count--) {
      const at = this.at;
      const field = traces[at + TRACE_FIELD];
      marks[field] ??= {
        positions: [],
        scored: traces[at + TRACE_IS_SCORED] > 0,
        ascii: traces[at + TRACE_IS_ASCII] > 0,
      };
      this.at += TRACE_HEADER + traces[at + TRACE_SIZE];
      for (let cell = at + TRACE_HEADER; cell < this.at; cell++) marks[field].positions.push(traces[cell]);
    }
    return marks;
  }

  private rangesOf(text: string, marks: Marks | undefined): Range[] {
    if (!marks || !this.withRanges) return [];
    const cells = marks.positions.sort((a, b) => a - b);
    return toRanges(text, marks.ascii ? undefined : findOrigins(text, this.scheme), cells, 0, cells.length);
  }

  /** The best field is the one where most of the query was scored, and of equals the heaviest. */
  private fillFields(hit: Found & { fields?: FieldHit[] }, entry: EntryField[]): void {
    let most = 0;
    let leastSurcharge = 0;
    this.readMarks().forEach((marks, field) => {
      const { key, text, surcharge } = entry[field];
      const ranges = this.rangesOf(text, marks);
      hit.fields?.push({ key: key as string, text, ranges });
      if (!marks?.scored || (marks.positions.length - most || leastSurcharge - surcharge) <= 0) return;
      most = marks.positions.length;
      leastSurcharge = surcharge;
      hit.text = text;
      hit.ranges = ranges.map(([start, end]) => [start, end]);
    });
  }
}
