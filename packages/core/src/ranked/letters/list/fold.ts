// From Unicode to the kernel's cells.
import {
  ACCENT_BITS,
  ASCII_DETAILS,
  BLANK_SHAPE,
  CAPITAL_SHAPES,
  KEY_SHIFT,
  SMALL_BIT,
  SMALL_SHAPES,
  SYMBOL_SHAPES,
  UNCASED_SHAPES,
  UNSPACED,
  VARIANT_SHIFT,
} from '../../../kernel/contract/cells.js';
import { foldCase, isCapital, regularVariants } from '../../../unicode/case-folding.js';
import { cacheByCluster, continuesCluster, foldCluster } from '../../../unicode/clusters.js';
import { pointAt, pointsOf, tabulate } from '../../../unicode/code-points.js';
import { isCapitalCode, isCode, numberOfCode } from '../../spelling/codes.js';

export const BACKSLASH = 92;

/** Keys past the last code point. They differ, so that malformed text does not even match itself. */
export const MALFORMED_IN_TEXT = 0x110000 << KEY_SHIFT;
export const MALFORMED_IN_QUERY = 0x110001 << KEY_SHIFT;

/** Thousands of letters that fold to themselves, and so need no costly questions to the runtime. */
function isHanOrHangul(point: number): boolean {
  return (point >= 0x4e00 && point <= 0x9fff) || (point >= 0xac00 && point <= 0xd7a3);
}

/** Likewise: pictographs, and the dashes and dots that typeset text has. */
function isPlainSymbol(point: number): boolean {
  return (
    (point >= 0x1f300 && point <= 0x1faff) ||
    (point >= 0x2010 && point <= 0x2017) ||
    (point >= 0x2020 && point <= 0x2027)
  );
}

/** Thai, Lao, Tibetan, Myanmar, Khmer, kana and Han, as pairs of first and last. */
const UNSPACED_SPANS = [
  0xe00, 0x109f, 0x1780, 0x17ff, 0x3005, 0x30ff, 0x31f0, 0x9fff, 0xf900, 0xfaff, 0xff66, 0xff9f, 0x20000, 0x3ffff,
];

function variantBitsOf(point: number): number {
  for (let at = 0; point >= UNSPACED_SPANS[at]; at += 2) if (point <= UNSPACED_SPANS[at + 1]) return UNSPACED;
  if (isHanOrHangul(point) || foldCase(point) === point) return 0;
  // Besides its usual capital, a letter has at most one odd small form and one odd capital. Only т has two small ones.
  const isUsual = regularVariants(foldCase(point))[1] === point;
  return (isUsual ? 1 : isCapital(point) || point === 0x1c85 ? 3 : 2) << VARIANT_SHIFT;
}

function symbolShapeOf(key: number): number {
  return SYMBOL_SHAPES + (key % (CAPITAL_SHAPES - SYMBOL_SHAPES));
}

function computeShape(key: number, variant: number): number {
  if (key > 0x10ffff) return SYMBOL_SHAPES;
  if (isHanOrHangul(key)) return UNCASED_SHAPES + (key % (SYMBOL_SHAPES - UNCASED_SHAPES));
  if (isPlainSymbol(key)) return symbolShapeOf(key);
  if (isCode(key)) return SMALL_SHAPES + (numberOfCode(key) & 31) - (variant & 1) * SMALL_BIT;
  if (key < 0x80) return key - (variant & 1) * SMALL_BIT;
  const variants = regularVariants(key);
  const capitalBit = variant === 3 || (variant === 1 && isCapital(variants[1])) ? SMALL_BIT : 0;
  const char = String.fromCodePoint(key);

  if (/\s/.test(char)) return BLANK_SHAPE;
  // Hangul letters count as small ones, so that a spelling can make humps of them.
  if (variants.length > 1 || /[\p{Ll}\u3131-\u318e]/u.test(char)) return SMALL_SHAPES + (key & 31) - capitalBit;
  if (/[\p{L}\p{M}\p{N}]/u.test(char)) return UNCASED_SHAPES + (key % (SYMBOL_SHAPES - UNCASED_SHAPES));
  return symbolShapeOf(key);
}

const SHAPES_BY_VARIANT = /* @__PURE__ */ [0, 1, 2, 3].map((variant) => tabulate((key) => computeShape(key, variant)));

export function shapeOf(detail: number): number {
  return SHAPES_BY_VARIANT[(detail >> VARIANT_SHIFT) & 3](detail >> KEY_SHIFT);
}

function detailsOf(cluster: string, ignoreDiacritics: boolean): number[] {
  const points = foldCluster(cluster, ignoreDiacritics);
  const written = pointsOf(cluster.normalize()).map(foldCase);
  const unchanged = points.length === written.length && points.every((point, at) => foldCase(point) === written[at]);
  const accent = unchanged ? 0 : 1 + written.reduce((hash, point) => (hash * 31 + point) % ACCENT_BITS, 0);
  return points.map((point) => (foldCase(point) << KEY_SHIFT) | variantBitsOf(point) | accent);
}

function detailOf(point: number, ignoreDiacritics: boolean): number {
  if (point < 0x80) return ASCII_DETAILS[point];
  if (isCapitalCode(point)) return ((point - 1) << KEY_SHIFT) | (1 << VARIANT_SHIFT);
  if (isPlainSymbol(point) || isCode(point)) return point << KEY_SHIFT;
  if (isHanOrHangul(point)) return (point << KEY_SHIFT) | variantBitsOf(point);
  const details = detailsOf(String.fromCodePoint(point), ignoreDiacritics);
  return details.length === 1 ? details[0] : -1;
}

export interface FoldTable {
  /** The detail of a code point that is a cluster on its own, or -1 if it folds to several. */
  point(point: number): number;
  cluster(cluster: string): number[];
  /** By UTF-16 unit: its cell, once it has been met, if it always gives just that one. Otherwise zeros. */
  details: Int32Array;
  shapes: Uint8Array;
}

function createFoldTable(ignoreDiacritics: boolean): FoldTable {
  const cluster = cacheByCluster((text) => detailsOf(text, ignoreDiacritics));
  const details = new Int32Array(0x10000);
  const shapes = new Uint8Array(0x10000);
  const point = tabulate((alone) => {
    const detail = detailOf(alone, ignoreDiacritics);
    // What a backslash gives depends on the scheme.
    if (alone <= 0xffff && detail > 0 && detail >> KEY_SHIFT !== BACKSLASH && !continuesCluster(alone)) {
      details[alone] = detail;
      shapes[alone] = shapeOf(detail);
    }
    return detail;
  });
  for (let ascii = 0; ascii < 0x80; ascii++) {
    details[ascii] = ascii === BACKSLASH ? 0 : ASCII_DETAILS[ascii];
    shapes[ascii] = ascii;
  }
  return { point, cluster, details, shapes };
}

/** Whether each of the text's first `cells` cells is known to come from the one UTF-16 unit at the same position. */
export function foldsInPlace({ details }: FoldTable, text: string, cells: number): boolean {
  let at = 0;
  while (at < cells && details[text.charCodeAt(at)] > 0) at++;
  return at === cells && (at === text.length || !continuesCluster(pointAt(text, at)));
}

const tables: FoldTable[] = [];

export function foldTableFor(ignoreDiacritics: boolean): FoldTable {
  tables[+ignoreDiacritics] ??= createFoldTable(ignoreDiacritics);
  return tables[+ignoreDiacritics];
}
