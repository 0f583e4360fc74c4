// The core keeps a few facts of Unicode in short lists. These check them against the whole of the runtime's data.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { caseVariants } from '../dist/unicode/case-folding.js';
import { continuesCluster } from '../dist/unicode/clusters.js';

const ALL = Array.from({ length: 0x20000 }, (_, point) => point).filter((point) => point >> 11 !== 0x1b);
const hex = (point) => point.toString(16);

test('case variants are those of simple case folding, which a regular expression also uses', () => {
  const cased = ALL.filter((point) => /\p{Cased}|\p{CWCF}|\p{CWCM}/u.test(String.fromCodePoint(point)));
  const text = String.fromCodePoint(...cased);
  for (const point of cased) {
    const expected = text.match(new RegExp(`\\u{${hex(point)}}`, 'giu')).map((char) => char.codePointAt(0));
    assert.deepEqual(
      caseVariants(point).toSorted((a, b) => a - b),
      expected,
      hex(point),
    );
    assert.ok(expected.length <= 4);
  }
});

test('whatever composes with the code point before it continues a cluster', () => {
  for (const point of ALL) {
    const char = String.fromCodePoint(point);
    if (char.normalize('NFC') !== char) continue;
    for (const part of [...char.normalize('NFD')].slice(1))
      assert.ok(continuesCluster(part.codePointAt(0)), hex(point));
  }
});
