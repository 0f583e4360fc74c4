// What one matched cell costs. Each price depends on the position alone, which is what makes the alignment optimal.
import { ACCENT_BITS, VARIANT_BITS } from '../../contract/cells.js';
import {
  ACCENT_MISSING,
  ACCENT_UNTYPED,
  ALL_IN_FOLDER,
  CAPITAL_MISSING,
  CAPITAL_UNTYPED,
  CLOSE,
  ENDS_IN_FOLDER,
  IN_FOLDER,
  LATE,
  LATE_LIMIT,
  OPEN,
} from '../../contract/weights.js';
import type { Field } from './field.js';

export function spellingPrice(typed: number, found: number): number {
  const difference = typed ^ found;
  let price = 0;
  if (difference & VARIANT_BITS) price += typed & VARIANT_BITS ? CAPITAL_MISSING : CAPITAL_UNTYPED;
  if (difference & ACCENT_BITS) price += typed & ACCENT_BITS ? ACCENT_MISSING : ACCENT_UNTYPED;
  return price;
}

export function cellPrice(field: Field, at: number, typed: number): number {
  return spellingPrice(typed, field.detail(at)) + (at < field.name ? IN_FOLDER : 0);
}

export function openingPrice(field: Field, at: number, kind = field.kind(at)): number {
  return OPEN[kind] + (at > field.name ? LATE * Math.min(at - field.name, LATE_LIMIT) : 0);
}

export function closingPrice(field: Field, at: number, size: number): number {
  return CLOSE[field.ending(at)] + (at < field.name ? ENDS_IN_FOLDER + ALL_IN_FOLDER * size : 0);
}
