// The index is a set of planes. A plane has one bit for each item of a segment, and says one thing about its texts.
import { foldingBit, SMALL_SHAPES, SYMBOL_SHAPES, UNCASED_SHAPES } from './cells.js';

export const BUCKET_COUNT = 128;

function bucketOf(shape: number): number {
  if (shape >= SMALL_SHAPES) return 96 + shape - SMALL_SHAPES;
  if (shape >= UNCASED_SHAPES && shape < SYMBOL_SHAPES) return 48 + shape - UNCASED_SHAPES;
  const common = 'abcdefghijklmnopqrstuvwxyz0123456789/ .-_'.indexOf(String.fromCharCode(shape));
  return common < 0 ? 41 + (shape % 7) : common;
}

/** Shapes that share a bucket look alike to the index. */
export const BUCKETS: Uint8Array = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, shape) =>
  bucketOf(shape | foldingBit(shape)),
);

// Each of these is the first of `BUCKET_COUNT` planes: the name or the folders hold that bucket…
/** …anywhere, */
export const NAME_HOLDS = 0;
export const FOLDER_HOLDS = 128;
/** …anywhere but inside a word, */
export const NAME_STARTS = 256;
export const FOLDER_STARTS = 384;
/** …at the end of a word, */
export const NAME_ENDS = 512;
/** …first of all, */
export const NAME_FIRST = 640;
/** …or last, or last before a dot. */
export const NAME_LAST = 768;

/** The first of 256 planes: two buckets with this `pairOf` stand side by side. */
export const NAME_PAIRS = 896;
export const FOLDER_PAIRS = 1152;
export const PAIR_MULTIPLIER = 0x1e3779b1;

export function pairOf(first: number, second: number): number {
  return Math.imul(first * BUCKET_COUNT + second, PAIR_MULTIPLIER) >>> 24;
}

/** The first of 32 planes: a text has this `lengthClass`. */
export const LENGTHS = 1408;

export function lengthClass(length: number): number {
  return length < 24 ? length : 24 + (length & 7);
}

export const NO_ITEMS = 1440;
export const ALL_ITEMS = 1441;
/** A text is not ASCII, and so may have accents. */
export const DETAILED = 1442;

/**
 * Zones are stretches of a text, in order, and tell whether a term's buckets come in an order that could match. A text
 * is cut into `ZONE_COUNT` equal zones, each with `BUCKET_COUNT` planes from here on. A compact segment that has folders
 * makes do with two that it has anyway: the folders and the name.
 */
export const ZONES = 1536;
export const ZONE_COUNT = 6;
export const PLANE_COUNT = 2304;

/** Times a position, and shifted down 16 bits, this gives the zone. In a very long text, that is always the first. */
export function zoneStep(length: number): number {
  return ((ZONE_COUNT << 16) / length) | 0;
}
