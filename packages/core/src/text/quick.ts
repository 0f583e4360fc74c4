// Contiguous matching of strings on simple characters, where a match is as long as its needle. Each function gives
// `undefined` where it leaves the answer to the general path.
import { forHotNeedles, LONGEST_SHORT_NEEDLE, SHORTEST_FOR_PATTERN } from '../exact/hot-needles.js';
import { foldTableOf, isApart } from '../unicode/fold-table.js';
import { type Folding, IGNORE_CASE, isPointwise } from '../unicode/folding.js';

/** Where only case is ignored, the general path is quicker on a longer string, though it compiles a pattern. */
const LONGEST_FOR_TABLE = 1000;

/**
 * Whether the needle stands at the offset `shift`, where it may hang over an end of the haystack. It is compared from
 * its start if `step` is 1, and from its end if that is -1. A character must begin or end where the comparing does.
 */
export function standsQuickly(
  needle: string,
  haystack: string,
  shift: number,
  step: 1 | -1,
  folding: Folding,
): boolean | undefined {
  const table = foldTableOf(folding);
  const { units } = table;
  let left = needle.length;
  let at = step > 0 ? 0 : left - 1;
  for (; left > 0 && shift + at >= 0 && shift + at < haystack.length; left--, at += step) {
    const wanted = units[needle.charCodeAt(at)];
    const found = units[haystack.charCodeAt(shift + at)];
    if (wanted <= 0 || found <= 0) return table.giveUp(needle.charCodeAt(at), haystack.charCodeAt(shift + at));
    if (wanted === found) continue;
    at += step;
    break;
  }
  // The next character of either text could change the last one compared.
  const isSure = isPointwise(folding) || (isApart(needle, at, table) && isApart(haystack, shift + at, table));
  return isSure ? left === 0 : undefined;
}

function findByTable(needle: string, haystack: string, from: number, folding: Folding): number | undefined {
  const table = foldTableOf(folding);
  const { units } = table;
  const first = units[needle.charCodeAt(0)];
  if (first <= 0) return table.giveUp(needle.charCodeAt(0));
  if (!isPointwise(folding) && !(isApart(needle, 1, table) && isApart(haystack, from - 1, table))) return undefined;
  const end = isPointwise(folding) ? haystack.length - needle.length + 1 : haystack.length;
  const second = needle.length > 1 ? units[needle.charCodeAt(1)] : 0;
  for (let at = from; at < end; at++) {
    const unit = units[haystack.charCodeAt(at)];
    if (unit <= 0) return table.giveUp(haystack.charCodeAt(at));
    if (unit !== first) continue;
    const next = second > 0 && at + 1 < haystack.length ? units[haystack.charCodeAt(at + 1)] : 0;
    if (next > 0 && next !== second) continue;
    const stands = standsQuickly(needle, haystack, at, 1, folding);
    if (stands !== false) return stands && at;
  }
  return -1;
}

/** It also matches what it cannot fold, so only its failure is then an answer. */
const findPattern = /* @__PURE__ */ forHotNeedles(
  (classes, unfoldable) => new RegExp(`[${classes.join('][')}]${unfoldable && `|[${unfoldable}]`}`, 'g'),
);

function hasSurrogate(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >> 11 === 0x1b) return true;
  return false;
}

/** The first offset from `from` at which the needle stands, or -1. */
export function findQuickly(needle: string, haystack: string, folding: Folding, from: number): number | undefined {
  if (needle.length === 0 || needle.length > LONGEST_SHORT_NEEDLE) return undefined;
  if (folding === IGNORE_CASE && haystack.length - from < needle.length) return -1;
  if (folding === 0) {
    const start = haystack.indexOf(needle, from);
    return start >= 0 && hasSurrogate(needle) ? undefined : start;
  }
  const pattern = haystack.length - from >= SHORTEST_FOR_PATTERN && findPattern(needle, folding);
  if (pattern) {
    pattern.lastIndex = from;
    if (!pattern.test(haystack)) return -1;
    if (folding === IGNORE_CASE) return pattern.lastIndex - needle.length;
  }
  if (folding === IGNORE_CASE && haystack.length > LONGEST_FOR_TABLE) return undefined;
  return findByTable(needle, haystack, from, folding);
}
