// The core keeps a few facts of Unicode in short lists. These check them against the whole of the runtime's data.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { caseVariants } from '../src/unicode/case-folding.ts';
import { continuesCluster, foldCluster } from '../src/unicode/clusters.ts';
import { foldTableOf, NOT_SIMPLE } from '../src/unicode/fold-table.ts';
import { widenToGraphemes } from '../src/unicode/graphemes.ts';
import { END, foldInto } from '../src/unicode/stages.ts';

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

test('a Latin letter loses its stroke or bar, and keeps its case', () => {
  const stroked = 'ⱥƀȼꞓđꟈɇꞙǥꞡħɨɉꝁꝃꝅꞣłƚⱡꝉꞥøꝋᵽꝑꝗꝙɍꞧꞩꟊŧⱦʉꞹꝟɏƶǿ';
  const plain = 'abccddefgghijkkkkllllnooppqqrrssttuuvyzo';
  const fold = (text) => String.fromCodePoint(...[...text].flatMap((char) => foldCluster(char, true)));
  assert.equal(fold(stroked), plain);
  assert.equal(fold(stroked.toUpperCase()), plain.toUpperCase());
  assert.equal(fold('ıßẞæÆœŒ‘’‚‛“”„‟þðŋ{|~'), `issSSaeAEoeOE''''""""þðŋ{|~`);
});

test('a range is widened to the graphemes that Intl.Segmenter sees', () => {
  const parts = [...'a\r\né\u0301\u200d👩🚀🏽🇫🇷\ufe0f각\u1100\u1161\u11a8क\u094dषि\u0e01\u0e33中\u0600'];
  const segmenter = new Intl.Segmenter();
  let state = 1;
  const pick = () => {
    state = (state * 48_271) % 2_147_483_647;
    return parts[state % parts.length];
  };
  for (let turn = 0; turn < 3000; turn++) {
    const text = Array.from({ length: 6 }, pick).join('');
    for (const { index, segment } of segmenter.segment(text)) {
      const first = String.fromCodePoint(segment.codePointAt(0));
      const [start, end] = widenToGraphemes(text, index, index + first.length, 0);
      // After a Hangul syllable the rules are coarser, and join any vowel.
      if (/각\u1161/.test(text)) assert.ok(start <= index && end >= index + segment.length);
      else assert.deepEqual([start, end], [index, index + segment.length], JSON.stringify(text));
    }
  }
});

test('simple characters fold side by side as each does alone', () => {
  for (const folding of [1, 3, 5, 7]) {
    const table = foldTableOf(folding);
    const simple = ALL.filter((point) => table.fold(point) !== NOT_SIMPLE);
    assert.ok(simple.length > 55_000);
    // Each stands between two others from far away.
    const text = simple.flatMap((point, at) => [point, simple[(at * 7919) % simple.length]]);
    const units = [];
    const stages = foldInto(folding, (unit) => units.push(unit) < 0);
    for (const point of [...text, END]) stages(point, 0, 0);
    assert.ok(units.length === text.length && text.every((point, at) => table.fold(point) === units[at]));
  }
});

test('no character has a case of another length in UTF-16, or folds to more of ASCII than it has bytes', () => {
  for (const point of ALL) {
    const char = String.fromCodePoint(point);
    assert.ok(caseVariants(point).every((variant) => variant > 0xffff === point > 0xffff));
    assert.ok(foldCluster(char, true).filter((unit) => unit < 0x80).length <= Buffer.byteLength(char), hex(point));
  }
});
