import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { loadCorpus } from '../corpora.js';
import { printTable, printTargets, type Setting } from '../report.js';
import { runProgram, timeInTurn, total, withFile } from '../timing.js';

const COMMAND = fileURLToPath(new URL('bin/subseq.cjs', import.meta.resolve('subseq/package.json')));
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** In megabytes, with the file piped in so many times. */
function measurePeak(path: string, copies: number, flag: string): number {
  const script = 'for copy in $(seq "$1"); do cat "$2"; done | "$3" --import "$4" "$5" "$6" readme >/dev/null';
  const { stderr } = spawnSync(
    'sh',
    ['-c', script, 'sh', String(copies), path, process.execPath, REPORT_PEAK, COMMAND, flag],
    { encoding: 'utf8' },
  );
  return Number(stderr) / 1000;
}

export function raceCommand({ folder }: Setting): void {
  const { items, queries } = loadCorpus(folder, 'paths-1m');
  // fzy has no terms.
  const texts = queries
    .map((query) => query.text)
    .filter((text) => /^\w[!-~]*$/.test(text))
    .slice(0, 20);
  withFile(items, (path) => {
    const times = texts.map((query) =>
      timeInTurn(
        [
          () => runProgram(path, process.execPath, COMMAND, '--path', query),
          () => runProgram(path, 'fzf', '-f', query),
          () => runProgram(path, 'fzy', '-e', query),
        ],
        3,
      ),
    );
    const [ours, fzf, fzy] = [0, 1, 2].map((program) => total(times.map((row) => row[program])) / times.length);
    printTable(
      'Every match in paths-1m, ranked, as a whole process, ms',
      ['subseq', 'fzf -f', 'fzy -e'],
      [[ours, fzf, fzy]],
    );
    const peaks = ['--no-sort', '--count', '--limit=20'].map((flag) => [
      flag,
      measurePeak(path, 1, flag),
      measurePeak(path, 90, flag),
    ]);
    printTable('Peak memory, MB', ['flag', 'paths-1m', '90 times as much'], peaks);
    printTargets([
      ['fzf / subseq', fzf / ours, 2],
      ['fzy / subseq', fzy / ours, 0.8],
    ]);
  });
}
