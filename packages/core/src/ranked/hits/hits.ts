// From a ranked item to what is shown: its best field, and the ranges of the alignment that was scored.
import {
  LEFT_OUT,
  ROLE_SHIFT,
  SURCHARGE_SHIFT,
  TRACE_FIELD,
  TRACE_HEADER,
  TRACE_IS_ASCII,
  TRACE_RUNS,
  TRACE_SCORED,
} from '../../kernel/contract/job.js';
import type { Entry, EntryField } from '../entries.js';
import type { Scheme } from '../options.js';
import { findOrigins, type Range, toRanges, unite } from './ranges.js';

/** A text, and the parts of it that matched. */
export interface Found {
  text: string;
  /** Into `text`: sorted, merged, and whole graphemes. */
  ranges: Range[];
}

export interface FieldHit extends Found {
  key: string;
  /** For a key that steps through arrays: which of its values this is, from 0. */
  at?: number;
}

export interface Hit<T> extends Found {
  item: T;
  /** The order of adding. It never changes, and is never reused. */
  index: number;
  /** Above 0 and at most 1, which only the whole text gets. */
  score: number;
  /** With `keys`: every field that matched. `text` is the best of them. */
  fields?: FieldHit[];
  /** With `terms: 'some'`: the words of the query that it lacks, as typed and in order. */
  missing?: string[];
}

/** An item's hit before its ranges are known. `roles` says which of its fields were searched. */
export function bareHit<T>(item: T, index: number, score: number, entry: Entry, roles: number[]): Hit<T> {
  // A literal within a literal is slow until it is compiled.
  const ranges: Range[] = [];
  if (typeof entry === 'string') return { item, index, score, text: entry, ranges };
  const text = entry.find((field) => roles[field.traits >> ROLE_SHIFT] !== LEFT_OUT)?.text ?? '';
  const fields: FieldHit[] = [];
  return entry[0].key === undefined
    ? { item, index, score, text, ranges }
    : { item, index, score, text, ranges, fields };
}

export function hasKeys(entry: Entry): boolean {
  return typeof entry !== 'string' && entry[0].key !== undefined;
}

/** Reads what the kernel traced, one hit after another. */
export class TraceReader {
  private at = 0;

  constructor(
    private readonly traces: ArrayLike<number>,
    private readonly scheme: Scheme,
    private readonly roles: number[],
    private readonly withRanges: boolean,
    private readonly words: string[] | undefined,
  ) {}

  /** Fills in a bare hit's fields and ranges. */
  fill(hit: Found & Pick<Hit<unknown>, 'fields' | 'missing'>, entry: Entry): void {
    const lacking = this.traces[this.at++];
    if (this.words) hit.missing = lacking === 0 ? [] : this.words.filter((_, at) => (lacking >> at) & 1);
    const count = this.traces[this.at++];
    if (typeof entry !== 'string') this.fillFields(hit, entry, count);
    else if (count > 0) hit.ranges = this.readRanges(entry, undefined);
  }

  private readRanges(text: string, field: EntryField | undefined): Range[] {
    const { traces, at } = this;
    const from = at + TRACE_HEADER;
    this.at = from + 2 * traces[at + TRACE_RUNS];
    if (!this.withRanges) return [];
    return toRanges(
      text,
      traces[at + TRACE_IS_ASCII] ? undefined : findOrigins(text, field, this.scheme),
      traces,
      from,
      this.at,
    );
  }

  /**
   * The best field is the one where most of the query was scored, and of equals the heaviest. A field shows what was
   * scored in it and in its hidden spellings, or failing that, the first match that it has.
   */
  private fillFields(hit: Found & { fields?: FieldHit[] }, entry: EntryField[], count: number): void {
    const { traces, roles } = this;
    let most = 0;
    let heaviest = 0;
    let found: FieldHit | undefined;
    let shown = -1;
    let scored = 0;
    // An array that is pushed to takes room for 16 more.
    const fields = hit.fields && new Array<FieldHit>(count);
    let size = 0;
    for (let left = count; left > 0; left--) {
      let number = traces[this.at + TRACE_FIELD];
      const own = traces[this.at + TRACE_SCORED];
      const ranges = this.readRanges(entry[number].text, entry[number]);
      while (entry[number].respelling) number--;
      const { key, text, traits, at } = entry[number];
      if (!found || number !== shown) {
        found = at < 0 ? { key: key as string, text, ranges } : { key: key as string, at, text, ranges };
        if (fields) fields[size++] = found;
        shown = number;
        scored = 0;
      } else if (own > 0) found.ranges = scored > 0 ? unite(text, found.ranges, ranges) : ranges;
      scored += own;
      const cost = roles[traits >> ROLE_SHIFT] >> SURCHARGE_SHIFT;
      if (own === 0 || (scored - most || heaviest - cost) <= 0) continue;
      most = scored;
      heaviest = cost;
      hit.text = text;
      hit.ranges = hit.fields ? found.ranges.map((range) => [range[0], range[1]]) : found.ranges;
    }
    if (fields) hit.fields = size < count ? fields.slice(0, size) : fields;
  }
}
