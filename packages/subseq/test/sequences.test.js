import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import {
  containsInOrder,
  containsInOrderAsync,
  contiguousSubsequences,
  foldSubsequences,
  subsequences,
} from 'subseq/sequences';
import { describe, test } from 'vitest';
import { check } from './generators.js';

const digits = (maxLength) => fc.array(fc.nat(3), { maxLength });
const naiveSubsequences = (items) =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => (bits >> at) & 1));

function* countUp(log = []) {
  try {
    for (let number = 0; ; number++) {
      log.push(number);
      yield number;
    }
  } finally {
    log.push('closed');
  }
}

function take(source, count) {
  const taken = [];
  for (const item of source) if (taken.push(item) === count) break;
  return taken;
}

for (const contains of [containsInOrder, containsInOrderAsync]) {
  describe(contains.name, () => {
    test('examples', async () => {
      assert.equal(await contains([1, 2, 3, 4, 5], [4, 4, 5]), false);
      assert.equal(await contains([1, 2, 3, 4, 5, 5], [5, 5, 5]), false);
      assert.equal(await contains([], []), true);
      assert.equal(await contains(new Set([Number.NaN, 0]), [Number.NaN, -0]), true);
      assert.equal(await contains([{ id: 1 }], [1], (item, id) => item.id === id), true);
    });

    test('agrees with a list of all subsequences', () =>
      check(
        fc.asyncProperty(
          digits(7),
          digits(3),
          async (haystack, needle) =>
            (await contains(haystack, needle)) === naiveSubsequences(haystack).map(String).includes(String(needle)),
        ),
      ));

    test('reads no more than it must, and closes both sides', async () => {
      const [haystack, needle] = [[], []];
      assert.equal(await contains(countUp(haystack), [0, 2]), true);
      assert.deepEqual(haystack, [0, 1, 2, 'closed']);
      assert.equal(await contains([0], countUp(needle)), false);
      assert.deepEqual(needle, [0, 1, 'closed']);
    });

    test('closes both sides on a throw', async () => {
      const [haystack, needle] = [[], []];
      await assert.rejects(
        async () => contains(countUp(haystack), countUp(needle), () => assert.fail('from equals')),
        /from equals/,
      );
      assert.deepEqual(
        [haystack, needle],
        [
          [0, 'closed'],
          [0, 'closed'],
        ],
      );
    });

    test('refuses what is not iterable', () =>
      assert.rejects(async () => contains(5, []), /haystack must be iterable, but got 5/));
  });
}

test('containsInOrderAsync reads and destroys a stream', async () => {
  const stream = Readable.from(countUp());
  assert.equal(await containsInOrderAsync(stream, Readable.from([3, 500])), true);
  assert.equal(stream.destroyed, true);
});

test('the enumerations agree with naive versions', () => {
  check(
    fc.property(digits(6), (items) => {
      const all = naiveSubsequences(items);
      let calls = 0;
      const folds = foldSubsequences(items, '', (text, item) => {
        calls++;
        return text + item;
      });
      assert.deepEqual([...subsequences(items)], all);
      assert.deepEqual(
        [...folds],
        all.map((chosen) => chosen.join('')),
      );
      assert.equal(calls, all.length - 1);
      assert.deepEqual(
        [...contiguousSubsequences(items)],
        items.flatMap((_, start) => items.slice(start).map((_, more) => items.slice(start, start + more + 1))),
      );
    }),
    50,
  );
});

test('the enumerations are lazy', () => {
  const log = [];
  assert.deepEqual(take(subsequences(countUp(log)), 4), [[], [0], [1], [0, 1]]);
  assert.deepEqual(log, [0, 1, 'closed']);
  assert.deepEqual(take(contiguousSubsequences(countUp()), 2), [[0], [0, 1]]);
  assert.deepEqual(
    take(
      foldSubsequences(countUp(), 0, (sum, item) => sum + item),
      5,
    ),
    [0, 0, 1, 1, 2],
  );
});

test('examples', () => {
  assert.equal(
    Array.from(contiguousSubsequences('asdf'), (run) => run.join('')).join(),
    'a,as,asd,asdf,s,sd,sdf,d,df,f',
  );
  assert.deepEqual([...foldSubsequences([1, 2, 4], 0, (a, b) => a ^ b)], [0, 1, 2, 3, 4, 5, 6, 7]);
});
