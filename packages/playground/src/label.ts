import type { Item } from './lists.js';

function valuesAt(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value.flatMap((each) => valuesAt(each, path));
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') return path === '' ? [value] : [];
  const [name, ...rest] = Object.hasOwn(value, path) ? [path] : path.split('.');
  return valuesAt((value as Record<string, unknown>)[name], rest.join('.'));
}

/** What an item has at a dotted path, as one text. An item that is a text is that text. */
export function textAt(item: Item, path = ''): string {
  return typeof item === 'string' ? item : valuesAt(item, path).join(', ');
}
