// `minScore: 'auto'`. A hit's standing says which of its rules the hit falls under.
import { fitOf, RANKS, type Summary } from './formula.js';
import * as weights from './weights.js';

/** Every term stands as typed at a word's start; or the item has all or several of them; or only one; or too little. */
export const SURE = 0;
export const NEAR = 1;
export const THIN = 2;
export const JUNK = 3;

function hasEnough({ held, fit, present, isMuch }: Summary): boolean {
  const cover = Math.min(1, fit / fitOf(1, 1, true));
  const further = Math.min(present - 1, weights.MOST_FURTHER_TERMS);
  const claim = held * (1 + weights.NAMED * cover * cover * cover + weights.FURTHER_TERM * further);
  return claim >= (isMuch ? Math.min(weights.LEAST_CLAIM_ON_MUCH, weights.LEAST_CLAIM) : weights.LEAST_CLAIM);
}

export function standingOf(summary: Summary): number {
  const { telling, present, asTyped } = summary;
  if (present >= telling) return asTyped >= telling ? SURE : NEAR;
  if (present === 0 || !hasEnough(summary)) return JUNK;
  return present > 1 ? NEAR : THIN;
}

/** The worst rank that is shown of this standing, beside the best hit. */
export function worstKept(bestRank: number, standing: number): number {
  if (standing === SURE || standing === JUNK) return standing === SURE ? Infinity : -1;
  const part = standing === NEAR ? weights.NEAR_PART : Math.max(weights.NEAR_PART, weights.THIN_PART);
  return RANKS * (1 - part * Math.min(1 - bestRank / RANKS, weights.MOST_HIDING));
}
