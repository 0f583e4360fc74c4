import { checkFunction, checkIterable } from '../calls/arguments.js';

type AnyIterable<T> = Iterable<T> | AsyncIterable<T>;

function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/**
 * Whether the haystack yields the needle's items in order. Each side is read once, and no further than needed.
 *
 * @example
 * containsInOrder([1, 2, 3, 4], [2, 4]); // true
 */
export function containsInOrder<T, N = T>(
  haystack: Iterable<T>,
  needle: Iterable<N>,
  equals: (item: T, wanted: N) => boolean = sameValueZero,
): boolean {
  checkIterable('haystack', haystack);
  checkIterable('needle', needle);
  checkFunction('equals', equals);
  const items = haystack[Symbol.iterator]();
  try {
    for (const wanted of needle) {
      let step = items.next();
      while (!step.done && !equals(step.value, wanted)) step = items.next();
      if (step.done) return false;
    }
  } catch (error) {
    try {
      items.return?.();
    } catch {
      // As in a for-of loop, the first error is the one that counts.
    }
    throw error;
  }
  items.return?.();
  return true;
}

function isAsync<T>(source: AnyIterable<T>): source is AsyncIterable<T> {
  return typeof (source as AsyncIterable<T>)?.[Symbol.asyncIterator] === 'function';
}

/**
 * `containsInOrder` where either side, and `equals`, may be async.
 *
 * @example
 * await containsInOrderAsync(createInterface({ input: log }), ['open', 'close']);
 */
export async function containsInOrderAsync<T, N = T>(
  haystack: AnyIterable<T>,
  needle: AnyIterable<N>,
  equals: (item: Awaited<T>, wanted: Awaited<N>) => boolean | PromiseLike<boolean> = sameValueZero,
): Promise<boolean> {
  if (!isAsync(haystack)) checkIterable('haystack', haystack);
  if (!isAsync(needle)) checkIterable('needle', needle);
  checkFunction('equals', equals);
  const items = isAsync(haystack) ? haystack[Symbol.asyncIterator]() : haystack[Symbol.iterator]();
  const close = async (): Promise<unknown> => items.return?.();
  try {
    for await (const wanted of needle) {
      let step = await items.next();
      while (!step.done && !(await equals(await step.value, wanted as Awaited<N>))) step = await items.next();
      if (step.done) return false;
    }
  } catch (error) {
    await Promise.allSettled([close()]);
    throw error;
  }
  await close();
  return true;
}
