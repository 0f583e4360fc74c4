// Searches off the main thread. Only a few run at once, and the others wait here, where they hold nothing of the kernel's.
import type { Signal } from '@subseq/core/internal';
import { countCores } from './cores.js';

/** Starts a search that ends by calling `finish`, and gives a way to stop it. */
export type Start = (finish: (error: Error | undefined, found?: Int32Array) => void) => () => void;

const MOST_RUNNING = 4;
const waiting = new Set<() => void>();
let running = 0;
let room: number | undefined;

function startWaiting(): void {
  room ??= Math.min(MOST_RUNNING, Math.max(2, countCores()));
  for (const begin of waiting) {
    if (running >= room) return;
    waiting.delete(begin);
    begin();
  }
}

/** Each signal gets one listener, however many searches share it, since Node warns of more than ten. */
const watched = new WeakMap<Signal, { aborts: Set<() => void>; listener: () => void }>();

/** Gives a way to stop watching. */
function watch(signal: Signal, abort: () => void): () => void {
  const known = watched.get(signal);
  const aborts = known?.aborts ?? new Set();
  const listener = known?.listener ?? ((): void => aborts.forEach((each) => void each()));
  if (!known) {
    watched.set(signal, { aborts, listener });
    signal.addEventListener('abort', listener);
  }
  aborts.add(abort);
  return () => {
    if (!aborts.delete(abort) || aborts.size > 0) return;
    watched.delete(signal);
    signal.removeEventListener('abort', listener);
  };
}

/** After an abort it gives nothing. The core looks at the signal before it goes on, and rejects with its reason. */
export function runInBackground(start: Start, signal: Signal | undefined): Promise<Int32Array | undefined> {
  return new Promise((resolve, reject) => {
    let stop = (): unknown => waiting.delete(begin);
    const settle = (error: unknown, found?: Int32Array): void => {
      unwatch?.();
      if (error) reject(error);
      else resolve(found);
    };
    const unwatch =
      signal &&
      watch(signal, () => {
        stop();
        settle(undefined);
      });
    const begin = (): void => {
      try {
        stop = start((error, found) => {
          running--;
          settle(error, found);
          startWaiting();
        });
        running++;
      } catch (error) {
        settle(error);
      }
    };
    waiting.add(begin);
    startWaiting();
  });
}
