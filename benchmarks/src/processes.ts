import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Heat, Result } from './heat.js';

/** Runs a script of this package in a process of its own, and gives the JSON that it prints. */
export function runScript<T>(script: string, input: unknown, backend: string): T {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const output = execFileSync(
    process.execPath,
    ['--expose-gc', '--max-old-space-size=8192', path, JSON.stringify(input)],
    {
      env: { ...process.env, SUBSEQ_BACKEND: backend },
      stdio: ['ignore', 'pipe', 'inherit'],
      encoding: 'utf8',
    },
  );
  return JSON.parse(output);
}

export function runHeat(heat: Heat): Result {
  const { backend = 'native' } = heat;
  console.error(`${heat.list}: ${heat.contender}${backend === 'native' ? '' : ` on ${backend}`}`);
  return runScript('heat.js', heat, backend);
}

const MOST_TURNS = 5;
const ENOUGH_MILLISECONDS = 15_000;

export function median(numbers: number[]): number {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Gives all the results of each run. They take turns, so that a noisy spell does not fall on one alone. */
export function takeTurns<T>(runs: (() => T)[]): T[][] {
  const tallies = runs.map((run) => ({ run, results: [] as T[], spent: 0 }));
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    for (const tally of tallies.filter(({ spent }) => spent < ENOUGH_MILLISECONDS)) {
      const started = performance.now();
      tally.results.push(tally.run());
      tally.spent += performance.now() - started;
    }
  }
  return tallies.map(({ results }) => results);
}

/** The median of each figure, for heats that are to be compared. */
export function runHeats(heats: Heat[]): Result[] {
  return takeTurns(heats.map((heat) => () => runHeat(heat))).map((results) => {
    const middle = { ...results[0] };
    for (const figure of Object.keys(middle) as (keyof Result)[])
      middle[figure] = median(results.map((result) => result[figure]));
    return middle;
  });
}
