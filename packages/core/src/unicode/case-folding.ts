import { pointsMatching, pointsOf, tabulate } from './code-points.js';

function mapSimply(point: number, direction: 'toUpperCase' | 'toLowerCase'): number {
  const mapped = pointsOf(String.fromCodePoint(point)[direction]());
  return mapped.length > 1 ? point : mapped[0];
}

// Where simple case folding differs from "upper-case, then lower-case": ı, and ΐ, ΰ and ﬅ, which have twins but no capitals.
const EXCEPTIONS: Record<number, number> = { 305: 305, 8147: 912, 8163: 944, 64261: 64262 };

const foldBeyondAscii = /* @__PURE__ */ tabulate(
  (point) => EXCEPTIONS[point] ?? mapSimply(mapSimply(point, 'toUpperCase'), 'toLowerCase'),
);

/** Two code points are equal under Unicode simple case folding when this maps them to the same one. */
export function foldCase(point: number): number {
  if (point >= 0x80) return foldBeyondAscii(point);
  return point >= 65 && point <= 90 ? point + 32 : point;
}

// Spans that hold every letter that is neither a folded one nor its capital, such as ς or Kelvin's K.
const IRREGULAR_SPANS = [
  [0xb5, 0x3f5],
  [0x1c80, 0x212b],
  [0xfb05, 0xfb05],
];

/** Kelvin's K for k, and the long ſ for s. */
const ODD_FORMS_OF_ASCII: Record<number, number> = { 107: 0x212a, 115: 0x17f };

const asciiVariants: number[][] = [];
let variantsByFold: number[][] | undefined;

/** The start of `caseVariants`, which needs no table. */
export function regularVariants(folded: number): number[] {
  const capital = mapSimply(folded, 'toUpperCase');
  return capital !== folded && foldCase(capital) === folded ? [folded, capital] : [folded];
}

function tabulateVariants(): number[][] {
  const table: number[][] = [];
  for (const [first, last] of IRREGULAR_SPANS) {
    for (let point = first; point <= last; point++) {
      const variants = table[foldCase(point)] ?? regularVariants(foldCase(point));
      table[foldCase(point)] = variants.includes(point) ? variants : [...variants, point];
    }
  }
  return table;
}

/** The one to four code points that fold as `point` does: the folded one, then its capital, then any others. */
export function caseVariants(point: number): readonly number[] {
  const folded = foldCase(point);
  // The table takes milliseconds to make, and ASCII does without it.
  if (folded < 0x80) {
    asciiVariants[folded] ??= regularVariants(folded).concat(ODD_FORMS_OF_ASCII[folded] ?? []);
    return asciiVariants[folded];
  }
  variantsByFold ??= tabulateVariants();
  return variantsByFold[folded] ?? regularVariants(folded);
}

export const isCapital: (point: number) => number = /* @__PURE__ */ pointsMatching(/[\p{Lu}\p{Lt}]/u);
