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

type Defer = (callback: (value: unknown) => void) => void;

/** Lets timers, input and painting run. Browsers delay nested timeouts by 4 ms, so anything else is preferred. */
function nextTask(): Promise<unknown> | undefined {
  const { setImmediate, setTimeout, scheduler } = globalThis as {
    setImmediate?: Defer;
    setTimeout?: Defer;
    scheduler?: { postTask?(callback: () => void): Promise<void> };
  };
  const defer = setImmediate ?? setTimeout;
  return scheduler?.postTask?.(() => {}) ?? (defer && new Promise((resolve) => defer(resolve)));
}

export async function runInSlices<T>(work: Work<T>, signal: Signal | undefined): Promise<T> {
  const clock = globalThis.performance ?? Date;
  let deadline = clock.now() + SLICE_MILLISECONDS;
  for (let awaited: unknown; ; ) {
    throwIfAborted(signal);
    const step = work.next(awaited);
    if (step.done) return step.value;
    if (step.value || clock.now() >= deadline) {
      awaited = await (step.value ?? nextTask());
      deadline = clock.now() + SLICE_MILLISECONDS;
    }
  }
}
