import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { load } from '@subseq/native';
import { listCorpora } from './corpora.js';
import type { Setting } from './report.js';
import { raceBoxCalls } from './suites/box/calls.js';
import { raceCold } from './suites/box/cold.js';
import { raceLive } from './suites/box/live.js';
import { raceBoxQuality } from './suites/box/quality.js';
import { raceBox } from './suites/box/warm.js';
import { raceCalls } from './suites/calls.js';
import { raceCommand } from './suites/command.js';
import { raceExact } from './suites/exact.js';
import { raceNatural } from './suites/natural.js';
import { racePlain } from './suites/plain.js';
import { raceQuality } from './suites/quality.js';
import { raceScale } from './suites/scale.js';
import { raceSearch } from './suites/search.js';
import { raceSize } from './suites/size.js';
import { raceSpellings } from './suites/spellings.js';
import { raceText } from './suites/text.js';
import { raceTypos } from './suites/typos.js';
import { raceWasm } from './suites/wasm.js';
import { raceWorst } from './suites/worst.js';

const SUITES: Record<string, (setting: Setting) => void | Promise<void>> = {
  box: raceBox,
  'box-quality': raceBoxQuality,
  'box-calls': raceBoxCalls,
  cold: raceCold,
  live: raceLive,
  worst: raceWorst,
  search: raceSearch,
  quality: raceQuality,
  typos: raceTypos,
  natural: raceNatural,
  spellings: raceSpellings,
  calls: raceCalls,
  wasm: raceWasm,
  size: raceSize,
  scale: raceScale,
  plain: racePlain,
  exact: raceExact,
  text: raceText,
  command: raceCommand,
};

try {
  const { values, positionals } = parseArgs({
    options: {
      corpus: { type: 'string' },
      written: { type: 'string' },
      objects: { type: 'string' },
      list: { type: 'string', multiple: true },
      baseline: { type: 'string' },
    },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`there is no suite called ${unknown}`);
  const [folder, written, objects, baseline] = [values.corpus, values.written, values.objects, values.baseline].map(
    (path) => path && resolve(process.env.INIT_CWD ?? '.', path),
  );
  const lists = values.list ?? listCorpora(folder);
  const setting = { folder, written, objects, baseline, lists, isPicked: values.list !== undefined, isas: load().isas };
  console.log(`${cpus()[0].model}, ${cpus().length} cores, ${setting.isas[0]}, Node ${process.version}`);
  for (const name of positionals.length > 0 ? positionals : ['box']) await SUITES[name](setting);
} catch (error) {
  console.error(
    `${(error as Error).message}\nUsage: pnpm bench [${Object.keys(SUITES).join('|')}]... [--corpus DIR] [--written DIR] [--objects DIR] [--list NAME]... [--baseline CHECKOUT]`,
  );
  process.exitCode = 1;
}
