import type { Needle } from '../query/needle.js';

/** One place where a needle stands. */
export interface Occurrence {
  needle: Needle;
  field: number;
  /** Its tokens. A run may go on from a path's folders into its name, and an abbreviation may start in the folders. */
  first: number;
  last: number;
  kind: number;
  quality: number;
  /** The sum of the sizes of the field's words that it matches. */
  size: number;
  /** For an abbreviation across words: by token from the first, how many of the needle's letters it has. */
  pieces: number[] | undefined;
  /** For a run: how many letters of its first word come before it. */
  skipped: number;
}

export function toOccurrence(
  needle: Needle,
  field: number,
  first: number,
  last: number,
  kind: number,
  quality: number,
  size: number,
): Occurrence {
  return { needle, field, first, last, kind, quality, size, pieces: undefined, skipped: 0 };
}
