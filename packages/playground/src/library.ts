import type { List } from './lists.js';
import type { Settings } from './settings.js';
import type { Answer, Request } from './worker.js';

export type Ask = (query: string, list: List, settings: Settings) => void;

/** Starts a library's worker. While that is busy only the latest question is kept, and only its answer is shown. */
export function startLibrary(library: string, show: (answer: Answer) => void): Ask {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  let built: [List, string] | undefined;
  let waiting: Parameters<Ask> | undefined;
  let isBusy = false;

  const ask: Ask = (query, list, settings) => {
    waiting = isBusy ? [query, list, settings] : undefined;
    if (isBusy) return;
    const described = library === 'subseq' ? JSON.stringify(settings) : '';
    const isBuilt = built?.[0] === list && built[1] === described;
    built = [list, described];
    isBusy = true;
    worker.postMessage({ query, setup: isBuilt ? undefined : { library, list, settings } } satisfies Request);
  };

  worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => {
    isBusy = false;
    if (waiting) ask(...waiting);
    else show(data);
  });
  return ask;
}
