import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Heat, Result } from './heats/heat.js';
import { median, takeTurns } from './timing.js';

/** Runs a script of this package in a process of its own, and gives the JSON that it prints. */
export function runScript<T>(script: string, input: unknown, backend: string): T {
  const path = fileURLToPath(new URL(`heats/${script}`, import.meta.url));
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

/** All the results of each of several processes. A slow one gets fewer turns. */
export function runInTurn<T>(runs: (() => T)[]): T[][] {
  return takeTurns(runs, MOST_TURNS, ENOUGH_MILLISECONDS).map(({ results }) => results);
}

/** The median of each figure, for heats that are to be compared. */
export function runHeats(heats: Heat[]): Result[] {
  return runInTurn(heats.map((heat) => () => runHeat(heat))).map((results) => {
    const middle = { ...results[0] };
    for (const figure of Object.keys(middle) as (keyof Result)[])
      middle[figure] = median(results.map((result) => result[figure]));
    return middle;
  });
}
