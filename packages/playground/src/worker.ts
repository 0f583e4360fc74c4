// The Finder lives in a worker, so that not even indexing a large list holds up typing.
import { arabic, digraphs, hangul, kana, keyboard, synonyms } from 'subseq/spellings';
import { backend, Finder, type FinderOptions, type Hit, type SearchOptions, type Spelling } from 'subseq/wasm';

export type Request =
  | { list: string; options: FinderOptions<string>; spellings: string[] }
  | { id: number; query: string; options: SearchOptions<string> };

export type Answer = { id: number } & (
  | { hits: Hit<string>[]; count: number; size: number; milliseconds: number; backend: string }
  | { error: string }
);

const BACKEND = backend.name === 'wasm' ? 'WebAssembly with SIMD' : `TypeScript, since ${backend.reason}`;
const SPELLINGS: Record<string, Spelling> = {
  arabic,
  digraphs,
  hangul,
  kana,
  synonyms: synonyms({ saint: ['st', 'san'] }),
};

/** Any other name is a keyboard's. The dictionary of pinyin is large, so it is fetched only when it is chosen. */
async function loadSpelling(name: string): Promise<Spelling> {
  if (name === 'pinyin') return (await import('subseq/pinyin')).pinyin;
  return SPELLINGS[name] ?? keyboard(name as Parameters<typeof keyboard>[0]);
}

let building = Promise.resolve(new Finder<string>([]));
let controller = new AbortController();

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  controller.abort();
  if ('list' in data) {
    const items = data.list.split(/[\r\n]+/).filter(Boolean);
    building = Promise.all(data.spellings.map(loadSpelling)).then(
      (spellings) => new Finder(items, { ...data.options, spellings }),
    );
    return;
  }
  controller = new AbortController();
  const { signal } = controller;
  const { id, query, options } = data;
  try {
    const finder = await building;
    const started = performance.now();
    const hits = await finder.searchAsync(query, { ...options, signal });
    const milliseconds = performance.now() - started;
    postMessage({
      id,
      hits,
      milliseconds,
      count: finder.count(query, options),
      size: finder.size,
      backend: BACKEND,
    } satisfies Answer);
  } catch (error) {
    if (!signal.aborted) postMessage({ id, error: (error as Error).message } satisfies Answer);
  }
});
