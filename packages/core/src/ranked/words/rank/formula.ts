// From what an item has of a query to its score. The scorer gives these functions what it found, and the bounds give them
// the best case. So none may fall when what it is given rises.
//
//   quality   how well a term stands at one place, from 0 to 1
//   value     what the term is worth to an item: its best quality, times its field's strength, and more if it recurs
//   merit     the weighted mean of the values, scaled by how well the query fits the item's best field
//
// Only + - * / and square roots are used, which every runtime rounds alike.
import * as weights from './weights.js';

/** The root keeps a good match in a light key above a poor one in a heavy key. */
export function strengthOfKey(timesLighter: number): number {
  return weights.LEAST_STRENGTH + (1 - weights.LEAST_STRENGTH) / Math.sqrt(timesLighter);
}

/** What one occurrence adds to the evidence that an item is about a term. In a name, only the best one counts. */
export function evidenceOf(quality: number, strength: number, fieldSize: number): number {
  return (quality * quality * strength) / (weights.SHORT_FIELD + fieldSize / weights.USUAL_SIZE);
}

/** `best` is a quality times a strength. Evidence adds less and less, as in BM25. */
export function termValue(best: number, evidence: number): number {
  return best * (1 - weights.RECURRENCE / (1 + evidence));
}

/** How much of a field is matched by words of this size, which stand for this part of the query's telling terms. */
export function coverOf(size: number, partOfTerms: number, fieldSize: number, isProse: boolean): number {
  return isProse ? weights.PROSE_COVER * partOfTerms : size / fieldSize;
}

export function fitOf(strength: number, cover: number, hasFirstWord: boolean): number {
  return strength * (weights.COVER * Math.min(1, cover) + (hasFirstWord ? weights.FIRST_WORD : 0));
}

/** What an item has of a query. */
export class Summary {
  /** The weighted mean of the terms' values. */
  share = 0;
  /** The same of the squares of their best qualities, so that doubtful ones count for little. It leaves out bonuses. */
  held = 0;
  /** That of its best field. */
  fit = 0;
  /** The part of the neighbouring terms that stand side by side. */
  order = 0;
  /** How many telling terms the query has, how many of them the item has, and how many of those as typed. */
  telling = 0;
  present = 0;
  asTyped = 0;
  /** The sum of its texts' lengths. */
  length = 0;
  /** Whether it has several texts, or a long one. */
  isMuch = false;
  /** Of a query of several terms: whether it has every word, or else lacks one or has one only by a guess such as a typo. */
  words: 'all' | 'some' | undefined = undefined;
  /** Each telling term has a heaviest key that it is in. This is the lightest of those if it has all words, and else the heaviest. */
  keyStrength = 0;
  /** Whether a text of its heaviest key is the query itself: but for its case or a path's wrapping, and just as typed. */
  isOwnText = false;
  isOwnAsTyped = false;
}

/** Keeps the law of the whole phrase, by moving the merits that are on the wrong side of a line. Each key has its own. */
function partByWords(merit: number, { words, keyStrength }: Summary): number {
  const line = weights.DIVIDING_LINE * keyStrength;
  if (words === 'all') return Math.max(merit, line + weights.LIFTED_SLOPE * merit);
  return words === 'some' ? Math.min(merit, line * (1 - weights.LOWERED_SLOPE * (1 - merit))) : merit;
}

export function meritOf(summary: Summary): number {
  const { share, fit, order, length } = summary;
  const brevity = 1 - (weights.LENGTH * length) / (length + weights.MIDDLING_LENGTH);
  const misfit = Math.max(0, fitOf(1, 1, true) - fit) + weights.ORDER * (1 - order);
  const merit = partByWords(weights.TOP * Math.min(1, share) * brevity * (1 - misfit), summary);
  if (!summary.isOwnText) return merit;
  return summary.isOwnAsTyped ? 1 : weights.OTHER_CASE + (1 - weights.OTHER_CASE) * merit;
}

export function boosted(merit: number, boost: number): number {
  return merit * (1 - (merit > weights.TOP ? weights.NO_BOOST_IF_OWN : weights.NO_BOOST) * (1 - boost));
}

/** A rank is a merit as a whole number. Lower is better. */
export const RANKS = 2 ** 22;

export function toRank(merit: number): number {
  return Math.round(Math.max(0, 1 - merit) * RANKS);
}

// The scale of scores changes no order. This merit, of a word's start in a long name, has this score.
const GOOD_MERIT = 0.36;
const GOOD_SCORE = 0.75;
const LEAST_SCORE = 0.2;

export function toScore(rank: number): number {
  const merit = 1 - rank / RANKS;
  return merit < GOOD_MERIT
    ? LEAST_SCORE + ((GOOD_SCORE - LEAST_SCORE) * merit) / GOOD_MERIT
    : 1 - ((1 - GOOD_SCORE) * (1 - merit)) / (1 - GOOD_MERIT);
}
