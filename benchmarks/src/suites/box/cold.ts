// A visitor's whole stay on a cold engine: load the minified bundle, build, and type 40 keys.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { withChromium } from '../../chromium.js';
import { makeLongLines } from '../../corpora.js';
import { runScript } from '../../processes.js';
import { simulateShoppers } from '../../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../../report.js';
import { median, takeTurns, withFile } from '../../timing.js';

const KEYS = 40;
const TURNS = 11;

const SOURCES = {
  'subseq/box': `import { Finder } from 'subseq/box';
    globalThis.build = (items) => { const finder = new Finder(items, { limit: 20 }); return (query) => finder.search(query); };`,
  'match-sorter': `import { matchSorter } from 'match-sorter';
    globalThis.build = (items) => (query) => matchSorter(items, query).slice(0, 20);`,
  MiniSearch: `import MiniSearch from 'minisearch';
    globalThis.build = (items) => {
      const index = new MiniSearch({ fields: ['text'] });
      index.addAll(items.map((text, id) => ({ id, text })));
      return (query) => index.search(query, { prefix: true, fuzzy: 0.2 }).slice(0, 20);
    };`,
};

/** By the number of items: against match-sorter, and against MiniSearch. */
const LEADS: [number, number, number][] = [
  [200, 0.8, 0.7],
  [2000, 2, 1],
];

/** A script whose value is the time of the stay. The bundle is text in it, so that reading it is timed too. */
function writeStay(source: string, items: string[]): string {
  const stdin = { contents: source, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const [{ text }] = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles;
  const keys = simulateShoppers(items, KEYS).flatMap((query) =>
    Array.from(query.text, (_, at) => query.text.slice(0, at + 1)),
  );
  return `((bundle, items, keys) => {
    const started = performance.now();
    (0, eval)(bundle);
    const search = build(items);
    if (keys.filter((query) => search(query).length > 0).length < 10) throw new Error('it found next to nothing');
    return performance.now() - started;
  })(...JSON.parse(${JSON.stringify(JSON.stringify([text, items, keys.slice(0, KEYS)]))}))`;
}

export async function raceCold({ folder }: Setting): Promise<void> {
  const rows: (string | number)[][] = [];
  const targets: Target[] = [];
  for (const [size, sorterLead, miniSearchLead] of LEADS) {
    const stays = Object.values(SOURCES).map((source) => writeStay(source, makeLongLines(folder, size)));
    const inNode = takeTurns(
      stays.map((stay) => () => withFile([stay], (path) => runScript<number>('cold-heat.js', path, ''))),
      TURNS,
    );
    const inChromium = stays.map((): number[] => []);
    await withChromium(async (browser) => {
      for (let turn = 0; turn < TURNS * stays.length; turn++) {
        // Each page has a context, and so a process and caches, of its own.
        const page = await browser.newPage();
        await page.waitForTimeout(150);
        inChromium[turn % stays.length].push(await page.evaluate<number>(stays[turn % stays.length]));
        await page.close();
      }
    });
    for (const [host, times] of [
      ['Node', inNode.map(({ results }) => median(results))],
      ['Chromium', inChromium.map(median)],
    ] as const) {
      const name = `${size} items, ${host}`;
      rows.push([name, ...times]);
      targets.push(
        [`${name}: match-sorter / box`, times[1] / times[0], sorterLead],
        [`${name}: MiniSearch / box`, times[2] / times[0], miniSearchLead],
      );
    }
  }
  printTable(`Load, build and ${KEYS} keys, ms`, ['list', ...Object.keys(SOURCES)], rows);
  printTargets(targets);
}
