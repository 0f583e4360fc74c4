import { checkOptions, numberThat } from '../../calls/arguments.js';
import { widenToGraphemes } from '../../unicode/graphemes.js';
import { highlight, type Marked } from './highlight.js';
import type { Found } from './hits.js';
import type { Range } from './ranges.js';

const CUT = '…';
/** A longer run without a space is cut between characters. */
const LONGEST_WORD = 40;

const checkLength = /* @__PURE__ */ numberThat(
  'a whole number, 1 or more',
  (value) => value >= 1 && Math.floor(value) === value,
);

/** Ranges do not say which term they are for. Marks that start alike are taken to be for one, as "index" and "Indexes" are. */
function listTerms({ text, ranges }: Marked): string[] {
  const marks = ranges.map(([start, end]) => text.slice(start, end).toLowerCase());
  const terms = new Map<string, string>();
  let term: string | undefined;
  for (const mark of [...new Set(marks)].sort()) {
    if (term === undefined || term.length < 3 || !mark.startsWith(term)) term = mark;
    terms.set(mark, term);
  }
  return marks.map((mark) => terms.get(mark) as string);
}

/** The run of ranges within `room` that has the most different terms; of equals the one with most ranges, and then the first. */
function findBestRun(found: Marked, room: number): Range {
  const { ranges } = found;
  const terms = listTerms(found);
  const counts = new Map<string, number>();
  let best: Range = [0, 0];
  let most = 0;
  for (let first = 0, last = 0; last < ranges.length; last++) {
    counts.set(terms[last], (counts.get(terms[last]) ?? 0) + 1);
    for (; first < last && ranges[last][1] - ranges[first][0] > room; first++) {
      const left = (counts.get(terms[first]) as number) - 1;
      if (left > 0) counts.set(terms[first], left);
      else counts.delete(terms[first]);
    }
    const worth = counts.size * ranges.length + last - first;
    if (worth <= most) continue;
    most = worth;
    best = [ranges[first][0], ranges[last][1]];
  }
  return best;
}

/** The place nearest `from`, on the way to `to`, that is between words; or else the nearest between characters. */
function findCut(text: string, from: number, to: number, step: 1 | -1): number {
  if (from === 0 || from === text.length) return from;
  for (let at = from; (to - at) * step >= 0 && Math.abs(at - from) <= LONGEST_WORD; at += step) {
    const [outside, inside] = step > 0 ? [text[at - 1], text[at]] : [text[at], text[at - 1]];
    if (/\s/.test(outside ?? '') && /\S/.test(inside ?? '')) return at;
  }
  const [start, end] = widenToGraphemes(text, from, from + 1, 0);
  return start === from || step < 0 ? start : end;
}

/**
 * The stretch of a hit's text that has the most different terms, with `…` at each cut. With those it is at most `length`
 * code units long.
 *
 * @example
 * snippet({ text: 'one two three four five', ranges: [[8, 13]] }, { length: 16 }); // { text: '…two three four…', ranges: [[5, 10]] }
 */
export function snippet(found: Marked, options?: { length?: number | undefined }): Found {
  // This refuses what is no hit.
  highlight(found);
  checkOptions(options, { length: checkLength });
  const { text, ranges } = found;
  const length = options?.length ?? 160;
  let [start, end] = [0, text.length];
  if (text.length > length) {
    const [first, last] = findBestRun(found, length - 2 * CUT.length);
    // What room is left goes to both sides alike.
    start = Math.max(
      0,
      Math.min(first, first - ((length - 2 * CUT.length - (last - first)) >> 1), text.length + CUT.length - length),
    );
    start = start <= CUT.length ? 0 : findCut(text, start, first, 1);
    const room = length - (start > 0 ? CUT.length : 0);
    const limit = Math.max(start, start + room - CUT.length);
    if (start + room < text.length)
      end = Math.max(start, findCut(text, limit, last > start && last <= limit ? last : start + 1, -1));
  }
  const lead = start > 0 ? CUT : '';
  const shift = lead.length - start;
  return {
    text: end > start || text === '' ? lead + text.slice(start, end) + (end < text.length ? CUT : '') : CUT,
    ranges: ranges
      .filter(([from, to]) => end > start && (end - start === text.length || (to > start && from < end)))
      .map(([from, to]) => [Math.max(from, start) + shift, Math.min(to, end) + shift]),
  };
}
