// Long work is written once, as a generator that yields wherever it may be paused, and run in one of these two ways.

/** Work yields nothing to offer a pause, or a promise to wait for its value. */
export type Work<T> = Generator<Promise<unknown> | undefined, T, unknown>;

const SLICE_MILLISECONDS = 4;

export function runToEnd<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Lets timers, input and painting run. Browsers delay nested timeouts by 4 ms, so anything else is preferred. */
function nextTask(): Promise<unknown> {
  const { setImmediate, scheduler } = globalThis as {
    setImmediate?: (callback: (value: unknown) => void) => void;
    scheduler?: { postTask?(callback: () => void): Promise<void> };
  };
  return scheduler?.postTask?.(() => {}) ?? new Promise((resolve) => (setImmediate ?? setTimeout)(resolve));
}

export async function runInSlices<T>(work: Work<T>, signal: AbortSignal | undefined): Promise<T> {
  let deadline = performance.now() + SLICE_MILLISECONDS;
  for (let awaited: unknown; ; ) {
    signal?.throwIfAborted();
    const step = work.next(awaited);
    if (step.done) return step.value;
    if (step.value || performance.now() >= deadline) {
      awaited = await (step.value ?? nextTask());
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
  }
}
