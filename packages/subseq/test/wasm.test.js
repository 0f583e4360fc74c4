// What only the WebAssembly backend has: a memory that can fill up, and input that goes in a piece at a time.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as core from '@subseq/core';
import * as wasm from 'subseq/wasm';
import { test } from 'vitest';
import { decodeBinary, encodeBinary } from '../dist/wasm/encoding.js';
import { makeNames, makeQueries, utf8 } from './generators.js';

test('the encoding keeps every byte, and writes printable ASCII', () => {
  const bytes = Uint8Array.from({ length: 512 }, (_, at) => (at < 256 ? at : at * 77));
  assert.match(encodeBinary(bytes), /^[!-~]+$/);
  assert.deepEqual(decodeBinary(encodeBinary(bytes)), bytes);
});

test('a Finder answers alike after others have pushed it out of memory, in mid-search too', async () => {
  const names = makeNames(40_000);
  const [finder, reference] = [new wasm.Finder(names), new core.Finder(names)];
  const crowd = () => Array.from({ length: 40 }, () => new wasm.Finder(['a'.repeat(1e6)]));
  for (const each of [finder, reference]) each.remove((_, index) => index % 9 === 0);
  for (const [query, options] of [
    ['ka le', { limit: 30 }],
    ['e', { ranges: false }],
    ['kra', { where: (name) => name.length === 9, limit: 9 }],
  ]) {
    const expected = reference.search(query, options);
    assert.ok(expected.length > 0);
    const pending = finder.searchAsync(query, options);
    crowd();
    assert.deepEqual(await pending, expected);
    crowd();
    assert.deepEqual(finder.search(query, options), expected);
  }
});

test('searchAsync lets timers run, and stops when it is aborted', async () => {
  const finder = new wasm.Finder(makeNames(200_000));
  const controller = new AbortController();
  setTimeout(() => controller.abort('enough'), 1);
  await assert.rejects(finder.searchAsync('e a', { signal: controller.signal }), (reason) => reason === 'enough');
});

test('in a small memory a large list is searched in parts, and an item that cannot fit is refused', () => {
  const script = `import assert from 'node:assert/strict';
    import * as core from '@subseq/core';
    import { Finder } from 'subseq/wasm';
    const items = Array.from({ length: 150_000 }, (_, at) => 'some/folder/of/files/' + at * 7919 + '.txt');
    const finder = new Finder(items);
    const expected = core.search('fo 123', items, { limit: 50 });
    assert.deepEqual(finder.search('fo 123', { limit: 50 }), expected);
    assert.equal(finder.count('12345'), core.search('12345', items).length);
    const huge = 'a'.repeat(20e6);
    assert.throws(() => finder.add(['fo 123', huge]), { name: 'RangeError', message: /not enough memory/ });
    assert.throws(() => finder.update(7, huge), { name: 'RangeError', message: /not enough memory/ });
    assert.equal(finder.size, items.length);
    assert.deepEqual(await finder.searchAsync('fo 123', { limit: 50 }), expected);`;
  const options = { input: script, encoding: 'utf8', cwd: new URL('..', import.meta.url) };
  const { status, stderr } = spawnSync(process.execPath, ['--wasm-max-mem-pages=200', '--input-type=module'], options);
  assert.equal(status, 0, stderr);
});

test('a character is found wherever a piece of the bytes ends', () => {
  for (const edge of [512, 509 + 4096, 506 + 4096 + 32_768]) {
    for (let at = edge - 8; at < edge + 4; at++) {
      const bytes = utf8(`${'.'.repeat(at)}😀aé${'.'.repeat(999)}a`);
      assert.deepEqual(wasm.subsequencePositions('😀aÉa', bytes, { case: 'ignore' }), [at, at + 4, at + 5, at + 1006]);
      assert.equal(wasm.isSubsequenceOf('aaa', bytes), false);
    }
  }
});

test('filterLines is the same over many pieces, and with a line that is longer than one', () => {
  const names = makeNames(40_000);
  names[20_000] = `${'x'.repeat(600_000)}kale`;
  const bytes = utf8(names.join('\n'));
  for (const query of ['', 'kale', ...makeQueries(names, 4)]) {
    const [ours, theirs] = [wasm, core].map(({ compile }) => compile(query, { case: 'ignore' }).filterLines(bytes));
    assert.ok(Buffer.from(ours).equals(theirs), query);
  }
});
