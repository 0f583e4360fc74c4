// Each library lives in a worker of its own, so that neither indexing nor a slow one holds up typing, or the others.
import * as spellingModule from 'subseq/spellings';
import { backend, Finder, type Hit, type Spelling, searchBox } from 'subseq/wasm';
import type { Item, List } from './lists.js';
import { PEERS, toTable } from './peers.js';
import { type Settings, SYNONYMS } from './settings.js';

/** `setup` comes with the first query for it. */
export interface Request {
  query: string;
  setup: { library: string; list: List; settings: Settings } | undefined;
}

export interface Found {
  /** Of the best items. */
  indexes: number[];
  milliseconds: number;
  own?: { hits: Hit<Item>[]; suggestions: string[]; count: number; size: number; backend: string };
}

export type Answer = Found | { error: string };
/** A request with a `setup` gets two replies: one when the index is built, and then its answer. */
export type Reply = Answer | { buildMilliseconds: number };

const BACKEND = backend.name === 'wasm' ? 'WebAssembly with SIMD' : `TypeScript, since ${backend.reason}`;

const named = { ...spellingModule };

/** The dictionary of pinyin is large, so it is fetched only when it is chosen. */
async function loadSpelling(name: string): Promise<Spelling> {
  if (name === 'pinyin') return (await import('subseq/pinyin')).pinyin;
  return name === 'synonyms' ? named.synonyms(SYNONYMS) : (named[name as keyof typeof named] as Spelling);
}

function timed<T>(work: () => T): [T, number] {
  const started = performance.now();
  return [work(), performance.now() - started];
}

async function build({ library, list, settings }: NonNullable<Request['setup']>): Promise<(query: string) => Found> {
  if (library in PEERS) {
    const search = await PEERS[library](toTable(list));
    return (query) => {
      const [indexes, milliseconds] = timed(() => search(query));
      return { indexes, milliseconds };
    };
  }
  const spellings = await Promise.all(settings.spellings.map(loadSpelling));
  if (settings.keyboard) spellings.push(named.keyboard(settings.keyboard as spellingModule.LayoutName));
  const { isBox, options, boostBy } = settings;
  const boost = boostBy ? (item: Item) => (item as Record<string, number>)[boostBy] : undefined;
  const finder = new Finder<Item, string>([], { ...(isBox && searchBox), ...options, boost, spellings });
  await finder.addAsync(list.items);
  const ranking = isBox ? 'by words, in TypeScript' : `by letters, on ${BACKEND}`;
  return (query) => {
    const [hits, milliseconds] = timed(() => finder.search(query));
    const suggestions = isBox ? finder.suggest(query) : [];
    const own = { hits, suggestions, count: finder.count(query), size: finder.size, backend: ranking };
    return { indexes: hits.map((hit) => hit.index), milliseconds, own };
  };
}

let answer: (query: string) => Found;

addEventListener('message', async ({ data: { query, setup } }: MessageEvent<Request>) => {
  try {
    if (setup) {
      const started = performance.now();
      answer = await build(setup);
      postMessage({ buildMilliseconds: performance.now() - started } satisfies Reply);
    }
    postMessage(answer(query) satisfies Reply);
  } catch (error) {
    postMessage({ error: (error as Error).message } satisfies Reply);
  }
});
