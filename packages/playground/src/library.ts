// The page's side of a library's worker. Only the answer to the latest question is ever shown.
import type { List } from './lists.js';
import type { Settings } from './settings.js';
import type { Answer, Reply, Request } from './worker.js';

export interface Question {
  query: string;
  list: List;
  settings: Settings;
}

/** How long an outdated search may go on, at least. Stopping it costs the index, so a slow build is waited for as long. */
const PATIENCE_MILLISECONDS = 250;

export class Library {
  readonly #name: string;
  readonly #show: (answer: Answer) => void;
  #worker: Worker | undefined;
  /** The question whose answer is to be shown, the one that the worker is on, and the one that its index is for. */
  #wanted: Question | undefined;
  #running: Question | undefined;
  #indexed: Question | undefined;
  /** `undefined` while the worker builds. */
  #buildMilliseconds: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(name: string, show: (answer: Answer) => void) {
    this.#name = name;
    this.#show = show;
  }

  /** With `undefined`, no answer is wanted any more. */
  ask(question: Question | undefined): void {
    this.#wanted = question;
    if (this.#running) this.#limitOutdatedWork();
    else if (question) this.#send(question);
  }

  #hasIndexFor({ list, settings }: Question): boolean {
    const isSetAlike = this.#name !== 'subseq' || JSON.stringify(this.#indexed?.settings) === JSON.stringify(settings);
    return this.#indexed?.list === list && isSetAlike;
  }

  #limitOutdatedWork(): void {
    const isIndexWanted = this.#wanted !== undefined && this.#hasIndexFor(this.#wanted);
    const isBuilding = this.#buildMilliseconds === undefined;
    if (isIndexWanted && (isBuilding || this.#timer !== undefined)) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => {
        this.#stop();
        this.ask(this.#wanted);
      },
      Math.max(PATIENCE_MILLISECONDS, (isIndexWanted && this.#buildMilliseconds) || 0),
    );
  }

  #send(question: Question): void {
    const { query, list, settings } = question;
    const setup = this.#hasIndexFor(question) ? undefined : { library: this.#name, list, settings };
    if (setup) this.#buildMilliseconds = undefined;
    this.#running = this.#indexed = question;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ query, setup } satisfies Request);
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => worker === this.#worker && this.#take(data));
    worker.addEventListener('error', ({ message }) => {
      if (worker === this.#worker) this.#take({ error: message ?? `${this.#name} could not be downloaded.` });
    });
    return worker;
  }

  #take(reply: Reply): void {
    this.#clearTimer();
    const isCurrent = this.#running === this.#wanted;
    if ('buildMilliseconds' in reply) {
      this.#buildMilliseconds = reply.buildMilliseconds;
      if (!isCurrent) this.#limitOutdatedWork();
      return;
    }
    // A worker remembers a failed download, so the next question gets a new one.
    if (this.#buildMilliseconds === undefined) this.#stop();
    this.#running = undefined;
    if (isCurrent) this.#show(reply);
    else this.ask(this.#wanted);
  }

  #clearTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #stop(): void {
    this.#clearTimer();
    this.#worker?.terminate();
    this.#worker = this.#running = this.#indexed = undefined;
  }
}
