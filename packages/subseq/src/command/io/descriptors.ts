// The command does one thing at a time, so it reads and writes synchronously, into buffers that it reuses.
import { fstatSync, readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';

/** Another process may have left a shared pipe or terminal non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Whether this is the very file that standard output goes to. */
export function isOutput(descriptor: number): boolean {
  const [input, output] = [descriptor, 1].map((open) => fstatSync(open, { bigint: true }));
  return output.isFile() && output.ino !== 0n && input.ino === output.ino && input.dev === output.dev;
}

/** Gives 0 only at the end. */
export function readSome(descriptor: number, target: Uint8Array): number {
  return whenReady(() => readSync(descriptor, target));
}

export function writeAll(descriptor: 1 | 2, bytes: Uint8Array): void {
  // A Windows console takes UTF-16, which only Node's streams convert to.
  if (process.platform === 'win32' && isatty(descriptor))
    (descriptor === 1 ? process.stdout : process.stderr).write(Buffer.from(bytes));
  else
    for (let at = 0; at < bytes.length; )
      at += whenReady(() => writeSync(descriptor, bytes, at, Math.min(bytes.length - at, 1 << 30)));
}
