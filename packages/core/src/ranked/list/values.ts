// Which values count as text, and which as lists of values.

/** What an item may be when there are no keys. */
export type Value = string | number | bigint | Date | Pick<URL, 'href' | 'searchParams'> | null | undefined;

/** By its tag, which holds across realms and for the observable collections of frameworks. */
function isKind(value: unknown, name: string): boolean {
  return {}.toString.call(value) === `[object ${name}]`;
}

export function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' || typeof value === 'bigint' || isKind(value, 'URL')) return String(value);
  return value instanceof Date || isKind(value, 'Date') ? ((value as Date).toJSON() ?? '') : undefined;
}

export function toList(value: unknown): unknown[] | undefined {
  if (typeof value !== 'object' || value?.constructor === Object) return undefined;
  return Array.isArray(value) ? value : isKind(value, 'Set') ? [...(value as Set<unknown>)] : undefined;
}

const DEEPEST_LIST = 8;

/** The values of a list and of the lists within it. */
export function flatten(list: unknown[], depth = 0): unknown[] {
  return list.flatMap((value) => {
    const inner = depth < DEEPEST_LIST ? toList(value) : undefined;
    return inner ? flatten(inner, depth + 1) : [value];
  });
}
