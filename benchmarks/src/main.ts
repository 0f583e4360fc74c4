import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { load } from '@subseq/native';
import { listCorpora } from './corpora.js';
import type { Setting } from './report.js';
import { raceCommand } from './suites/command.js';
import { raceExact } from './suites/exact.js';
import { raceQuality } from './suites/quality.js';
import { raceScale } from './suites/scale.js';
import { raceSearch } from './suites/search.js';
import { raceText } from './suites/text.js';
import { raceTypos } from './suites/typos.js';

const SUITES: Record<string, (setting: Setting) => void> = {
  search: raceSearch,
  quality: raceQuality,
  typos: raceTypos,
  scale: raceScale,
  exact: raceExact,
  text: raceText,
  command: raceCommand,
};

try {
  const { values, positionals } = parseArgs({
    options: { corpus: { type: 'string' }, list: { type: 'string', multiple: true } },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`there is no suite called ${unknown}`);
  const folder = values.corpus && resolve(process.env.INIT_CWD ?? '.', values.corpus);
  const setting = { folder, lists: values.list ?? listCorpora(folder), isas: load().isas };
  console.log(`${cpus()[0].model}, ${cpus().length} cores, ${setting.isas[0]}, Node ${process.version}`);
  for (const name of positionals.length > 0 ? positionals : ['search']) SUITES[name](setting);
} catch (error) {
  console.error(
    `${(error as Error).message}\nUsage: pnpm bench [${Object.keys(SUITES).join('|')}]... [--corpus DIR] [--list NAME]...`,
  );
  process.exitCode = 1;
}
