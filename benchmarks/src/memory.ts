import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collect: () => void = runInNewContext('gc');

/** What JavaScript holds, typed arrays included, in megabytes. It is steadier than the resident set, but blind to an addon. */
export function weighHeap(): number {
  // The second collection waits for the first to free its buffers.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}
