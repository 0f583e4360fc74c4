// The values that a dotted path leads to in an item.
import { refuse } from '../../calls/arguments.js';
import { DEEPEST_LIST, toList, toText } from './values.js';

/** What the language gives every object or every text, such as `constructor` or a string's `link`, is no value. */
function readProperty(holder: unknown, name: string): unknown {
  const value = (holder as Record<string, unknown> | null | undefined)?.[name];
  if ((typeof value !== 'function' && name !== '__proto__') || value === undefined) return value;
  const isBuiltIn = name in Object.prototype || typeof holder !== 'object' || toText(holder) !== undefined;
  return isBuiltIn && !Object.hasOwn(holder as object, name) ? undefined : value;
}

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && toText(value) === undefined;

/** Whether an object in the list, or in a list within it, has a property of this name. */
function hasColumn(list: unknown[], name: string, depth: number): boolean {
  return list.some((element) => {
    const inner = toList(element);
    if (!inner) return isRecord(element) && Object.hasOwn(element, name);
    return hasColumn(inner, name, deeper(depth, name, inner));
  });
}

function deeper(depth: number, path: string, list: unknown): number {
  return depth > DEEPEST_LIST ? refuse(`the way to ${path}`, `at most ${DEEPEST_LIST} lists deep`, list) : depth + 1;
}

/** The values of two ways to read one path. It is a list only if both lead somewhere. */
function unite(one: unknown, other: unknown): unknown {
  if (one === undefined || one === null) return other;
  return other === undefined || other === null ? one : [toList(one) ?? [one], toList(other) ?? [other]].flat();
}

/** Gives a value, or a list of them, which may have lists within it. */
export function createPathReader(path: string): (item: unknown) => unknown {
  const steps = path.split('.');
  // A property may have dots in its own name, as the columns of a table often do. So it may take up several steps.
  const namesFrom = steps.map((_, from) =>
    steps.slice(from).map((_, more) => steps.slice(from, from + more + 1).join('.')),
  );
  const isNumber = steps.map((step) => /^\d+$/.test(step));

  function follow(value: unknown, step: number, depth: number): unknown {
    if (step === steps.length || value === null || value === undefined) return value;
    const list = toList(value);
    if (list) return followList(list, step, depth);
    const names = namesFrom[step];
    let found = follow(readProperty(value, names[0]), step + 1, depth);
    for (let more = 1; more < names.length; more++)
      found = unite(follow(readProperty(value, names[more]), step + more + 1, depth), found);
    return found;
  }

  /** A number picks an element. It is also the name of the elements' property, if they have one. */
  function followList(list: unknown[], step: number, depth: number): unknown {
    const followAll = (elements: unknown[]): unknown[] => {
      const inner = deeper(depth, path, list);
      return elements.map((element) => follow(element, step, inner));
    };
    if (!isNumber[step]) return followAll(list);
    const picked = follow(readProperty(list, steps[step]), step + 1, depth);
    if (!namesFrom[step].some((name) => hasColumn(list, name, depth))) return picked;
    return unite(isRecord(picked) && !toList(picked) ? undefined : picked, followAll(list.filter(isRecord)));
  }

  return (item) => follow(item, 0, 0);
}

/** The paths that any of these goes on from. */
export function listParents(paths: string[]): Set<string> {
  const parents = new Set<string>();
  for (const path of paths)
    for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) parents.add(path.slice(0, dot));
  return parents;
}
