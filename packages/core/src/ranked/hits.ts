// From a ranked item to what is shown: its best field, and the ranges of the alignment that was scored.
import { type Job, PACK_STRIDE, TEXT_DETAILS } from '../kernel/job.js';
import { scorer, type Trace } from '../kernel/score.js';
import { widenToGraphemes } from '../unicode/graphemes.js';
import type { Entry } from './entries.js';
import { Packer, type Scheme } from './packer.js';
import { packEntries } from './pages.js';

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

let packer: Packer | undefined;

/** `positions` are cells of a text that is in the packer, in rising order. */
function toRanges({ texts, origins }: Packer, field: number, text: string, positions: number[]): Range[] {
  const detailStart = texts[field * PACK_STRIDE + TEXT_DETAILS];
  const ranges: Range[] = [];
  let last: Range | undefined;
  for (const position of positions) {
    const start = detailStart < 0 ? position : (origins as number[])[2 * (detailStart + position)];
    const end = detailStart < 0 ? position + 1 : (origins as number[])[2 * (detailStart + position) + 1];
    if (last && start <= last[1]) last[1] = end;
    else {
      last = [start, end];
      ranges.push(last);
    }
  }
  if (detailStart < 0 && !text.includes('\r')) return ranges;
  const widened: Range[] = [];
  for (const [start, end] of ranges) {
    last = widened[widened.length - 1];
    if (last && end <= last[1]) continue;
    const range = widenToGraphemes(text, start, end);
    if (last && range[0] <= last[1]) last[1] = range[1];
    else widened.push(range);
  }
  return widened;
}

function positionsIn(field: number, traces: Trace[]): number[] {
  if (traces.length === 1) return traces[0].field === field ? traces[0].positions : [];
  return traces.flatMap((trace) => (trace.field === field ? trace.positions : [])).sort((a, b) => a - b);
}

function firstText(entry: Entry): string {
  return typeof entry === 'string' ? entry : entry[0].text;
}

function hasKeys(entry: Entry): entry is Exclude<Entry, string> {
  return typeof entry !== 'string' && entry[0].key !== undefined;
}

export function bareHit<T>(item: T, index: number, score: number, entry: Entry): Hit<T> {
  const hit: Hit<T> = { item, index, score, text: firstText(entry), ranges: [] };
  if (hasKeys(entry)) hit.fields = [];
  return hit;
}

/** Fills in a bare hit's fields and ranges, given the job that found it and the cost it had there. */
export function traceHit(
  hit: Found & { fields?: FieldHit[] },
  entry: Entry,
  scheme: Scheme,
  job: Job,
  cost: number,
  withRanges: boolean,
): void {
  if (!withRanges && !hit.fields) return;
  // One very long item should not keep its memory.
  if (!packer || packer.shapes.length > 1 << 16) packer = new Packer();
  const packed = packer.reset(scheme);
  const traces: Trace[] = [];
  packed.origins ??= [];
  if (typeof entry === 'string') packed.addText(entry, 0);
  else packEntries(packed, [entry]);
  scorer.start(job);
  scorer.load(packed, 0, undefined);
  scorer.matches();
  scorer.cost(cost, traces);
  if (!hasKeys(entry)) {
    hit.ranges = toRanges(packed, 0, hit.text, positionsIn(0, traces));
    return;
  }
  let mostScored = 0;
  let lightest = 0;
  entry.forEach(({ key, text, surcharge }, field) => {
    const scored = positionsIn(field, traces);
    const positions = scored.length > 0 ? scored : positionsIn(field, scorer.traceUnused(field));
    if (positions.length === 0) return;
    const ranges = withRanges ? toRanges(packed, field, text, positions) : [];
    hit.fields?.push({ key: key as string, text, ranges });
    if ((scored.length - mostScored || lightest - surcharge) <= 0) return;
    mostScored = scored.length;
    lightest = surcharge;
    hit.text = text;
    hit.ranges = ranges.map(([start, end]) => [start, end]);
  });
}
