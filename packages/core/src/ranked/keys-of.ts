import { checkList } from '../calls/arguments.js';
import { DEEPEST_LIST, toList, toText } from './values.js';

/** As deep as the types of keys go. */
const DEEPEST_PATH = 5;

interface Path {
  hasText: boolean;
  /** Whether some item has an object there, for which the path would be refused as a key. */
  hasObject: boolean;
}

const isText = (value: unknown): boolean => typeof value === 'boolean' || toText(value) !== undefined;

/**
 * The dotted paths at which the items have values that can be searched, in the order first seen.
 *
 * @example
 * keysOf([{ title: 'Emma', author: { name: 'Jane Austen' } }]); // ['title', 'author.name']
 */
export function keysOf(items: Iterable<unknown>): string[] {
  checkList('items', items);
  const paths = new Map<string, Path>();
  const note = (path: string, hasText: boolean): void => {
    if (!paths.has(path)) paths.set(path, { hasText: false, hasObject: false });
    (paths.get(path) as Path)[hasText ? 'hasText' : 'hasObject'] = true;
  };
  // `within` has the objects and lists on the way to the value, so that one which holds itself ends there.
  const visit = (value: unknown, path: string, depth: number, within: unknown[]): void => {
    const list = toList(value);
    if (value === null || value === undefined) return;
    const isEnd = within.includes(value) || within.length - depth > DEEPEST_LIST;
    if (!list || isEnd) note(path, isText(value));
    if (isText(value) || isEnd || typeof value !== 'object' || ArrayBuffer.isView(value)) return;
    const inner = [...within, value];
    if (list && depth > 0) for (const element of list) visit(element, path, depth, inner);
    else if (depth < DEEPEST_PATH) {
      for (const [name, child] of Object.entries(list ?? value)) {
        // Only at the top can a key reach a property that has a dot in its own name.
        const isReachable = !name.includes('.') || (depth === 0 && isText(child));
        if (isReachable) visit(child, depth > 0 ? `${path}.${name}` : name, depth + 1, inner);
      }
    }
  };
  for (const item of items) if (toText(item) === undefined && typeof item === 'object') visit(item, '', 0, []);
  return [...paths].filter(([, { hasText, hasObject }]) => hasText && !hasObject).map(([path]) => path);
}
