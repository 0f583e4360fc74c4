// Every number that decides a rank by words, and the formula that they go into. docs/ranking.md has an example.
//
//   quality   how well a term of the query stands at one place, from 0 to 1
//   value     what the term is worth to an item: its best quality, times its field's strength, and more if it recurs
//   share     the mean of the terms' values, each with its weight
//   merit     the share, scaled by how well the query fits the item's best field. The score is this on another scale
//
// Only + - * / and square roots are used, which every runtime rounds alike.
import { isFiller } from './text/fold.js';

// Qualities.

/** The start of a word. It earns up to the second figure more, by how much of the word it is. */
export const START = 0.78;
export const START_GROWTH = 0.08;
/** A word that another follows was typed to its end, and a number or capitals seldom stand for something longer. */
export const FINISHED_START = 0.92;
export const UNLIKELY_START = 0.7;
/** Another form of the word. One that only shares its start earns from the first figure to the second, by how much. */
export const SAME_STEM = 0.9;
export const LEAST_FORM = 0.29;
export const MOST_FORM = 0.81;
/** 12.5 for 12.50, and 3 for 03. */
export const SAME_VALUE = 0.97;
export const INSIDE = 0.25;
export const INSIDE_GROWTH = 0.25;
/** On top, for the end of a word, as in a compound. */
export const AT_WORD_END = 0.1;
/** On top, for four letters or more, which seldom lie in a word by chance: `berry` is meant to find "strawberry". */
export const LONG_INSIDE = 0.17;
/** One or two letters are inside too many words to say much. */
export const SHORT_INSIDE = 0.6;
/** A misspelt word, less the costs below. The slips that people make most cost least. */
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
export const JOINED_START = 0.68;
/** An abbreviation, within a word or across the words of a name, less the costs below. */
export const ABBREVIATED = 0.58;
export const SKIPPED_VOWELS = 0.01;
export const SKIPPED_LETTERS = 0.1;
export const SKIPPED_WORD = 0.06;
export const SKIPPED_FILLER = 0.02;
/** Below this, letters are merely scattered. */
export const LEAST_ABBREVIATED = 0.36;
/** Typed capitals are mostly initials. */
export const CAPITAL_INITIALS = 1.25;
/** What is left of a quality if a typed accent is missing, and if only an untyped one or a capital differs. */
export const ACCENT_MISSING = 0.92;
export const NOT_AS_TYPED = 0.992;
/** For a whole word that is only the first part of one in camelCase. */
export const BEFORE_HUMP = 0.92;
/** If another term has already matched the same word of a name. */
export const WORD_TAKEN = 0.7;
/** For a spelling's reading of the query, and for two typed words taken as one. */
export const OTHER_READING = 0.94;

/** For a typo, an abbreviation or part of a word, if the list has the term itself: it was then most likely meant as typed. */
export const DOUBT = 0.75;

// Fields.

/** A text of more words is prose, in which nothing is abbreviated. */
export const NAME_WORDS = 16;
const IN_FOLDER = 0.72;
const IN_RESPELLING = 0.96;
const LEAST_STRENGTH = 0.52;

/** How much a field counts. The root keeps a good match in a light field above a poor one in a heavy field. */
export function strengthOf(timesLighter: number, isFolder: boolean, isRespelt: boolean): number {
  const strength = LEAST_STRENGTH + (1 - LEAST_STRENGTH) / Math.sqrt(timesLighter);
  return strength * (isFolder ? IN_FOLDER : 1) * (isRespelt ? IN_RESPELLING : 1);
}

export const LARGEST_WORD = 12;
const BARE_WORD = 3;

/** How much of its field a word is. A long one is only a little more than a short one. */
export function sizeOfWord(folded: string): number {
  return isFiller(folded) ? 2 : Math.min(BARE_WORD + folded.length, LARGEST_WORD);
}

// Terms.

export const FILLER_WEIGHT = 0.05;
/** For a word of one or two letters. */
export const SHORT_WEIGHT = 0.49;
/** For the parts of a typed word standing together, as in `block_size`; and for two Chinese characters doing so. */
export const TOGETHER_WEIGHT = 1.2;
export const PAIR_WEIGHT = 0.6;
/** A character of a script without spaces says less than a word. */
export const CHARACTER_WEIGHT = 0.5;

/** The base-2 logarithm of a number from 1 up, to within a hundredth. `Math.log` differs between runtimes in its last bit. */
function log2(number: number): number {
  const whole = 31 - Math.clz32(number);
  const part = number / (1 << whole) - 1;
  return whole + part * (1.34 - 0.34 * part);
}

/** A word that no item has is as likely a slip or an aside as a telling one. */
const UNKNOWN_WORD = 0.8;
/** How steeply weight rises with rarity. */
const STEEPNESS = 0.1;

/** The weight of a term that so many of the list's items hold. A bonus that none can earn would only lower every score. */
export function weigh(
  { weight, mayBeIdle }: { weight: number; mayBeIdle: boolean },
  holders: number,
  items: number,
): number {
  const rarity = log2(1 + (items + 1) / (holders + 1));
  return weight * rarity * (1 + STEEPNESS * rarity) * (holders > 0 ? 1 : mayBeIdle ? 0 : UNKNOWN_WORD);
}

/** An item that has only a longer word, or a doubtful one, counts as this much of a holder. They are exact in binary. */
export const LONGER_HOLDER = 0.25;
export const DOUBTFUL_HOLDER = 0.125;

// The formula.

/** The part of a value that only recurrence earns. */
const RECURRENCE = 0.39;
/** An occurrence says less in a longer field. This is the size of a paragraph. */
const USUAL_SIZE = 900;
const SHORT_FIELD = 0.52;

/** What one occurrence adds to the evidence that an item is about a term. In a name, only the best one counts. */
export function evidenceOf(quality: number, strength: number, fieldSize: number): number {
  return (quality * quality * strength) / (SHORT_FIELD + fieldSize / USUAL_SIZE);
}

/** `best` is a quality times a strength. Evidence adds less and less, as in BM25. */
export function termValue(best: number, evidence: number): number {
  return best * (1 - RECURRENCE / (1 + evidence));
}

// The fit of a query to a field is the sum of these, times the field's strength.
/** For matching all of the field. */
export const COVER = 0.34;
/** No query covers prose. A field of it that has all the terms counts as this much covered. */
export const PROSE_COVER = 0.3;
/** For the query's first term on the field's first word. */
export const FIRST_WORD = 0.04;
/** For terms that stand side by side as they were typed. */
const ORDER = 0.13;

const INITIAL_COVER = 0.6;

/** How much of a word's size a match covers, if it has so many of its letters. Even an initial accounts for the word. */
export function coverOf(size: number, letters: number, length: number): number {
  return letters >= length ? size : size * (INITIAL_COVER + ((1 - INITIAL_COVER) * letters) / length);
}

/** No merit is above this but that of a text which is the query itself, so that no boost gets past one. */
const TOP = 0.88;
/** What an item with no boost at all loses, and what it loses above `TOP`. */
const NO_BOOST = 0.25;
const NO_BOOST_IF_WHOLE = 0.1;
/** Among equals the shorter item wins. */
const LENGTH = 0.02;

/** `order` is the part of the neighbouring terms that stand side by side. */
export function meritOf(share: number, fit: number, order: number, itemSize: number): number {
  const brevity = 1 - (LENGTH * itemSize) / (itemSize + 100);
  return TOP * share * brevity * (1 - COVER - FIRST_WORD - ORDER * (1 - order) + fit);
}

/** The most that an item of one text can earn by a match of this quality, or by any match in its folders. */
export function mostMeritOf(quality: number, isPath: boolean): number {
  const inName = termValue(quality, evidenceOf(quality, 1, 0) + (isPath ? evidenceOf(1, IN_FOLDER, 0) : 0));
  const inFolder = isPath ? termValue(IN_FOLDER, evidenceOf(quality, 1, 0) + evidenceOf(1, IN_FOLDER, 0)) : 0;
  const inProse = meritOf(quality, COVER * PROSE_COVER + FIRST_WORD, 1, 0);
  return Math.max(inProse, meritOf(Math.max(inName, inFolder), COVER + FIRST_WORD, 1, 0));
}

/** For an item whose heaviest field is the query itself. If it has other fields, they still tell such items apart. */
export function meritOfWhole(merit: number, hasOtherFields: boolean, isAsTyped: boolean): number {
  return (hasOtherFields ? 0.98 + 0.02 * merit : 1) - (isAsTyped ? 0 : 0.001);
}

export function boosted(merit: number, boost: number): number {
  return merit * (1 - (merit > TOP ? NO_BOOST_IF_WHOLE : NO_BOOST) * (1 - boost));
}

/** A rank is a merit as a whole number. Lower is better. */
export const RANKS = 2 ** 22;

export function toRank(merit: number): number {
  return Math.round((1 - merit) * RANKS);
}

/** The merit of a word's start in a long name, which is where the top range of scores begins. */
const GOOD_MERIT = 0.36;

/** On the scale that ranking by letters has. */
export function toScore(rank: number): number {
  const merit = 1 - rank / RANKS;
  return merit < GOOD_MERIT ? 0.2 + (0.55 * merit) / GOOD_MERIT : 1 - (0.25 * (1 - merit)) / (1 - GOOD_MERIT);
}

// The cutoff, `minScore: 'auto'`. It is strict in saying that there is no result, and mild in trimming the tail.

/** Every term stands as typed at a word's start; or the item has all or several of them; or only one; or too little. */
export const SURE = 0;
export const NEAR = 1;
export const THIN = 2;
export const JUNK = 3;

/** The part of the best hit's merit that a `NEAR` one must have, and a `THIN` one. */
const NEAR_PART = 0.33;
const THIN_PART = 0.55;
/** The query's own text would hide too much if it counted in full. */
const MOST_HIDING = 0.74;

export function worstKept(bestRank: number, standing: number): number {
  if (standing === SURE || standing === JUNK) return standing === SURE ? Infinity : -1;
  return RANKS * (1 - (standing === NEAR ? NEAR_PART : THIN_PART) * Math.min(1 - bestRank / RANKS, MOST_HIDING));
}

// An item that lacks words has a claim to be shown: what it holds of the query, times the sum of 1 and these.
/** For being all matched, as "Nepal" is by `Federal Democratic Republic of Nepal`. */
const NAMED = 2;
/** For each further term that it has, up to four. */
const FURTHER_TERM = 0.24;
const LEAST_CLAIM = 0.45;
/** People describe an object or a passage in more words than it has, but mostly name a name. */
const LEAST_CLAIM_ON_MUCH = 0.18;

/** A text of this size, some seven words, is a description too. */
export const MUCH_SIZE = 60;

/** `held` is the weighted mean of the squares of the terms' best qualities, so that doubtful ones count for little. */
export function isEnough(held: number, fit: number, terms: number, isMuch: boolean): boolean {
  const cover = fit / (COVER + FIRST_WORD);
  const claim = held * (1 + NAMED * cover * cover * cover + FURTHER_TERM * Math.min(terms - 1, 4));
  return claim >= (isMuch ? LEAST_CLAIM_ON_MUCH : LEAST_CLAIM);
}
