// The Finder lives in a worker, so that not even indexing a large list holds up typing.
import { Finder, type FinderOptions, type Hit, type SearchOptions } from '@subseq/core';

export type Request =
  { list: string; options: FinderOptions<string> } | { id: number; query: string; options: SearchOptions<string> };

export type Answer = { id: number } & (
  | { hits: Hit<string>[]; count: number; size: number; milliseconds: number }
  | { error: string }
);

let finder = new Finder<string>([]);
let controller = new AbortController();

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  controller.abort();
  if ('list' in data) {
    finder = new Finder(data.list.split(/[\r\n]+/).filter(Boolean), data.options);
    return;
  }
  controller = new AbortController();
  const { signal } = controller;
  const { id, query, options } = data;
  try {
    const started = performance.now();
    const hits = await finder.searchAsync(query, { ...options, signal });
    const milliseconds = performance.now() - started;
    postMessage({ id, hits, milliseconds, count: finder.count(query, options), size: finder.size } satisfies Answer);
  } catch (error) {
    if (!signal.aborted) postMessage({ id, error: (error as Error).message } satisfies Answer);
  }
});
