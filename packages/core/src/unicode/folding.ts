/** Text options as they apply to one needle: a set of the flags below. Zero is the default of each. */
export type Folding = number;
export const IGNORE_CASE = 1;
export const IGNORE_DIACRITICS = 2;
export const GRAPHEMES = 4;

/** Whether each code point stands for itself, whatever its neighbours are. Only then can the kernel do the matching. */
export function isPointwise(folding: Folding): boolean {
  return folding <= IGNORE_CASE;
}
