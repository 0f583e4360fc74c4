// Each chunk leaves a few buffers behind. Left to itself V8 lets tens of megabytes of them pile up, and its young
// generation grow, so that memory would rise with the input, and each new buffer would be made of fresh, slow pages.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const BYTES_PER_COLLECTION = 1 << 21;

let sinceCollection = 0;
let collect: ((options: { type: 'minor' }) => void) | undefined;

export function noteGarbage(bytesRead: number): void {
  sinceCollection += bytesRead;
  if (sinceCollection < BYTES_PER_COLLECTION || process.versions.bun || process.versions.deno) return;
  sinceCollection = 0;
  if (!collect) setFlagsFromString('--expose-gc');
  collect ??= runInNewContext('gc');
  collect?.({ type: 'minor' });
}
