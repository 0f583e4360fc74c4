// The addon called directly, as only the facade should.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as core from '@subseq/core';
import { bindFinder, rankKernel } from '@subseq/core/internal';
import { test } from 'vitest';
import { adaptKernel } from '../dist/addon/kernel.js';
import { createRandom, makeNames, makeQueries, utf8 } from './generators.js';

const addon = createRequire(import.meta.url)('@subseq/native').load();
const native = addon.kernel(addon.isas[0]);

const supply =
  (...packs) =>
  () =>
    packs.shift();

const NATURAL = { syntax: 'natural', minScore: 'auto' };

/** Makes real calls, and gives each function's arguments. */
function recordCalls(options = { typos: 2 }) {
  const calls = {
    scan: [Int32Array.of(97, 65, -1, -1), 0, 1, utf8('banana'), 0, new Float64Array(1)],
    findRun: [Int32Array.of(0x44f, 0x42f, -1, -1), utf8('моя'), 0],
    filterLines: [Int32Array.of(97, -1, -1, -1), utf8('a\nb'), 10],
    findLines: [Int32Array.of(97, -1, -1, -1), utf8('a\né'), 10],
    cancelSearch: [0],
  };
  const recording = Object.fromEntries(
    Object.keys(native).map((name) => [
      name,
      (...parameters) => {
        // The facade reuses the array of the job.
        calls[name] = parameters.map((value) => (value instanceof Int32Array ? value.slice(0, 1500) : value));
        if (name !== 'createSegments') return native[name](...parameters);
        const pack = parameters[0]();
        calls.createSegments[0] = Object.assign(supply(pack), { pack });
        return native.createSegments(supply(pack), true, 1);
      },
    ]),
  );
  const items = [...makeNames(70), 'kare '.repeat(900)].map((name) => ({ name, other: 'é/a' }));
  const finder = new (bindFinder(adaptKernel(recording)))(items, { keys: ['name', 'other'], scheme: 'path' });
  finder.remove((_, index) => index === 3);
  finder.count("'ka re$", { syntax: 'fzf' });
  finder.search('kare a', { ...options, limit: 60 });
  // A later page is traced by a call of its own.
  finder.search('kare a', { ...options, limit: 60, offset: 1 });
  calls.startSearch = [...calls.search, () => {}, false];
  return calls;
}

const detached = new Int32Array(8);
structuredClone(detached.buffer, { transfer: [detached.buffer] });
const WRONG = [
  undefined,
  null,
  -1,
  0.5,
  2 ** 53,
  Number.NaN,
  'a',
  1n,
  Symbol('a'),
  {},
  [],
  [{}],
  [null],
  () => {},
  detached,
  new Uint8Array(0),
  new Int16Array(9),
  new DataView(new ArrayBuffer(4)),
];

function outcomeOf(name, parameters) {
  try {
    native[name](...parameters);
    return 'result';
  } catch (error) {
    assert.ok(error instanceof TypeError || error instanceof RangeError, `${name}: ${error}`);
    return 'refusal';
  }
}

test('a wrong argument in any place gives a result or an exception', () => {
  for (const [name, valid] of Object.entries(recordCalls())) {
    assert.equal(outcomeOf(name, valid), 'result');
    assert.equal(outcomeOf(name, []), 'refusal');
    for (const at of valid.keys()) for (const wrong of WRONG) outcomeOf(name, valid.with(at, wrong));
  }
  assert.throws(() => addon.kernel('mmx'), RangeError);
});

test('a damaged job or pack gives a result or an exception', () => {
  for (const options of [undefined, NATURAL]) damageCalls(recordCalls(options));
});

function damageCalls(calls) {
  const random = createRandom(3);
  const damage = (array) =>
    array.with(random(array.length), [-1, 0, 1, 2, 3, 7, 255, 5000, 2 ** 31 - 1, -(2 ** 31)][random(10)]);
  const outcomes = new Set();
  for (let turn = 0; turn < 3000; turn++) {
    const name = ['select', 'search', 'trace'][turn % 3];
    outcomes.add(outcomeOf(name, calls[name].with(2, damage(calls[name][2]))));
    const { pack } = calls.createSegments[0];
    const part = ['shapes', 'details', 'texts', 'firstTexts'][turn % 4];
    const damaged = { ...pack, [part]: damage(pack[part]) };
    const creation = () => [supply(damaged), true, 1];
    if (outcomeOf('createSegments', creation()) === 'result')
      outcomeOf(name, calls[name].with(0, native.createSegments(...creation())));
  }
  assert.deepEqual([...outcomes].sort(), ['refusal', 'result']);
}

test('a getter that detaches an array already read is refused', () => {
  const { pack } = recordCalls().createSegments[0];
  const shapes = pack.shapes.slice();
  const treacherous = {
    ...pack,
    shapes,
    get paths() {
      structuredClone(shapes.buffer, { transfer: [shapes.buffer] });
      return true;
    },
  };
  assert.throws(() => native.createSegments(supply(pack, treacherous), true, 2), RangeError);
});

test('the compact index of a very large list changes nothing, in either kernel', () => {
  const names = makeNames(3000);
  const reference = new core.Finder(names, { scheme: 'path' });
  for (const kernel of [rankKernel, ...addon.isas.map((isa) => adaptKernel(addon.kernel(isa)))]) {
    const createSegments = ([pack], ...rest) => kernel.createSegments([{ ...pack, compact: true }], ...rest);
    const finder = new (bindFinder({ ...kernel, createSegments }))(names, { scheme: 'path' });
    for (const [at, query] of makeQueries(names, 90).entries()) {
      const options = { limit: 10, typos: at % 3, ...(at % 4 === 3 && NATURAL) };
      assert.deepEqual(finder.search(query, options), reference.search(query, options));
      assert.equal(finder.count(query, options), reference.count(query, options));
    }
  }
});

test('hits that threads trace as they find them have the ranges of those traced later', () => {
  const names = makeNames(2000);
  // Eight segments, and nine.
  for (const size of [131_072, 131_073]) {
    const items = Array.from({ length: size }, (_, at) => (at % 64 === 0 ? names[(at / 64) % names.length] : '0'));
    const finder = new (bindFinder(adaptKernel(native, () => 3)))(items, { scheme: 'path' });
    for (const limit of [20, 100, undefined]) {
      const hits = finder.search('ka', { limit });
      assert.ok(hits.length >= (limit ?? 101));
      assert.deepEqual(hits.slice(1), finder.search('ka', { offset: 1, limit: limit && limit - 1 }));
    }
  }
});

test('threads change nothing', async () => {
  const names = makeNames(70_000);
  const reference = new core.Finder(names, { scheme: 'path' });
  const finders = [1, 2, 5].map(
    (threads) => new (bindFinder(adaptKernel(native, () => threads)))(names, { scheme: 'path' }),
  );
  for (const [at, query] of makeQueries(names, 40).entries()) {
    const options = {
      limit: [1, 20, 700][at % 3],
      ranges: false,
      ...[{}, { typos: 1 }, NATURAL, { typos: 1 }][at % 4],
    };
    const [hits, count] = [reference.search(query, options), reference.count(query, options)];
    for (const finder of finders) {
      assert.deepEqual(finder.search(query, options), hits);
      assert.deepEqual(await finder.searchAsync(query, options), hits);
      assert.equal(finder.count(query, options), count);
    }
  }
});
