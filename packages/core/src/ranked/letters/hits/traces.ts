// From what the kernel traced to what is shown: a hit's best field, and the ranges of the alignment that was scored.
import {
  type Job,
  SURCHARGE_SHIFT,
  type Term,
  TRACE_FIELD,
  TRACE_HEADER,
  TRACE_IS_ASCII,
  TRACE_RUNS,
  TRACE_SCORED,
} from '../../../kernel/contract/job.js';
import type { Scheme } from '../../api/options.js';
import type { FieldHit, Found } from '../../hits/hits.js';
import { type Range, unite, widen } from '../../hits/ranges.js';
import type { Entry, EntryField } from '../../items/entries.js';
import { roleOf } from '../jobs/roles.js';
import { foldsInPlace, foldTableFor } from '../list/fold.js';
import { scratchPacker } from '../list/packer.js';

/**
 * For each of the first `cells` cells of a text that is not ASCII, where it starts and ends, or nothing if each is where
 * its character is. It is valid until the next text is folded.
 */
function findOrigins(
  text: string,
  field: EntryField | undefined,
  scheme: Scheme,
  cells: number,
): Int32Array | undefined {
  if (!field?.respelling && foldsInPlace(foldTableFor(scheme.ignoreDiacritics), text, cells)) return undefined;
  const packer = scratchPacker(scheme);
  if (field) packer.addField(field);
  else packer.addText(text, 0);
  return packer.origins;
}

/** `runs` from `from` up to `to` are the starts and ends of runs of cells. */
function toRanges(origins: Int32Array | undefined, runs: ArrayLike<number>, from: number, to: number): Range[] {
  const ranges: Range[] = new Array((to - from) >> 1);
  for (let at = from, count = 0; at < to; at += 2) {
    const start = runs[at];
    const end = runs[at + 1];
    ranges[count++] = origins ? [origins[2 * start], origins[2 * end - 1]] : [start, end];
  }
  return ranges;
}

function holdsLineEnd({ shapes }: Term): boolean {
  return shapes.some((shape) => shape === 10 || shape === 13);
}

/** Reads what the kernel traced, one hit after another. */
export class TraceReader {
  private at = 0;
  private readonly roles: number[];
  /** CRLF is the one grapheme of ASCII that is more than a character. Only a term that holds CR or LF can cut it. */
  private readonly mayCutLineEnd: boolean;

  constructor(
    private readonly traces: ArrayLike<number>,
    job: Job,
    private readonly scheme: Scheme,
    private readonly withRanges: boolean,
  ) {
    this.roles = job.roles;
    this.mayCutLineEnd = job.groups.some((group) => group.some(holdsLineEnd));
  }

  /** Fills in a bare hit's fields and ranges. */
  fill(hit: Found & { fields?: FieldHit[] }, entry: Entry): void {
    const count = this.traces[this.at++];
    if (typeof entry !== 'string') this.fillFields(hit, entry, count);
    else if (count > 0) hit.ranges = this.readRanges(entry, undefined);
  }

  private readRanges(text: string, field: EntryField | undefined): Range[] {
    const { traces, at } = this;
    const from = at + TRACE_HEADER;
    this.at = from + 2 * traces[at + TRACE_RUNS];
    if (!this.withRanges) return [];
    const isAscii = traces[at + TRACE_IS_ASCII] === 1;
    const origins = isAscii ? undefined : findOrigins(text, field, this.scheme, traces[this.at - 1]);
    const ranges = toRanges(origins, traces, from, this.at);
    return isAscii && !this.mayCutLineEnd ? ranges : widen(text, ranges);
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
      const { key, text, at } = entry[number];
      if (!found || number !== shown) {
        found = at < 0 ? { key: key as string, text, ranges } : { key: key as string, at, text, ranges };
        if (fields) fields[size++] = found;
        shown = number;
        scored = 0;
      } else if (own > 0) found.ranges = scored > 0 ? unite(text, found.ranges, ranges) : ranges;
      scored += own;
      const cost = roles[roleOf(entry[number])] >> SURCHARGE_SHIFT;
      if (own === 0 || (scored - most || heaviest - cost) <= 0) continue;
      most = scored;
      heaviest = cost;
      hit.text = text;
      hit.ranges = found.ranges;
    }
    if (!fields) return;
    hit.fields = size < count ? fields.slice(0, size) : fields;
    // A copy, so that a caller who changes the hit's ranges leaves its field's alone.
    hit.ranges = hit.ranges.map((range) => [range[0], range[1]]);
  }
}
