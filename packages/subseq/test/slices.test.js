// `searchAsync` where the host's ways to pause are odd, and when there are many searches.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'vitest';

function runAfter(setup, entry, code) {
  const script = `import assert from 'node:assert/strict';
    const timer = setTimeout;
    ${setup};
    const { Finder } = await import('${entry}');
    const makePaths = (count) => Array.from({ length: count }, (_, at) => 'some/deeper/place/file_' + at + '.txt');
    ${code}`;
  const options = { input: script, encoding: 'utf8', cwd: new URL('..', import.meta.url) };
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], options);
  assert.deepEqual([status, stderr], [0, '']);
}

const ABORTED_BY_A_TIMER = `const finder = new Finder(makePaths(150_000));
  const controller = new AbortController();
  timer(() => controller.abort('enough'));
  await assert.rejects(finder.searchAsync('e e', { signal: controller.signal }), (reason) => reason === 'enough');`;

for (const [host, setup] of [
  ['setImmediate is a microtask', 'globalThis.setImmediate = queueMicrotask; delete globalThis.MessageChannel'],
  ['the clock stands still', 'performance.now = Date.now = () => 1'],
  ['timers are throttled', 'delete globalThis.setImmediate; globalThis.setTimeout = () => assert.fail("a timer")'],
]) {
  for (const entry of ['@subseq/core', 'subseq/wasm'])
    test(`${entry} yields, and is aborted, where ${host}`, () => runAfter(setup, entry, ABORTED_BY_A_TIMER));
}

test('WebAssembly cuts its slices by work', () => {
  const code = `const keys = Array.from({ length: 50 }, (_, at) => String(at));
    const items = makePaths(300).map((path) => keys.map((key) => key + path));
    const finder = new Finder(items, { keys, syntax: 'natural', limit: 20 });
    const query = 'some deeper place file txt soem deepr plaec';
    assert.deepEqual(await finder.searchAsync(query), finder.search(query));
    assert.ok(pauses >= 60, String(pauses));`;
  // Each look at the clock finds that a slice is over, so this counts the chances to pause.
  runAfter('let pauses = 0; performance.now = () => 5 * pauses++', 'subseq/wasm', code);
});

test('many searches of the addon share one signal, and let a file be read first', () => {
  const code = `const { stat } = await import('node:fs/promises');
    const { getEventListeners } = await import('node:events');
    const finder = new Finder(makePaths(100_000), { limit: 3000, ranges: false });
    const controller = new AbortController();
    let ended = 0;
    const all = Array.from({ length: 1000 }, () => finder.searchAsync('e e', { signal: controller.signal }).then(() => ended++, String));
    assert.equal(getEventListeners(controller.signal, 'abort').length, 1);
    await stat('.');
    await all[0];
    assert.ok(ended < 500, String(ended));
    controller.abort('enough');
    assert.equal((await Promise.all(all)).at(-1), 'enough');
    assert.equal(getEventListeners(controller.signal, 'abort').length, 0);
    assert.equal((await finder.searchAsync('file_99999')).length, 1);`;
  runAfter('', 'subseq', code);
});

for (const entry of ['@subseq/core', 'subseq/wasm']) {
  test(`waiting searches of ${entry} share one slice in each turn`, () => {
    // The clock moves a millisecond at each look, so this counts how much is done between two turns.
    const code = `const finder = new Finder(makePaths(20_000), { limit: 5 });
      let pending = 200;
      let most = 0;
      const all = Array.from({ length: pending }, () => finder.searchAsync('e e').finally(() => pending--));
      for (; pending > 0; await new Promise(setImmediate)) [most, looks] = [Math.max(most, looks), 0];
      assert.ok(most > 0 && most < 30, String(most));
      assert.deepEqual((await Promise.all(all)).at(-1), finder.search('e e'));`;
    runAfter('let looks = 0, now = 0; performance.now = () => (looks++, now++)', entry, code);
  });
}
