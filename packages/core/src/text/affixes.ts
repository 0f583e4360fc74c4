import { extendMatch, listBorders } from '../arrays/borders.js';
import { checkText } from '../calls/arguments.js';
import { resolveFolding, type TextOptions } from '../calls/text-options.js';
import { pointAt, sliceText, widthIn } from '../unicode/code-points.js';
import { type Folding, isPointwise } from '../unicode/folding.js';
import type { Unit } from '../unicode/stages.js';
import type { Text } from '../unicode/text.js';
import { needleUnits, readUnits } from '../unicode/units.js';
import type { Slice } from './infixes.js';
import { standsQuickly } from './quick.js';

/** No code point is longer than this, in either kind of text. */
const WIDEST = 4;

/**
 * @example
 * isPrefixOf('cafe', 'Café au lait', { case: 'ignore', diacritics: 'ignore' }); // true
 */
export function isPrefixOf(needle: Text, haystack: Text, options?: TextOptions): boolean {
  checkText('needle', needle);
  checkText('haystack', haystack);
  const folding = resolveFolding(needle, options);
  if (typeof needle !== 'string' || typeof haystack !== 'string') return startsWith(haystack, needle, folding);
  return standsQuickly(needle, haystack, 0, 1, folding) ?? startsWith(haystack, needle, folding);
}

function startsWith(haystack: Text, needle: Text, folding: Folding): boolean {
  const units = needleUnits(needle, folding);
  let matched = 0;
  readUnits(haystack, folding, (unit) => unit !== units[matched] || ++matched === units.length);
  return matched === units.length;
}

/** How many of the first `units` the text ends with. */
function matchAtEnd(units: Unit[], text: Text, folding: Folding): number {
  const borders = listBorders(units);
  let matched = 0;
  const from = isPointwise(folding) ? Math.max(0, text.length - WIDEST * units.length) : 0;
  readUnits(
    text,
    folding,
    (unit) => {
      matched = extendMatch(units, borders, matched, unit);
      return false;
    },
    from,
  );
  return matched;
}

/**
 * @example
 * isSuffixOf('.JPG', 'photo.jpg', { case: 'ignore' }); // true
 */
export function isSuffixOf(needle: Text, haystack: Text, options?: TextOptions): boolean {
  checkText('needle', needle);
  checkText('haystack', haystack);
  const folding = resolveFolding(needle, options);
  if (typeof needle !== 'string' || typeof haystack !== 'string') return endsWith(haystack, needle, folding);
  return (
    standsQuickly(needle, haystack, haystack.length - needle.length, -1, folding) ?? endsWith(haystack, needle, folding)
  );
}

function endsWith(haystack: Text, needle: Text, folding: Folding): boolean {
  const units = needleUnits(needle, folding);
  return matchAtEnd(units, haystack, folding) === units.length;
}

/**
 * The longest end of `left` that starts `right`, as a slice of `right`.
 *
 * @example
 * overlap('abcxyz', 'xyz123'); // 'xyz'
 */
export function overlap<T extends Text>(left: Text, right: T): Slice<T> {
  checkText('left', left);
  checkText('right', right);
  const starts: number[] = [];
  const last = starts[matchAtEnd(needleUnits(sliceText(right, 0, WIDEST * left.length), 0, starts), left, 0) - 1];
  return sliceText(right, 0, last === undefined ? 0 : last + widthIn(right, pointAt(right, last))) as Slice<T>;
}
