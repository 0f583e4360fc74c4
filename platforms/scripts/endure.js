// Each of these runs in a process of its own, which must end normally and print "survived".
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

// The main thread loads the addon only if its trial needs it, so that workers can be its only users.
const load = () => import(process.argv[3] ?? 'subseq');
const makePaths = (count) =>
  Array.from({ length: count }, (_, at) => `folder${at % 977}/some/deeper/place/file_${at}.txt`);

async function weigh() {
  for (let round = 0; round < 3; round++) {
    gc();
    await sleep(30);
  }
  const { rss, arrayBuffers } = process.memoryUsage();
  return { rss: rss / 1e6, held: arrayBuffers / 1e6 };
}

/** The work is done once to reach a steady state, and must then add nothing. */
async function assertFlat(work) {
  await work(0.3);
  const before = await weigh();
  await work(1);
  const after = await weigh();
  assert.ok(after.rss < before.rss + 25 && after.held < before.held + 1, JSON.stringify({ before, after }));
}

const IN_WORKER = {
  async searchForever() {
    const finder = new (await load()).Finder(makePaths(150_000));
    parentPort.postMessage(finder.search('f7 99', { limit: 5 }));
    for (;;)
      await Promise.all([finder.searchAsync('file', { limit: 5000 }), finder.searchAsync('e'), finder.count('e')]);
  },
  async searchSlowly(exits) {
    const finder = new (await load()).Finder(Array.from({ length: 16_000 }, () => 'ab'.repeat(2000)));
    for (let left = 20; left > 0; left--) finder.searchAsync('ab'.repeat(500));
    await sleep(50);
    parentPort?.postMessage('started');
    if (exits) process.exit();
  },
  async scribble(bytes) {
    parentPort.postMessage('started');
    for (let turn = 0; ; turn++) bytes.fill([10, 97, 0xe4][turn % 3], (turn * 7919) % bytes.length);
  },
};

const startWorker = (...task) => new Worker(new URL(import.meta.url), { workerData: task });

const TRIALS = {
  async searches() {
    const finder = new (await load()).Finder(makePaths(300));
    await assertFlat(async (share) => {
      for (let turn = 0; turn < 100_000 * share; turn++) {
        const hits =
          turn % 10 ? finder.search(`f${turn % 99}`, { limit: 3 }) : await finder.searchAsync('f1', { limit: 3 });
        assert.ok(hits.length > 0);
      }
    });
  },

  async finders() {
    const [{ Finder }, paths] = [await load(), makePaths(3000)];
    await assertFlat((share) => {
      for (let turn = 0; turn < 1000 * share; turn++)
        assert.equal(new Finder(paths).search('f1', { limit: 1 }).length, 1);
      // There has been no turn of the event loop for finalizers to run in.
      assert.ok(process.memoryUsage().arrayBuffers < 200e6);
    });
  },

  async manyFinders() {
    const [{ Finder }, paths] = [await load(), makePaths(400)];
    const kept = new Finder(makePaths(50_000));
    const expected = kept.search('f7 99', { limit: 5 });
    const peaks = [0, 0];
    for (let turn = 0; turn < 10_000; turn++) {
      assert.equal(new Finder(paths).search('f1', { limit: 1 }).length, 1);
      if (turn % 100 === 0)
        peaks[Number(turn > 4000)] = Math.max(peaks[Number(turn > 4000)], process.memoryUsage.rss());
    }
    assert.ok(peaks[1] < peaks[0] + 50e6, String(peaks));
    assert.deepEqual(kept.search('f7 99', { limit: 5 }), expected);
  },

  async updates() {
    const [{ Finder }, paths] = [await load(), makePaths(60_000)];
    const finder = new Finder(paths);
    await assertFlat((share) => {
      for (let turn = 0; turn < 1_000_000 * share; turn++) {
        finder.update((turn * 7919) % paths.length, paths[turn % paths.length]);
        if (turn % 20_000 === 0) assert.equal(finder.search('f1', { limit: 1 }).length, 1);
      }
    });
  },

  async removal() {
    const [{ Finder }, paths] = [await load(), makePaths(300_000)];
    const empty = await weigh();
    const finder = new Finder(paths);
    const full = await weigh();
    assert.ok(full.held > empty.held + 15, 'the runtime is told of the memory');
    finder.remove((_, index) => index % 10 > 0);
    assert.ok((await weigh()).held < empty.held + (full.held - empty.held) / 4);
    assert.equal(finder.size, 30_000);
  },

  async dropped() {
    const { Finder } = await load();
    const pending = Array.from({ length: 4 }, () =>
      new Finder(makePaths(120_000)).searchAsync('file', { limit: 50_000, ranges: false }),
    );
    gc();
    for (const hits of await Promise.all(pending)) assert.equal(hits.length, 50_000);
  },

  async workers() {
    for (let round = 0; round < 4; round++) {
      const workers = [0, 1, 2].map(() => startWorker('searchForever'));
      const [first, ...others] = await Promise.all(workers.map((worker) => once(worker, 'message')));
      for (const answer of others) assert.deepEqual(answer, first);
      await sleep(round * 7);
      await Promise.all(workers.map((worker) => worker.terminate()));
    }
  },

  // Each search would take minutes, so these end in time only if the searches are stopped.
  async terminated() {
    const worker = startWorker('searchSlowly');
    await once(worker, 'message');
    await worker.terminate();
    await once(startWorker('searchSlowly', true), 'exit');
  },

  async exited() {
    console.log('survived');
    await IN_WORKER.searchSlowly(true);
  },

  async lists() {
    const [{ search }, paths] = [await load(), makePaths(20)];
    await assertFlat((share) => {
      for (let turn = 0; turn < 100_000 * share; turn++) {
        const items = paths.slice();
        for (const query of ['f', 'f1']) assert.equal(search(query, items, { limit: 1 }).length, 1);
      }
    });
  },

  async sharedBuffer() {
    const matcher = (await load()).compile('aa');
    const bytes = new Uint8Array(new SharedArrayBuffer(100_000));
    const worker = startWorker('scribble', bytes);
    await once(worker, 'message');
    for (let turn = 0; turn < 500; turn++) assert.ok(matcher.filterLines(bytes).length <= bytes.length + 1);
    await worker.terminate();
  },

  async allocation() {
    const { compile, Finder } = await load();
    const [finder, long] = [new Finder(['kept']), 'a'.repeat(200e6)];
    const [oneLine, manyLines] = [Buffer.alloc(300e6, 'a'), Buffer.alloc(300e6, 'a\nb\n')];
    finder.count(long.slice(-9));
    const mapped = 1024 * Number(/VmSize:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
    execFileSync('prlimit', [`--pid=${process.pid}`, `--as=${mapped + 250e6}`]);
    assert.throws(() => compile('a').filterLines(oneLine), RangeError);
    assert.throws(() => compile('a').filterLines(manyLines), { name: 'RangeError', message: /not enough memory/ });
    assert.throws(() => finder.add([long]), RangeError);
    assert.deepEqual(
      finder.search('').map((hit) => hit.item),
      ['kept'],
    );
  },
};

if (isMainThread) {
  await TRIALS[process.argv[2]]();
  console.log('survived');
} else await IN_WORKER[workerData[0]](workerData[1]);
