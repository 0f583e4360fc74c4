import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';

/** The median time of each task in milliseconds. They take turns, so that noise falls on all alike. */
export function timeInTurn(tasks: (() => unknown)[], rounds = 9): number[] {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, at) => {
      const started = performance.now();
      task();
      times[at].push(performance.now() - started);
    });
  }
  return times.map((list) => list.sort((a, b) => a - b)[rounds >> 1]);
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
