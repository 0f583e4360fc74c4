// Long work is written once, as a generator that yields wherever it may be paused, and run in one of these two ways.
import { type Signal, throwIfAborted } from './signal.js';

/** Work yields nothing to offer a pause, or a promise to wait for its value. */
export type Work<T> = Generator<Promise<unknown> | undefined, T, unknown>;

const SLICE_MILLISECONDS = 4;

export function runToEnd<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Where the clock stands still during work, a slice ends after so many chances to pause instead. */
const SLICE_PAUSES = 12;

type Defer = (callback: () => void) => unknown;

interface Host {
  scheduler?: { postTask?: Defer };
  MessageChannel?: new () => Record<
    'port1' | 'port2',
    { onmessage: unknown; postMessage(data: 0): void; close(): void }
  >;
  setImmediate?: Defer;
  setTimeout?: Defer;
}

/** Lets timers, input and painting run. React Native's `setImmediate` is a microtask, and so does not count. */
async function nextTask({ scheduler, MessageChannel, setImmediate, setTimeout }: Host): Promise<void> {
  const post: Defer | undefined =
    MessageChannel &&
    ((callback) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        callback();
      };
      port2.postMessage(0);
    });
  // A timer is last, since browsers delay nested ones by 4 ms, and those of a hidden tab by a second.
  for (const defer of [scheduler?.postTask?.bind(scheduler), post, setImmediate, setTimeout]) {
    let hasRun = !defer;
    const task = new Promise<void>((resolve) =>
      defer?.(() => {
        hasRun = true;
        resolve();
      }),
    );
    for (let ticks = 0; ticks < 4; ticks++) await undefined;
    if (!hasRun) return task;
  }
}

export async function runInSlices<T>(work: Work<T>, signal: Signal | undefined): Promise<T> {
  const clock = globalThis.performance ?? Date;
  let started = clock.now();
  for (let awaited: unknown, pauses = 1; ; pauses++) {
    throwIfAborted(signal);
    const step = work.next(awaited);
    if (step.done) return step.value;
    const elapsed = clock.now() - started;
    if (step.value || (elapsed > 0 ? elapsed >= SLICE_MILLISECONDS : pauses >= SLICE_PAUSES)) {
      awaited = await (step.value ?? nextTask(globalThis as Host));
      started = clock.now();
      pauses = 0;
    }
  }
}
