import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';

export function median(numbers: number[]): number {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The tasks take turns, so that noise falls on all alike. One that has had `enough` milliseconds drops out. */
export function takeTurns<T>(
  tasks: (() => T)[],
  rounds: number,
  enough = Infinity,
): { results: T[]; times: number[] }[] {
  const tallies = tasks.map((task) => ({ task, results: [] as T[], times: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { task, results, times } of tallies) {
      if (total(times) >= enough) continue;
      const started = performance.now();
      results.push(task());
      times.push(performance.now() - started);
    }
  }
  return tallies;
}

/** The median time of each task in milliseconds. What a task gives is dropped, since it may be large. */
export function timeInTurn(tasks: (() => unknown)[], rounds = 9): number[] {
  const dropping = tasks.map((task) => () => void task());
  return takeTurns(dropping, rounds).map(({ times }) => median(times));
}

/** Runs a program that must find something, with a file as its input, and discards what it prints. */
export function runProgram(input: string, program: string, ...args: string[]): void {
  const descriptors = [openSync(input, 'r'), openSync(devNull, 'w')];
  const { error, status } = spawnSync(program, args, { stdio: [...descriptors, 'inherit'] });
  descriptors.forEach(closeSync);
  if (error) throw new Error(`this race needs the program ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with status ${status}`);
}

export function withFile<T>(lines: string[], use: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'subseq-'));
  try {
    writeFileSync(join(folder, 'lines.txt'), `${lines.join('\n')}\n`);
    return use(join(folder, 'lines.txt'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function total(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}
