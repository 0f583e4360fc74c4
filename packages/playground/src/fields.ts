// What an item has at a key, read as subseq reads it, so that the page and the other libraries see the same texts.
import type { Item, List } from './lists.js';

const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value;

/** A property's own name may have dots in it, and a number may pick from an array. */
function follow(value: unknown, names: string[]): unknown[] {
  if (!isObject(value)) return names.length === 0 && value !== null && value !== '' ? [value] : [];
  const inProperties = names.flatMap((_, at) => {
    const name = names.slice(0, at + 1).join('.');
    const isThere = Object.hasOwn(value, name) && !(Array.isArray(value) && name === 'length');
    return isThere ? follow(value[name], names.slice(at + 1)) : [];
  });
  if (!Array.isArray(value)) return inProperties;
  const isPicked = /^\d+$/.test(names[0] ?? '');
  return [...inProperties, ...value.flatMap((each) => (isPicked && Array.isArray(each) ? [] : follow(each, names)))];
}

/** An item that is a text is that text, whatever the key. */
export function textsAt(item: Item, key = ''): string[] {
  return typeof item === 'string' ? [item] : follow(item, key.split('.')).map(String);
}

export function textAt(item: Item, key?: string): string {
  return textsAt(item, key).join(', ');
}

/** The key that stands for this item: the list's title, or the first that the item has if it lacks that. */
export function titleKeyOf(item: Item, { title, keys = [] }: List): string | undefined {
  return [title, ...keys.map((key) => key.name)].find((key) => textAt(item, key).trim() !== '');
}
