/**
 * A needle as the kernel sees it: for each character, `VARIANTS` code points, any of which matches it. Unused places,
 * which come last, are negative. A character with no variant at all matches nothing.
 */
export type KernelNeedle = Int32Array;
export const VARIANTS = 4;

export function acceptsPoint(needle: KernelNeedle, char: number, point: number): boolean {
  const at = char * VARIANTS;
  return (
    point >= 0 &&
    (needle[at] === point || needle[at + 1] === point || needle[at + 2] === point || needle[at + 3] === point)
  );
}
