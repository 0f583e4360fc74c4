// A code, such as `CUS-8F3KQ3` or `4x8`, is one thing. An item has it only if its parts stand in one text, in the order
// typed, each in a place of its own, and each number whole and straight after the part before it.
import { FIELD_ROLE, FIELD_STRIDE, FOLDER, PROSE } from '../index/store.js';
import { AS_TYPED, WHOLE } from '../query/needle.js';
import type { Code } from '../query/terms.js';
import { MOST_WITHIN_CODE } from '../rank/weights.js';
import type { Lookup } from './lookup.js';
import type { Occurrence } from './occurrence.js';

/** `fields` are those of one text. */
function textHasCode(lookup: Lookup, fields: number[], { first, last }: Code): boolean {
  const { store, query } = lookup;
  const find = (span: number): Occurrence[] =>
    fields.flatMap((field) => {
      lookup.enter(field);
      return lookup.find(span);
    });
  if (query.spans.some((span, at) => span.first <= first && span.last >= last && find(at).length > 0)) return true;
  const isProse = store.fields[fields[fields.length - 1] + FIELD_ROLE] & PROSE;
  const parts = query.terms.flatMap(({ role }, at) => (at >= first && at <= last && role !== 'bonus' ? [at] : []));
  // The tokens at which the next part may start.
  let nexts: Set<number> | undefined;
  return parts.every((part, at) => {
    const { isNumber, isPair } = query.terms[part];
    // The last number may still be being typed.
    const kinds = !isNumber ? -1 : at === parts.length - 1 ? AS_TYPED : WHOLE;
    const found = find(part).filter((each) => each.kind & kinds && (nexts?.has(each.first) ?? true));
    const mayPass = query.terms[parts[at + 1]]?.isNumber ? 0 : isProse ? MOST_WITHIN_CODE : Infinity;
    nexts = new Set();
    for (const each of found) {
      // The next pair starts within this one.
      const end = Math.min(each.last + 1 + mayPass, store.endOfText(each.field));
      for (let token = (isPair ? each.first : each.last) + 1; token <= end; token++) nexts.add(token);
    }
    return found.length > 0;
  });
}

export function hasCode(lookup: Lookup, slot: number, code: Code): boolean {
  const { fields, firstFields } = lookup.store;
  for (let field = firstFields[slot]; field < firstFields[slot + 1]; field += FIELD_STRIDE) {
    const own = [field];
    if (fields[field + FIELD_ROLE] & FOLDER) {
      field += FIELD_STRIDE;
      own.push(field);
    }
    if (textHasCode(lookup, own, code)) return true;
  }
  return false;
}
