// A code, such as `CUS-8F3KQ3` or `4x8`, is one thing. An item has it only if its parts stand in one text, in the order
// typed, each in a place of its own, and each number whole and straight after the part before it.
import { FIELD_ROLE, FIELD_STRIDE, FOLDER, PROSE, type Store } from '../index/store.js';
import { AS_TYPED, WHOLE } from '../query/needle.js';
import type { Query } from '../query/query.js';
import type { Code } from '../query/terms.js';
import { MOST_WITHIN_CODE } from '../rank/weights.js';
import type { Lookup } from './lookup.js';

/** How far a code has got in one text. */
class Chain {
  /** By part: the tokens at which it ends, where all before it have been found; and the first of them. */
  private ends: Set<number>[] = [];
  private earliest: number[] = [];
  private readonly parts: number[] = [];
  /** The spans that stand for all of it. */
  private readonly wholes: number[] = [];

  constructor(
    private readonly query: Query,
    { first, last }: Code,
  ) {
    for (let term = first; term <= last; term++) if (query.terms[term].role !== 'bonus') this.parts.push(term);
    for (const [at, span] of query.spans.entries()) if (span.first <= first && span.last >= last) this.wholes.push(at);
  }

  restart(): void {
    this.ends = [];
    this.earliest = [];
  }

  /** Goes on through the field at hand, and says whether the code has been found. */
  read(lookup: Lookup, isProse: boolean): boolean {
    const { parts, ends, earliest } = this;
    if (this.wholes.some((span) => lookup.find(span, true).length > 0)) return true;
    for (let part = 0; part < parts.length && (part === 0 || ends[part - 1]); part++) {
      const { isNumber, isPair } = this.query.terms[parts[part]];
      for (const { first, last, kind } of lookup.find(parts[part], true)) {
        // The last number may still be being typed.
        if (isNumber && !(kind & (part === parts.length - 1 ? AS_TYPED : WHOLE))) continue;
        if (part > 0 && !this.follows(part - 1, first, isNumber ? 0 : isProse ? MOST_WITHIN_CODE : Infinity)) continue;
        const end = isPair ? first : last;
        ends[part] ??= new Set();
        ends[part].add(end);
        earliest[part] = Math.min(earliest[part] ?? end, end);
      }
      // No field of the text comes after prose, and its sets can be large.
      if (isProse && part > 0) ends[part - 1].clear();
    }
    return ends.length === parts.length;
  }

  private follows(before: number, token: number, mostBetween: number): boolean {
    // The second character of a pair stands between it and a part that is not paired with it.
    const most = mostBetween + Number(this.query.terms[this.parts[before]].isPair);
    if (most === Infinity) return token > this.earliest[before];
    for (let between = 0; between <= most; between++) if (this.ends[before].has(token - 1 - between)) return true;
    return false;
  }
}

/** Gives a function from a slot to a bit for each typed word that is a code which the item does not have. */
export function prepareCodes(store: Store<unknown>, query: Query, lookup: Lookup): (slot: number) => number {
  const chains = query.codes.map((code) => new Chain(query, code));
  const all = query.codes.reduce((bits, { word }) => bits | (1 << word), 0);
  return (slot) => {
    const { fields, firstFields } = store;
    let broken = all;
    for (
      let field = firstFields[slot], goesOn = false;
      broken !== 0 && field < firstFields[slot + 1];
      field += FIELD_STRIDE
    ) {
      const role = fields[field + FIELD_ROLE];
      lookup.enter(field);
      for (let at = 0; at < chains.length; at++) {
        const bit = 1 << query.codes[at].word;
        if (!goesOn) chains[at].restart();
        if (broken & bit && chains[at].read(lookup, (role & PROSE) !== 0)) broken ^= bit;
      }
      goesOn = (role & FOLDER) !== 0;
    }
    return broken;
  };
}
