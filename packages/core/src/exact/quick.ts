// Subsequence tests on simple characters. Each gives `undefined` where it leaves the answer to the general path.
import { pointAt, utf8Width } from '../unicode/code-points.js';
import { type FoldTable, foldTableOf, isApart, NOT_SIMPLE } from '../unicode/fold-table.js';
import { type Folding, IGNORE_CASE } from '../unicode/folding.js';
import type { Unit } from '../unicode/stages.js';
import { forHotNeedles, SHORTEST_FOR_PATTERN } from './hot-needles.js';

/** Some engines give up on a pattern after so many steps, and then say that it did not match. */
const LONGEST_FOR_PATTERN = 10_000;

/**
 * Matches a text that does not hold the needle. Most do not, and a pattern that fails goes back over all that it has
 * read. For `ab` it is `^[^a]*(?:$|a[^b]*$)`. A character of the class `stops` makes it fail too.
 */
function lackingPattern(classes: string[], stops: string): RegExp {
  const extend = (rest: string, own: string): string => `[^${own}${stops}]*${rest ? `(?:$|[${own}]${rest})` : '$'}`;
  return new RegExp(`^${classes.reduceRight(extend, '')}`);
}

/** `folding` is not 0, for which the runtime's own search is quicker. */
export function holdsQuickly(needle: string, haystack: string, folding: Folding): boolean | undefined {
  const table = foldTableOf(folding);
  const { units } = table;
  const { length } = haystack;
  // Where no character joins another or folds to two, the haystack needs one for each that the needle has left.
  const isPointwise = folding === IGNORE_CASE;
  let at = 0;
  for (let next = 0, left = needle.length; left > 0; next++, left--) {
    const wanted = units[needle.charCodeAt(next)];
    if (wanted <= 0) return table.giveUp(needle.charCodeAt(next));
    const end = isPointwise ? length - left + 1 : length;
    let unit = 1;
    for (; at < end; at++) {
      unit = units[haystack.charCodeAt(at)];
      if (unit === wanted || unit <= 0) break;
    }
    // A mark that follows would make another character of the one that was not found, or of the last one found.
    if (at >= end) return isPointwise || isApart(needle, next + 1, table) ? false : undefined;
    if (unit <= 0) return table.giveUp(haystack.charCodeAt(at));
    at++;
  }
  return isPointwise || isApart(haystack, at, table) || undefined;
}

/** As `holdsQuickly`, for a needle that may be tried often enough to repay a pattern. */
export function prepareQuickTest(needle: string, folding: Folding): (haystack: string) => boolean | undefined {
  const findPattern = forHotNeedles(lackingPattern);
  return (haystack) => {
    const { length } = haystack;
    const lacking = length >= SHORTEST_FOR_PATTERN && length <= LONGEST_FOR_PATTERN && findPattern(needle, folding);
    if (!lacking) return holdsQuickly(needle, haystack, folding);
    if (lacking.test(haystack)) return false;
    return folding === IGNORE_CASE || holdsQuickly(needle, haystack, folding);
  };
}

/** For the bytes from `start` to `end`. */
export function lineHoldsQuickly(
  units: Unit[],
  bytes: Uint8Array,
  start: number,
  end: number,
  table: FoldTable,
): boolean | undefined {
  for (let at = start, found = 0; ; ) {
    if (at === end) return found === units.length;
    const point = bytes[at] < 0x80 ? bytes[at] : pointAt(bytes, at);
    const unit = table.fold(point);
    if (unit === NOT_SIMPLE) return undefined;
    // Only now is it sure that no mark changes the last character found.
    if (found === units.length) return true;
    if (unit === units[found]) found++;
    at += utf8Width(point);
  }
}
