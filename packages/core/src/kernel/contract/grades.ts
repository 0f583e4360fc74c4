// How well a term stands in a text, as a person would judge it. A grade knows nothing of prices, weights or length.

/** As typed, from the start of a word to the end of one, or to somewhere before. Typed punctuation may be absent. */
export const WHOLE_WORD = 0;
export const WORD_START = 1;
/** Abbreviated, or inside a word. */
export const LOOSE = 2;
export const MISSPELT = 3;
/** Scattered, or not there at all. */
export const ABSENT = 4;

// A term's `grading` is these numbers. The first three say what it may get away with.
export const GRADING_TYPOS = 0;
/** How many times an abbreviation may pass over a word, or leave a gap that people seldom leave. */
export const GRADING_STRETCHES = 1;
/** 1 if it may start inside a word. */
export const GRADING_INSIDE = 2;
/** These three have a bit for each of the first needed cells: it is a consonant after another, so a gap is usual; */
export const GRADING_CONSONANTS = 3;
/** it is a digit after another, so nothing but punctuation may come between; */
export const GRADING_DIGITS = 4;
/** punctuation was typed at it or before it, so it may be in any later word. */
export const GRADING_PARTED = 5;
/** The first of a fee for each grade. A term whose grade is `BARRED` is absent, and then so is the item if that is too. */
export const GRADING_FEES = 6;
export const GRADING_SIZE = 11;

/** Cells beyond these need only be a subsequence, which keeps grading linear in the text. */
export const GRADED_CELLS = 64;
export const MAX_STRETCHES = 2;
/** No second typo comes before this cell. So a start of a term never has more typos than its length allows. */
export const SECOND_TYPO_CELL = 4;
