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

export function runHeat(heat: Heat, backend = 'native'): Result {
  console.error(`${heat.list}: ${heat.contender}${backend === 'native' ? '' : ` on ${backend}`}`);
  return runScript('heat.js', heat, backend);
}
