import { checkList } from '../../calls/arguments.js';
import { createPathReader, listParents } from './paths.js';
import { DEEPEST_LIST, forEachValue, toList, toText } from './values.js';

/** An object that was met before is followed as deep as the types of keys go, and any other this much deeper. */
const DEEPEST_AGAIN = 5;
const DEEPEST_PATH = 32;

const isText = (value: unknown): boolean => typeof value === 'boolean' || toText(value) !== undefined;

const lastStep = (key: string): string => key.slice(key.lastIndexOf('.') + 1);

class Path {
  hasText = false;
  hasOther = false;
  /** Whether some item comes back there to an object that it went through, as a post does under `tags.posts`. */
  leadsBack = false;
  /** The objects and lists that were met there. Each is followed once, however many items share it. */
  readonly met = new Set<unknown>();
}

class PathWalk {
  /** In the order first seen. */
  readonly paths = new Map<string, Path>();
  readonly prototypes = new Set<object | null>();
  private readonly seen: Set<unknown>;
  /** The objects and lists on the way to the value at hand. */
  private readonly within: unknown[] = [];

  constructor(items: unknown[]) {
    this.seen = new Set(items);
  }

  visitProperties(holder: object, prefix: string, depth: number): void {
    this.prototypes.add(Object.getPrototypeOf(holder));
    this.within.push(holder);
    for (const [name, value] of Object.entries(toList(holder) ?? holder)) this.visit(value, prefix + name, depth + 1);
    this.within.pop();
  }

  private visit(value: unknown, name: string, depth: number): void {
    if (value === null || value === undefined) return;
    const { within, seen } = this;
    const list = toList(value);
    const path = this.paths.get(name) ?? new Path();
    // A list that is empty has no place in the order yet.
    if (list?.length !== 0) this.paths.set(name, path);
    if (isText(value)) path.hasText = true;
    else if (!list) path.hasOther = true;
    if (isText(value) || typeof value !== 'object' || ArrayBuffer.isView(value) || path.met.has(value)) return;
    path.leadsBack ||= (list ?? [value]).some((each) => within.includes(each));
    if (within.includes(value) || within.length - depth > DEEPEST_LIST) return;
    path.met.add(value);
    if (list) {
      within.push(value);
      for (const element of list) this.visit(element, name, depth);
      within.pop();
    } else if (seen.has(value) ? !path.leadsBack && depth < DEEPEST_AGAIN : depth < DEEPEST_PATH) {
      seen.add(value);
      this.visitProperties(value, `${name}.`, depth);
    }
  }
}

function hasOnlyText(items: unknown[], key: string): boolean {
  const read = createPathReader(key);
  let isAllText = true;
  for (const item of items) {
    const found = read(item);
    forEachValue(toList(found) ?? [found], (value) => {
      isAllText &&= isText(value);
    });
  }
  return isAllText;
}

/**
 * The dotted paths at which the items have values that can be searched, in the order first seen.
 *
 * @example
 * keysOf([{ title: 'Emma', author: { name: 'Jane Austen' } }]); // ['title', 'author.name']
 */
export function keysOf(items: Iterable<unknown>): string[] {
  checkList('items', items);
  const all = Array.from(items);
  const walk = new PathWalk(all);
  for (const item of all) if (typeof item === 'object' && !isText(item)) walk.visitProperties(item as object, '', 0);
  const keys = [...walk.paths].flatMap(([name, { hasText }]) => (hasText ? [name] : []));
  const parents = listParents(keys);
  const prototypes = [...walk.prototypes];
  // The walk does not see what a key reads through a number, in a row that is a list, or from a class.
  const mayMeetOthers = (key: string): boolean =>
    walk.paths.get(key)?.hasOther ||
    /\b\d+\b/.test(key) ||
    prototypes.some((each) => each && (Array.isArray(each) || lastStep(key) in each));
  // A key may meet what is not text only if another goes on from it. Where none does, one with an empty name will do.
  const needsChild = (key: string): boolean => mayMeetOthers(key) && !parents.has(key) && !hasOnlyText(all, key);
  const withChild = (key: string): string[] => (needsChild(key) ? [key, ...withChild(`${key}.`)] : [key]);
  return keys.flatMap(withChild);
}
