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
export async function nextTask(): Promise<void> {
  const { scheduler, MessageChannel, setImmediate, setTimeout } = globalThis as Host;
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

/** Runs some work until it ends, waits, or `isOver` says that the slice is. Returns whether it wants another slice. */
type Resume = (isOver: () => boolean) => boolean;

/** So many take turns. The rest wait until one of those ends, and hold no memory meanwhile. */
const MOST_UNDER_WAY = 4;

/** Gives a function that says whether the slice is over. */
export function startSlice(): () => boolean {
  const clock = globalThis.performance ?? Date;
  const started = clock.now();
  let pauses = 0;
  return () => {
    const elapsed = clock.now() - started;
    return elapsed > 0 ? elapsed >= SLICE_MILLISECONDS : ++pauses >= SLICE_PAUSES;
  };
}

type Queue = (resume: Resume) => void;

/** All the work in a queue shares one slice in each turn of the event loop, however much of it there is. */
function createQueue(): Queue {
  const waiting: Resume[] = [];
  let isDraining = false;
  const drain = async (): Promise<void> => {
    isDraining = true;
    try {
      for (let isOver = startSlice(); waiting.length > 0; ) {
        const resume = waiting.shift() as Resume;
        const isUnfinished = resume(isOver);
        if (isUnfinished) waiting.splice(MOST_UNDER_WAY - 1, 0, resume);
        // Calls that are made in one go all come before the next microtask, and so join this slice.
        if (!isUnfinished && waiting.length === 0) await undefined;
        if (waiting.length === 0 || !(isUnfinished || isOver())) continue;
        await nextTask();
        isOver = startSlice();
      }
    } finally {
      isDraining = false;
    }
  };
  return (resume) => {
    waiting.push(resume);
    if (!isDraining) void drain();
  };
}

let shared: Queue | undefined;

/**
 * In workerd, and the edge runtimes made from it, a pause belongs to the request that began it and ends with that
 * request. Work that waited behind it would never go on, so there each call has a queue of its own.
 */
function chooseQueue(): Queue {
  if ('WebSocketPair' in globalThis || 'EdgeRuntime' in globalThis) return createQueue();
  shared ??= createQueue();
  return shared;
}

export function runInSlices<T>(work: Work<T>, signal: Signal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const queue = chooseQueue();
    let awaited: unknown;
    const enqueue = (value?: unknown): void => {
      awaited = value;
      queue(resume);
    };
    const resume: Resume = (isOver) => {
      try {
        do {
          throwIfAborted(signal);
          const step = work.next(awaited);
          if (step.done) resolve(step.value);
          else step.value?.then(enqueue, reject);
          if (step.done || step.value) return false;
        } while (!isOver());
        return true;
      } catch (error) {
        reject(error);
        return false;
      }
    };
    enqueue();
  });
}
