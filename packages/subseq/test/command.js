import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../bin/subseq.cjs', import.meta.url));

/** Runs the built command as a process. */
export function subseq(args, input = '', options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    input,
    maxBuffer: 2 ** 30,
    ...options,
  });
  return { status, bytes: stdout, out: stdout.toString(), err: stderr.toString() };
}
