import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { withChromium } from '../chromium.js';
import { type Contender, compileFuzzyNative } from '../contenders.js';
import { loadCorpus } from '../corpora.js';
import type { PageHeat } from '../heats/page-heat.js';
import { runHeats } from '../processes.js';
import { toKeystrokes } from '../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';

const CONTENDERS: Contender[] = ['subseq/wasm', '@subseq/core', 'fuzzy-native'];
/** One item in so many of these lists makes about 64,000 lines. */
const THINNED: Record<string, number> = { 'paths-1m': 16, cities: 2 };

async function raceInChromium(folder: string | undefined, lists: string[]): Promise<Target[]> {
  const entryPoints = [fileURLToPath(new URL('../heats/page-heat.js', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false });
  const rows: [string, number, number][] = [];
  await withChromium(async (browser) => {
    for (const list of lists) {
      const { items, queries } = loadCorpus(folder, list);
      const keystrokes = toKeystrokes(queries.filter((_, at) => at % 2 === 0));
      const time = async (library: PageHeat['library']): Promise<number> => {
        const page = await browser.newPage();
        await page.evaluate(outputFiles[0].text);
        const heat: PageHeat = { library, text: items.join('\n'), keystrokes };
        return page.evaluate<number>(`timeInPage(${JSON.stringify(heat)})`).finally(() => page.close());
      };
      rows.push([list, await time('subseq/wasm'), await time('fuzzysort')]);
    }
    printTable(`A keystroke in Chromium ${browser.version()}, ms`, ['list', 'subseq/wasm', 'fuzzysort'], rows);
  });
  return rows.map(([list, ours, theirs]) => [`${list}, in Chromium: fuzzysort / wasm`, theirs / ours, 8]);
}

export async function raceWasm({ folder, lists }: Setting): Promise<void> {
  compileFuzzyNative();
  const targets: Target[] = [];
  const rows = lists.flatMap((list) => {
    const [wasm, core, native] = runHeats(
      CONTENDERS.map((contender) => ({ folder, list, contender, typedEvery: list === 'paths-1m' ? 4 : 2 })),
    );
    const isLead = list === 'paths-1m' || list === 'game-titles';
    return (['whole', 'keystroke'] as const).map((figure) => {
      targets.push([`${list}, ${figure}: core / wasm`, core[figure] / wasm[figure], isLead ? 3 : 1]);
      if (isLead) targets.push([`${list}, ${figure}: fuzzy-native / wasm`, native[figure] / wasm[figure], 2.5]);
      return [`${list}, ${figure}`, wasm[figure], core[figure], native[figure]];
    });
  });
  for (const list of lists.filter((name) => name in THINNED)) {
    const heat = { folder, list, itemEvery: THINNED[list], typedEvery: 0 };
    const [wasm, core, native] = runHeats(CONTENDERS.map((contender) => ({ ...heat, contender })));
    const label = `1 in ${THINNED[list]} of ${list}, whole`;
    targets.push([`${label}: fuzzy-native / wasm`, native.whole / wasm.whole, 2.5]);
    rows.push([label, wasm.whole, core.whole, native.whole]);
  }
  printTable('In Node, ms', ['list', ...CONTENDERS], rows);
  targets.push(
    ...(await raceInChromium(
      folder,
      lists.filter((list) => list === 'cities' || list === 'game-titles'),
    )),
  );
  printTargets(targets);
}
