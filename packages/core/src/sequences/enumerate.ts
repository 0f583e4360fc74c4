// Each function checks its arguments at once, and reads an item only when it is about to yield something that has it.
import { checkFunction, checkIterable } from '../calls/arguments.js';

function* countInBinary<T>(items: Iterable<T>): Generator<T[], void> {
  const seen: T[] = [];
  yield [];
  for (const item of items) {
    const chosen = seen.map(() => false);
    for (let carry = 0; carry >= 0; ) {
      yield [...seen.filter((_, at) => chosen[at]), item];
      carry = chosen.indexOf(false);
      if (carry >= 0) chosen.fill(false, 0, carry)[carry] = true;
    }
    seen.push(item);
  }
}

/**
 * Every subsequence, lazily, in the order of Haskell's `Data.List.subsequences`.
 *
 * @example
 * [...subsequences([1, 2])]; // [[], [1], [2], [1, 2]]
 */
export function subsequences<T>(items: Iterable<T>): Generator<T[], void> {
  checkIterable('items', items);
  return countInBinary(items);
}

function* slideWindows<T>(items: Iterable<T>): Generator<T[], void> {
  const seen: T[] = [];
  for (const item of items) {
    seen.push(item);
    yield [...seen];
  }
  for (let start = 1; start < seen.length; start++) {
    for (let end = start + 1; end <= seen.length; end++) yield seen.slice(start, end);
  }
}

/**
 * Every unbroken run that is not empty, by start and then by length.
 *
 * @example
 * [...contiguousSubsequences([1, 2])]; // [[1], [1, 2], [2]]
 */
export function contiguousSubsequences<T>(items: Iterable<T>): Generator<T[], void> {
  checkIterable('items', items);
  return slideWindows(items);
}

function* extendFolds<T, A>(items: Iterable<T>, empty: A, combine: (sofar: A, item: T) => A): Generator<A, void> {
  const folds = [empty];
  yield empty;
  for (const item of items) {
    for (let at = 0, count = folds.length; at < count; at++) {
      folds.push(combine(folds[at], item));
      yield folds[count + at];
    }
  }
}

/**
 * The fold of each of `subsequences(items)`, with one call of `combine` for each that is not empty. It keeps every fold
 * that it has yielded, and `combine` must not change `sofar`.
 *
 * @example
 * [...foldSubsequences([1, 2], 0, (sum, item) => sum + item)]; // [0, 1, 2, 3]
 */
export function foldSubsequences<T, A>(
  items: Iterable<T>,
  empty: A,
  combine: (sofar: A, item: T) => A,
): Generator<A, void> {
  checkIterable('items', items);
  checkFunction('combine', combine);
  return extendFolds(items, empty, combine);
}
