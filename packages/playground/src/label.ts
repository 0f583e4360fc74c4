import type { Item, List } from './lists.js';

/** What stands for an item in a list of hits. */
export function labelOf(item: Item, keys: List['keys']): string {
  return typeof item === 'string' ? item : String(item[keys?.[0].name ?? ''] ?? '');
}
