// Ranked search sees a text as cells, one for each folded code point. A cell has a shape and a detail.
//
// The shape is one byte in every script, so one vector loop serves them all. ASCII is its own shape. Any other code
// point is hashed into the range of its class, and a capital differs from its small letter by `SMALL_BIT`, as in ASCII.
//
// The detail says exactly which character it is. It is stored only for texts that are not ASCII.

export const UNCASED_SHAPES = 0x80;
export const SYMBOL_SHAPES = 0xb0;
export const CAPITAL_SHAPES = 0xc0;
export const SMALL_SHAPES = 0xe0;
export const SMALL_BIT = 0x20;
/** For white space beyond ASCII. */
export const BLANK_SHAPE = 11;

/**
 * A detail is three numbers. É has the key of e, the variant of a capital, and a hash of its accent:
 *
 *   | key: the code point, case-folded | variant: 2 bits | hash of the marks that were dropped: 8 bits |
 */
export const KEY_SHIFT = 10;
export const VARIANT_SHIFT = 8;
export const KEY_BITS = -0x400;
export const VARIANT_BITS = 0x300;
export const ACCENT_BITS = 0xff;
/** A letter without case has no variants. These bits then say that its script has no spaces, so that it starts a word. */
export const UNSPACED = 0x300;

export const SMALL = 0;
export const CAPITAL = 1;
export const DIGIT = 2;
export const UNCASED = 3;
export const PUNCTUATION = 4;
export const SLASH = 5;

function classify(shape: number): number {
  if (shape >= CAPITAL_SHAPES) return shape >= SMALL_SHAPES ? SMALL : CAPITAL;
  if (shape >= UNCASED_SHAPES) return shape >= SYMBOL_SHAPES ? PUNCTUATION : UNCASED;
  if (shape >= 97 && shape <= 122) return SMALL;
  if (shape >= 65 && shape <= 90) return CAPITAL;
  if (shape >= 48 && shape <= 57) return DIGIT;
  return shape === 47 ? SLASH : PUNCTUATION;
}

export const CLASSES: Uint8Array = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, shape) => classify(shape));

/** The small a, e, i, o and u. */
export const VOWEL_SHAPES: readonly number[] = [97, 101, 105, 111, 117];

export const VOWELS: Uint8Array = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, shape) =>
  Number(VOWEL_SHAPES.includes(shape)),
);

export function isBlank(shape: number): boolean {
  return shape <= 32 && (shape === 32 || (shape >= 9 && shape <= 13));
}

export const ASCII_DETAILS: Int32Array = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, shape) =>
  CLASSES[shape] === CAPITAL ? ((shape | SMALL_BIT) << KEY_SHIFT) | (1 << VARIANT_SHIFT) : shape << KEY_SHIFT,
);

/** The kinds of position, by what starts there. */
export const INSIDE = 0;
export const HUMP = 1;
export const WORD = 2;
export const FOLDER = 3;
export const NAME = 4;
export const SEPARATOR = 5;

function kindBetween(previous: number, current: number): number {
  if (current >= PUNCTUATION) return SEPARATOR;
  if (previous >= PUNCTUATION) return previous === SLASH ? FOLDER : WORD;
  return previous === current || (previous === CAPITAL && current === SMALL) ? INSIDE : HUMP;
}

/**
 * A position's kind, by the classes before it, at it and after it, in three bits each. The one after matters only to
 * make the P of HTMLParser a hump.
 */
export const KINDS: Uint8Array = /* @__PURE__ */ Uint8Array.from({ length: 512 }, (_, classes) =>
  classes === ((CAPITAL << 6) | (CAPITAL << 3) | SMALL) ? HUMP : kindBetween(classes >> 6, (classes >> 3) & 7),
);

/** By the same three classes: 1 where a word or a hump starts. */
export const WORD_STARTS: Uint8Array = /* @__PURE__ */ KINDS.map((kind) => Number(kind >= HUMP && kind <= FOLDER));

/** The kinds of ending, by what follows. */
export const AT_END = 0;
export const AT_STEM = 1;
export const AT_WORD = 2;
export const AT_HUMP = 3;
export const MID_WORD = 4;

/** The bit to set in a shape before comparing it with this one, so that case makes no difference. */
export function foldingBit(shape: number): number {
  return CLASSES[shape] <= CAPITAL ? SMALL_BIT : 0;
}
