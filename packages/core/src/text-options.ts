import { type Check, checkOptions, oneOf, type Text } from './arguments.js';
import { hasCapital } from './unicode/case-folding.js';

export interface TextOptions {
  /** `'smart'` ignores case unless the needle has a capital. Default `'respect'`. */
  case?: 'respect' | 'ignore' | 'smart' | undefined;
  /** `'ignore'` drops the marks that people leave out when typing. Default `'respect'`. */
  diacritics?: 'respect' | 'ignore' | undefined;
  /** `'grapheme'` compares whole user-perceived characters. Default `'codePoint'`. */
  unit?: 'codePoint' | 'grapheme' | undefined;
}

/** Text options as they apply to one needle: a set of the flags below. Zero is the default of each. */
export type Folding = number;
export const IGNORE_CASE = 1;
export const IGNORE_DIACRITICS = 2;
export const GRAPHEMES = 4;

export const TEXT_OPTIONS: Record<keyof TextOptions, Check> = {
  case: /* @__PURE__ */ oneOf('respect', 'ignore', 'smart'),
  diacritics: /* @__PURE__ */ oneOf('respect', 'ignore'),
  unit: /* @__PURE__ */ oneOf('codePoint', 'grapheme'),
};

export function ignoresCase(mode: TextOptions['case'], needle: Text): boolean {
  return mode === 'ignore' || (mode === 'smart' && !hasCapital(needle));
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

/** Whether each code point stands for itself, whatever its neighbours are. Only then can the kernel do the matching. */
export function isPointwise(folding: Folding): boolean {
  return folding <= IGNORE_CASE;
}
