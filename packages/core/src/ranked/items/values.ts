// Which values count as text, and which as lists of values.
import { isKind } from '../../calls/arguments.js';

/** What an item may be when there are no keys. */
export type Value = string | number | bigint | Date | Pick<URL, 'href' | 'searchParams'> | null | undefined;

/** A subclass may give its own text, as those for time zones do. */
function dateToText(date: Date): string {
  const own: unknown = typeof date.toJSON === 'function' ? date.toJSON() : undefined;
  if (typeof own === 'string') return own;
  return Number.isNaN(date.getTime()) ? '' : date.toISOString();
}

export function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' || typeof value === 'bigint' || isKind(value, 'URL')) return String(value);
  return value instanceof Date || isKind(value, 'Date') ? dateToText(value as Date) : undefined;
}

export function toList(value: unknown): unknown[] | undefined {
  if (typeof value !== 'object' || value?.constructor === Object) return undefined;
  return Array.isArray(value) ? value : isKind(value, 'Set') ? [...(value as Set<unknown>)] : undefined;
}

/** How deep lists may lie within each other. One that holds itself ends here. */
export const DEEPEST_LIST = 8;

/** Visits the values of a list and of the lists within it. A list that lies too deep is visited as a value. */
export function forEachValue(list: unknown[], visit: (value: unknown) => void, depth = 0): void {
  list.forEach((value) => {
    const inner = depth < DEEPEST_LIST ? toList(value) : undefined;
    if (inner) forEachValue(inner, visit, depth + 1);
    else visit(value);
  });
}
