import { isCapital } from '../unicode/case-folding.js';
import { type Folding, GRAPHEMES, IGNORE_CASE, IGNORE_DIACRITICS } from '../unicode/folding.js';
import type { Text } from '../unicode/text.js';
import { readPoints } from '../unicode/units.js';
import { type Check, checkOptions, oneOf } from './arguments.js';

export interface TextOptions {
  /** `'smart'` ignores case unless the needle has a capital. Default `'respect'`. */
  case?: 'respect' | 'ignore' | 'smart' | undefined;
  /** `'ignore'` drops the marks that people leave out when typing. Default `'respect'`. */
  diacritics?: 'respect' | 'ignore' | undefined;
  /** `'grapheme'` compares whole user-perceived characters. Default `'codePoint'`. */
  unit?: 'codePoint' | 'grapheme' | undefined;
}

export const checkCase: Check = /* @__PURE__ */ oneOf('respect', 'ignore', 'smart');
export const checkDiacritics: Check = /* @__PURE__ */ oneOf('respect', 'ignore');

export const TEXT_OPTIONS: Record<keyof TextOptions, Check> = {
  case: checkCase,
  diacritics: checkDiacritics,
  unit: /* @__PURE__ */ oneOf('codePoint', 'grapheme'),
};

export function ignoresCase(mode: TextOptions['case'], needle: Text): boolean {
  return mode === 'ignore' || (mode === 'smart' && !readPoints(needle, (point) => point > 0 && isCapital(point) > 0));
}

export function resolveFolding(
  needle: Text,
  options: TextOptions | undefined,
  checks: Record<string, Check> = TEXT_OPTIONS,
): Folding {
  if (options === undefined) return 0;
  checkOptions(options, checks);
  return (
    (ignoresCase(options.case, needle) ? IGNORE_CASE : 0) |
    (options.diacritics === 'ignore' ? IGNORE_DIACRITICS : 0) |
    (options.unit === 'grapheme' ? GRAPHEMES : 0)
  );
}
