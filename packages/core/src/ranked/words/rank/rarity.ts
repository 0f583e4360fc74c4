// The weight of each term, from how many items hold the words that it means. No posting is read for it.
import type { Holders } from '../index/holders.js';
import type { Expansion } from '../match/expansion.js';
import type { Lookup } from '../match/lookup.js';
import { SOUND } from '../query/needle.js';
import type { Query } from '../query/query.js';
import { STEEPNESS, UNKNOWN_WORD } from './weights.js';

/** Of a number from 1 up, to within a hundredth, by a parabola. `Math.log2` differs between runtimes in its last bit. */
function log2(number: number): number {
  const whole = 31 - Math.clz32(number);
  const part = number / 2 ** whole - 1;
  return whole + part * (1.34 - 0.34 * part);
}

/** A term is as common as all the words that it starts, so that results do not jump while it is typed. */
function countHolders({ entries }: Expansion, { counts }: Holders): number {
  let sum = 0;
  for (const { word, match } of entries) if (match && match.kind & SOUND) sum += counts[word] ?? 0;
  return sum;
}

export function weighByRarity({ terms, spans }: Query, { targets }: Lookup, holders: Holders): number[] {
  const { items, pairs } = holders;
  const counts: number[] = [];
  return terms.map(({ word, weight, role, isPair }, term) => {
    const [needle] = spans[term].needles;
    // A typed word's parts stand together in no more items than hold the rarest of them.
    if (!needle) counts[term] = Math.min(...counts.filter((_, part) => terms[part].word === word));
    else
      counts[term] = isPair
        ? (pairs.get(needle.folded) ?? 0)
        : Math.max(...targets[term].map(({ expansion }) => countHolders(expansion, holders)));
    const rarity = log2(1 + (items + 1) / (Math.min(items, counts[term]) + 1));
    // A bonus that no item can earn would only lower every score.
    const ifUnknown = role === 'bonus' && !isPair ? 0 : UNKNOWN_WORD;
    return weight * rarity * (1 + STEEPNESS * rarity) * (counts[term] > 0 ? 1 : ifUnknown);
  });
}
