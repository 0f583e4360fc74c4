// Some spellings bring a query and a text to a common form, which nothing that a person types or writes may be mistaken
// for. They write it in codes: code points of a Unicode plane that has no characters.
//
// A code stands for one letter, and has a capital. A stem is a row of codes between an opening and a closing one, and is
// only ever matched whole.

const FIRST_CODE = 0xd0000;
const CODE_COUNT = 0x1000;

export const ANY_CODE = /[\udb00-\udb07]/;

export function toCode(number: number, isCapital = false): string {
  return String.fromCodePoint(FIRST_CODE + 2 * number + Number(isCapital));
}

export function isCode(point: number): boolean {
  return point >= FIRST_CODE && point < FIRST_CODE + 2 * CODE_COUNT;
}

export function isCapitalCode(point: number): boolean {
  return isCode(point) && point % 2 === 1;
}

export function numberOfCode(point: number): number {
  return (point - FIRST_CODE) >> 1;
}

/** The numbers of codes. Each spelling has its own, so that one's form is never taken for another's. */
export const ROMAJI_LETTERS = 0;
export const CYRILLIC_LETTERS = 32;
export const OPEN_WORD = 64;
export const OPEN_NUMBER = 65;
export const CLOSE_STEM = 66;
export const STEM_LETTERS = 128;

/** From `OPEN_WORD` or `OPEN_NUMBER` to `CLOSE_STEM`. */
export const STEM = /([\u{d0080}\u{d0082}][^\u{d0084}]*\u{d0084})/u;
