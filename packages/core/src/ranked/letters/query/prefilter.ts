// A test of a string as it is, which turns most texts down before they are folded.
import { KEY_SHIFT } from '../../../kernel/contract/cells.js';
import { isRequired } from '../../../kernel/contract/job.js';
import type { Query } from './query.js';

/** False only for a text that cannot match. */
export type Prefilter = (text: string) => boolean;

/** Code points that every matching ASCII text holds in this order, in either case. */
export function listSurePoints({ readings, paths }: Query): number[] {
  let longest: number[] = [];
  for (const [term] of readings.length > 1 ? [] : readings[0].groups.filter(isRequired)) {
    if (readings[0].typos > 0 && term.allowance > 0) continue;
    const points = term.needed.details
      .map((detail) => detail >> KEY_SHIFT)
      .filter((point) => point <= 0x10ffff && !(paths && point === 47));
    if (points.length > longest.length) longest = points;
  }
  return longest;
}

export function compilePrefilter(query: Query): Prefilter {
  // Setting this bit makes a capital small. It makes some punctuation alike too, which only lets more texts through.
  const codes = listSurePoints(query).map((point) => point | 32);
  if (codes.length === 0) return () => true;
  return (text) => {
    let seen = 0;
    for (let at = 0, found = 0, next = codes[0]; at < text.length; at++) {
      const code = text.charCodeAt(at);
      seen |= code;
      if ((code | 32) !== next) continue;
      if (++found === codes.length) return true;
      next = codes[found];
    }
    return seen > 0x7f;
  };
}
