// The runtime compiles a regular expression to machine code, which reads a string faster than any loop here. Compiling
// takes as long as hundreds of tests, so only a needle that keeps coming back gets one.
import { caseVariants } from '../unicode/case-folding.js';
import { type Folding, GRAPHEMES, IGNORE_CASE, isPointwise } from '../unicode/folding.js';
import type { Unit } from '../unicode/stages.js';
import { needleUnits } from '../unicode/units.js';

/** The runtime's searches try each place in turn, so they are linear only for a short needle. */
export const LONGEST_SHORT_NEEDLE = 32;
/** A loop is done with a shorter haystack before a pattern has started. */
export const SHORTEST_FOR_PATTERN = 20;

const USES_UNTIL_HOT = 200;
const NEEDLES_KEPT = 4;

type FindPattern = (needle: string, folding: Folding) => RegExp | undefined;

/** Gets a class for each unit of the needle, and one of the characters that a pattern cannot fold, which may be empty. */
type Compile = (classes: string[], unfoldable: string) => RegExp;

/** Whether a pattern without the flag `u` can hold the unit. */
export function isPatternable(unit: Unit): unit is number {
  return typeof unit === 'number' && unit >>> 16 === 0;
}

/** What goes between the brackets of a class that matches the code point. */
export function classOf(point: number, folding: Folding): string {
  const variants = folding & IGNORE_CASE ? caseVariants(point) : [point];
  return variants.map((variant) => `\\u${variant.toString(16).padStart(4, '0')}`).join('');
}

function toPattern(needle: string, folding: Folding, compile: Compile): RegExp | undefined {
  const units = needleUnits(needle, folding);
  if (!units.every(isPatternable)) return undefined;
  // ASCII folds to itself under every option, but for the CR of a CRLF.
  const unfoldable = isPointwise(folding) ? '' : `${folding & GRAPHEMES ? '\\r' : ''}\\x80-\\uffff`;
  return compile(
    units.map((unit) => classOf(unit, folding)),
    unfoldable,
  );
}

interface Recent {
  needle: string;
  folding: Folding;
  uses: number;
  pattern: RegExp | undefined;
}

export function forHotNeedles(compile: Compile): FindPattern {
  const kept: Recent[] = [];
  let turn = 0;
  return (needle, folding) => {
    if (needle.length === 0 || needle.length > LONGEST_SHORT_NEEDLE) return undefined;
    for (let at = 0; at < kept.length; at++) {
      const recent = kept[at];
      if (recent.needle !== needle || recent.folding !== folding) continue;
      if (++recent.uses === USES_UNTIL_HOT) recent.pattern = toPattern(needle, folding, compile);
      return recent.pattern;
    }
    kept[turn++ % NEEDLES_KEPT] = { needle, folding, uses: 0, pattern: undefined };
    return undefined;
  };
}
