import { isCapital } from '../unicode/case-folding.js';
import { pointAt } from '../unicode/code-points.js';
import { type Folding, GRAPHEMES, IGNORE_CASE, IGNORE_DIACRITICS } from '../unicode/folding.js';
import type { Text } from '../unicode/text.js';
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

function hasCapital(text: Text): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = typeof text === 'string' ? text.charCodeAt(at) : text[at];
    if (code < 0x80 ? code >= 65 && code <= 90 : isCapital(Math.max(0, pointAt(text, at)))) return true;
  }
  return false;
}

export function ignoresCase(mode: TextOptions['case'], needle: Text): boolean {
  return mode === 'ignore' || (mode === 'smart' && !hasCapital(needle));
}

/** Looking up each option's check takes longer than matching a short text, so options that are plainly right skip it. */
function isPlainlyRight(options: TextOptions): boolean {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return false;
  for (const key in options) if (key !== 'case' && key !== 'diacritics' && key !== 'unit') return false;
  const { case: mode, diacritics, unit } = options;
  return (
    (mode === undefined || mode === 'ignore' || mode === 'smart' || mode === 'respect') &&
    (diacritics === undefined || diacritics === 'ignore' || diacritics === 'respect') &&
    (unit === undefined || unit === 'grapheme' || unit === 'codePoint')
  );
}

export function resolveFolding(
  needle: Text,
  options: TextOptions | undefined,
  checks: Record<string, Check> = TEXT_OPTIONS,
): Folding {
  if (options === undefined) return 0;
  if (!isPlainlyRight(options)) checkOptions(options, checks);
  return (
    (ignoresCase(options.case, needle) ? IGNORE_CASE : 0) |
    (options.diacritics === 'ignore' ? IGNORE_DIACRITICS : 0) |
    (options.unit === 'grapheme' ? GRAPHEMES : 0)
  );
}
