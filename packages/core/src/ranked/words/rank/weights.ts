// Every number that decides a rank by words. formula.ts says how they are put together.

// The quality of a match, from 0 to 1. The word itself has 1.

/** The start of a word. A number, capitals and filler seldom stand for something longer, and keep this part of it. */
export const START = 0.82;
export const UNLIKELY_START = 0.7;
/** Another form of the word. One that only shares its start earns from the second figure to the third, by how much. */
export const SAME_STEM = 0.9;
export const LEAST_FORM = 0.29;
export const MOST_FORM = 0.79;
/** The term is the word and an s, which makes a plural in many languages. */
export const SINGULAR = 0.82;
/** Inside a word. It earns up to the second figure more, by how much of the word it is. */
export const INSIDE = 0.35;
export const INSIDE_GROWTH = 0.28;
/** A misspelt word, less the prices below. The slips that people make most cost least. */
export const MISSPELT = 0.93;
export const DOUBLED_LETTER = 0.08;
export const SWAPPED_LETTERS = 0.17;
export const DROPPED_LETTER = 0.14;
export const VOWEL_SLIP = 0.2;
export const OTHER_SLIP = 0.33;
/** On top, for the first letter, which people seldom get wrong; and for a word that goes on after the term. */
export const FIRST_LETTER = 0.08;
export const UNFINISHED = 0.25;
/** A slip costs this much more, over the term's length, since a short term has many neighbours. */
export const SHORT_SLIP = 1.5;
/** Whole words run together, as `logout` for "log out"; and the same, ending within a word. */
export const JOINED = 0.92;
export const JOINED_START = 0.66;
/** An abbreviation, within a word or across the words of a name, less the prices below. */
export const ABBREVIATED = 0.56;
/** The same, for nothing but the first letters of words. */
export const INITIALS = 0.74;
export const SKIPPED_VOWELS = 0.01;
export const SKIPPED_LETTERS = 0.1;
export const SKIPPED_WORD = 0.06;
export const SKIPPED_FILLER = 0.02;
/** At a higher price, letters are merely scattered. */
export const DEAREST_ABBREVIATION = 0.22;
/** Typed capitals are mostly initials. */
export const CAPITAL_INITIALS = 1.1;

// What is left of a quality after each of these.

/** The same number in another notation: 12.5 for 12.50, 3 for 03, and 1000 for 1,000. */
export const SAME_VALUE = 0.7;
/** The 1 or the 5 of 1.5. */
export const PART_OF_NUMBER = 0.7;
/** Punctuation that was not typed, as in "get_user" for `getuser`. */
export const OTHER_PUNCTUATION = 0.97;
/** A space that was not typed, in a script that has none within its words. */
export const SPACED_APART = 0.8;
/** A typed accent that is missing, and an accent that was not typed. */
export const ACCENT_MISSING = 0.92;
export const ACCENT_UNTYPED = 0.992;
/** An earlier term has the same word of a name. */
export const WORD_TAKEN = 0.7;
/** A spelling's reading of the query, or two typed words taken as one. */
export const OTHER_READING = 0.94;

// Lengths, in letters. Shorter terms have too many neighbours for the looser kinds of match to mean anything.

export const SHORTEST_INSIDE = 3;
/** Of a typed word, with its punctuation, that may start inside one word and go on in the next. */
export const SHORTEST_PIECE = 4;
/** Forms of a word share so many first letters, and this part of their letters. The term has at most so many more. */
export const SHORTEST_STEM = 4;
export const LEAST_LIKENESS = 0.6;
export const LONGEST_ENDING = 5;
/** Among several words, one can be done without, and so is held to more. */
export const SHORTEST_WITH_TWO_TYPOS = 6;
export const SHORTEST_WITH_TWO_TYPOS_AMONG_OTHERS = 8;
export const SHORTEST_UNFINISHED_AMONG_OTHERS = 5;
export const SHORTEST_UNFINISHED_WITH_TWO_TYPOS = 8;
/** A term of at most so many letters has too little left after a wrong one at its start, or before its word's end. */
export const LONGEST_FRAIL = 3;
/** For a slip in words that are run together, or in the first letter of an unfinished word. */
export const SHORTEST_BOLD_GUESS = 6;
export const LONGEST_MISSPELT = 40;
export const LONGEST_INITIALS = 5;
/** Phone numbers and the like are written with and without separators. Numbers of fewer digits are not. */
export const SHORTEST_ID = 6;
/** In prose, so many words may stand before the letters of a code, as "ft" does in "4 ft x 8 ft". */
export const MOST_WITHIN_CODE = 2;

// Fields.

/** A text of more words is prose, in which nothing is abbreviated. */
export const NAME_WORDS = 16;
/** How much a field counts: in the lightest key that can be, in a path's folders, and in a spelling's hidden text. */
export const LEAST_STRENGTH = 0.52;
export const IN_FOLDER = 0.72;
export const IN_RESPELLING = 0.96;
/** The size of a word is its length and `BARE_WORD`, up to `LARGEST_WORD`. That of a field is the sum. */
export const BARE_WORD = 3;
export const LARGEST_WORD = 12;
export const FILLER_SIZE = 2;

// The weight of a term, before its rarity. An ordinary one has 1.

export const FILLER_WEIGHT = 0.05;
/** For a word of fewer letters than `SHORTEST_INSIDE`. */
export const SHORT_WEIGHT = 0.49;
/** A character of a script without spaces says less than a word. */
export const CHARACTER_WEIGHT = 0.5;
/** For a typed word's parts standing together, as in `block_size`; two Chinese characters doing so; and `-rf` as such. */
export const TOGETHER_WEIGHT = 1.5;
export const PAIR_WEIGHT = 0.6;
export const WITH_MINUS_WEIGHT = 1;
/** A word that no item has is as likely a slip or an aside as a telling one. */
export const UNKNOWN_WORD = 0.8;
/** How steeply weight rises with rarity. */
export const STEEPNESS = 0.1;

// The merit of an item.

/** The part of a term's value that only recurrence earns. */
export const RECURRENCE = 0.39;
/** An occurrence says less in a longer field. The first is the size of a paragraph. */
export const USUAL_SIZE = 900;
export const SHORT_FIELD = 0.52;
/** The part of a merit that is earned by matching all of a field, by its first word, and by the order typed. */
export const COVER = 0.37;
export const FIRST_WORD = 0.05;
export const ORDER = 0.13;
/** No query covers prose. A field of it that has all the terms counts as this much covered. */
export const PROSE_COVER = 0.4;
/** Among equals the shorter item wins. It loses up to the first figure, and half of that at the length of the second. */
export const LENGTH = 0.02;
export const MIDDLING_LENGTH = 70;
/** No merit is above this but that of a text which is the query itself, so that no boost gets past one. */
export const TOP = 0.88;
/** The least merit of a text that differs from the query only in case, or in what wraps a pasted path. */
export const OTHER_CASE = 0.98;
/** An item that has all of several terms is above this merit, and one that lacks or only guesses at any is below it. */
export const DIVIDING_LINE = 0.56;
/** What is left of the differences between merits that the line has lifted, and between those that it has lowered. */
export const LIFTED_SLOPE = 0.06;
export const LOWERED_SLOPE = 0.25;
/** What an item with no boost at all loses, and what it loses above `TOP`. */
export const NO_BOOST = 0.25;
export const NO_BOOST_IF_OWN = 0.1;

// The cutoff, `minScore: 'auto'`. It is strict in saying that there is no result, and mild in trimming the tail.

/** The part of the best hit's merit that a `NEAR` one must have, and a `THIN` one. */
export const NEAR_PART = 0.33;
export const THIN_PART = 0.55;
/** The query's own text would hide too much if it counted in full. */
export const MOST_HIDING = 0.74;
/** An item that lacks words has a claim to be shown: what it holds of the query, times the sum of 1 and the next two. */
export const LEAST_CLAIM = 0.45;
/** For being all matched, as "Nepal" is by `Federal Democratic Republic of Nepal`. */
export const NAMED = 2;
/** For each further term that it has, up to so many. */
export const FURTHER_TERM = 0.24;
export const MOST_FURTHER_TERMS = 4;
/** People describe an object, or a text of some seven words, in more words than it has. They mostly name a name. */
export const LEAST_CLAIM_ON_MUCH = 0.18;
export const MUCH_LENGTH = 45;

/** The part of a suggestion's worth that it earns by being in many hits. */
export const SUGGESTED_AGAIN = 0.15;
