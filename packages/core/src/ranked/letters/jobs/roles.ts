// What each key means to the kernel. A text's role is its key, and whether it is another spelling of the key's text.
import {
  HIDDEN,
  LEFT_OUT,
  ROLE_SHIFT,
  SUBSEQUENCE,
  SUBSTRING,
  SURCHARGE_SHIFT,
  WORDS,
} from '../../../kernel/contract/job.js';
import { HALF_WEIGHT, LIGHTEST_KEY, NO_BOOST, RESPELT } from '../../../kernel/contract/weights.js';
import type { EntryField } from '../../items/entries.js';
import type { SearchedKeys } from '../../items/keys.js';

const MATCHINGS = { subsequence: SUBSEQUENCE, words: WORDS, substring: SUBSTRING };

export function roleOf({ keyNumber, respelling }: EntryField): number {
  return 2 * keyNumber + (respelling ? HIDDEN : 0);
}

/** What a pack says of the field. */
export function traitsOf(field: EntryField): number {
  return (roleOf(field) << ROLE_SHIFT) | Math.round(NO_BOOST * (1 - field.boost));
}

/** What a job says of each role. */
export function listRoles(keys: SearchedKeys): number[] {
  const roles: number[] = [];
  for (const key of keys) {
    if (!key) {
      roles.push(LEFT_OUT, LEFT_OUT);
      continue;
    }
    const cost = Math.min(LIGHTEST_KEY, Math.ceil(HALF_WEIGHT * Math.log2(key.timesLighter)));
    const rule = (cost << SURCHARGE_SHIFT) | MATCHINGS[key.matching];
    roles.push(rule, rule + (RESPELT << SURCHARGE_SHIFT));
  }
  return roles;
}
