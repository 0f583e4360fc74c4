// How loosely some typed parts may match.
import type { QueryOptions } from '../../api/options.js';
import * as weights from '../rank/weights.js';
import { PRIVATE } from '../text/fold.js';
import { isUnspaced } from '../text/split.js';
import { ACROSS, ANY_KIND, AS_TYPED, FORGIVING, INSIDE, type Needle, type Part } from './needle.js';

/** A state of the aligner is a bit of a 32-bit number. */
export const LONGEST_ACROSS = 31;

function kindsOf(parts: Part[], text: string): number {
  if (parts.some((part) => isUnspaced(part.folded)) || /[+#]|^\d+$/.test(text)) return AS_TYPED | INSIDE;
  const kinds = /\d/.test(text) || PRIVATE.test(text) ? ANY_KIND & ~FORGIVING : ANY_KIND;
  return text.length > 1 && text.length <= LONGEST_ACROSS ? kinds : kinds & ~ACROSS;
}

function countTypos(length: number, allowed: QueryOptions['typos'], isAlone: boolean): number {
  const shortestWithTwo = isAlone ? weights.SHORTEST_WITH_TWO_TYPOS : weights.SHORTEST_WITH_TWO_TYPOS_AMONG_OTHERS;
  const wanted = typeof allowed === 'number' ? allowed : length < shortestWithTwo ? 1 : 2;
  // More than half of the letters must be right.
  return length > weights.LONGEST_MISSPELT ? 0 : Math.min((length - 1) >> 1, wanted);
}

export type Leeway = Pick<Needle, 'kinds' | 'typos' | 'typosIfUnfinished' | 'isInitials'>;

/** `isAlone` says that the query has no other typed word. */
export function leewayOf(parts: Part[], allowedTypos: QueryOptions['typos'], isAlone: boolean): Leeway {
  const text = parts.map((part) => part.folded).join('');
  const { length } = text;
  const kinds = kindsOf(parts, text);
  const typos = kinds & FORGIVING ? countTypos(length, allowedTypos, isAlone) : 0;
  const mayBeUnfinished = isAlone || length >= weights.SHORTEST_UNFINISHED_AMONG_OTHERS;
  const ifUnfinished = length >= weights.SHORTEST_UNFINISHED_WITH_TWO_TYPOS ? 2 : Number(mayBeUnfinished);
  return {
    kinds: typos > 0 ? kinds : kinds & ~FORGIVING,
    typos,
    typosIfUnfinished: Math.min(typos, ifUnfinished),
    isInitials: length > 1 && length <= weights.LONGEST_INITIALS && parts.every((part) => /^[A-Z]+$/.test(part.typed)),
  };
}
