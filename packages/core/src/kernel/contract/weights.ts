// Every number that decides a rank. They are costs: a perfect match pays nothing, and the cheapest hit comes first.
// The addon's copy is generated from this file. docs/ranking.md explains the rules.

/** Bounds count in steps of this much, so they are tightest where the larger costs are multiples of it. */
export const STEP = 32;

// The two lists go by the kind of position: inside a word, a hump or number, a word, a folder, the name, a separator.

/** For a term's first character. People start at the start of something, so this tells more than any later one. */
export const OPEN: readonly number[] = [704, 288, 128, 64, 0, 128];
/** For landing after a gap. An adjacent character is free. */
export const JUMP: readonly number[] = [736, 96, 128, 160, 128, 96];
/** For opening a gap in the middle of a word rather than at its end. */
export const LEAVE_WORD = 16;
/** The most that a gap of one small vowel costs in all, since dropping vowels is the commonest way to shorten a word. */
export const DROP_VOWEL = 448;
/** For each character in a gap. */
export const SKIP_CHAR = 2;
/** For each word or hump that starts in a gap: abbreviations drop letters far more often than they drop words. */
export const SKIP_WORD = 224;

/** For a term's last character, by what follows: the end, a dot or slash, another word, a hump, more of the word. */
export const CLOSE: readonly number[] = [0, 32, 96, 176, 192];

/** For each character matched in a folder, since the file name counts most. */
export const IN_FOLDER = 40;
/** For a term that never reaches the file name, and more for each of its characters: a long one is seldom all folder. */
export const ENDS_IN_FOLDER = 16;
export const ALL_IN_FOLDER = 16;

/** For each character of the name before a term's first, up to `LATE_LIMIT` of them. */
export const LATE = 1;
export const LATE_LIMIT = 24;

/** A capital takes effort to type and an accent more, so a typed one that is missing counts. */
export const CAPITAL_MISSING = 128;
export const ACCENT_MISSING = 448;
/** People leave both out from habit, so one that was not typed only breaks a tie. */
export const CAPITAL_UNTYPED = 1;
export const ACCENT_UNTYPED = 4;

/** For each term after the first, unless the terms stand in the order typed. */
export const APART = 224;
/** The most that a gap between terms in order costs: always less than `APART`. */
export const FAR_APART = 160;
/** For a term in order that no space stands before, since one was typed there. */
export const NO_SPACE = 72;

// Natural syntax prices each edit. One costs about as much as a jump into the middle of a word.
export const EXTRA_LETTER = 928;
export const WRONG_LETTER = 896;
export const SWAPPED_LETTERS = 640;
/** For a letter typed twice, and for a vowel that is extra or wrong: the commonest misspellings. */
export const DOUBLED_LETTER = 544;
export const WRONG_VOWEL = 768;
/** On top, for a term's first letter, which people seldom get wrong. */
export const FIRST_LETTER = 192;
/** For punctuation that the text has another kind of, or lacks. */
export const OTHER_SEPARATOR = 64;
export const NO_SEPARATOR = 96;
/** For a lacking sign, as in C++, C# or R&D. */
export const NO_SIGN = 320;
/** Where `matching` allows no gap, for a wrong or swapped letter under plain syntax. No cheaper than dropping it. */
export const UNPRICED_EDIT = 768;
/** Where `matching` allows no gap, for a gap of one consonant. It is a typo, and no cheaper than any such gap. */
export const MISSING_LETTER = 992;

/** For each spelling that a query or a text went through, so that what stands as typed comes first. */
export const RESPELT = 96;
/** For the query, where the text has paid that for the same spelling. */
export const PAIRED = 1;
/** For a query whose wrapping was taken off or whose & was spelt out, and for a path that only ends in the item. */
export const UNWRAPPED = 32;
export const ONLY_TAIL = 1152;

/** For an item with no boost at all. Less than a gap inside a word, so a boost cannot make up for scatter. */
export const NO_BOOST = 256;
/** For any text that is not the query itself. More than `NO_BOOST`, so no boost gets past the exact text. */
export const NOT_WHOLE = 288;
/** For each halving of a key's weight, from the heaviest key's, up to `LIGHTEST_KEY`. */
export const HALF_WEIGHT = 512;
export const LIGHTEST_KEY = 8192;
/** For `a | !b` when only the absence holds, so that items with something to show come first. */
export const ONLY_ABSENT = 4096;

/**
 * The cost of a length rises towards a ceiling, and is half way there at the second figure. One more character matters
 * in a short name, but a long line is not buried for being long.
 */
const NAME_CEILING = 500;
const NAME_HALFWAY = 20;
const FOLDER_CEILING = 140;
const FOLDER_HALFWAY = 32;
/** For each doubling of a length as well, so that the shorter of two long texts still wins. */
const DOUBLING = 12;
export const LONGEST_PRICED = 1023;

function priceLengths(ceiling: number, halfway: number): Int32Array {
  return Int32Array.from({ length: LONGEST_PRICED + 1 }, (_, length) =>
    Math.round((ceiling * length) / (length + halfway) + DOUBLING * Math.log2(1 + length)),
  );
}

export const NAME_LENGTH: Int32Array = /* @__PURE__ */ priceLengths(NAME_CEILING, NAME_HALFWAY);
export const FOLDER_LENGTH: Int32Array = /* @__PURE__ */ priceLengths(FOLDER_CEILING, FOLDER_HALFWAY);
