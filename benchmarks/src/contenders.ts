// Each library, set up the fastest way that it documents, to give the best 20 items and what matched in them.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BOX_CONTENDERS } from './box-contenders.js';
import type { Build } from './builds.js';

const require = createRequire(import.meta.url);
const LIMIT = 20;

async function loadSubseq(name: string): Promise<Build> {
  const { Finder, backend } = (await import(name)) as typeof import('subseq/wasm');
  if (backend?.name === 'typescript') throw new Error(`${name} fell back to TypeScript: ${backend.reason}`);
  return ({ items, scheme }, extras) => {
    const finder = new Finder(items, { scheme });
    const options = { limit: LIMIT, ...extras };
    return (query) => finder.search(query, options).map((hit) => hit.item);
  };
}

/** Loading is kept apart from building, so that it is neither timed nor weighed. */
export const CONTENDERS = {
  subseq: () => loadSubseq('subseq'),
  '@subseq/core': () => loadSubseq('@subseq/core'),
  'subseq/wasm': () => loadSubseq('subseq/wasm'),
  'baseline subseq': (checkout) => loadSubseq(pathToFileURL(join(checkout, 'packages/subseq/dist/index.js')).href),

  async fuzzysort() {
    const fuzzysort = (await import('fuzzysort' as string)).default;
    return ({ items }) => {
      const snapshot = fuzzysort.snapshot(items);
      return (query) =>
        fuzzysort.go(query, snapshot, { limit: LIMIT, threshold: 0 }).map((hit: { target: string }) => hit.target);
    };
  },

  async 'fuzzy-native'() {
    const { Matcher } = require('@pulsar-edit/fuzzy-native');
    const options = { maxResults: LIMIT, numThreads: availableParallelism(), recordMatchIndexes: true };
    return ({ items }) => {
      const matcher = new Matcher([...items.keys()], items);
      return (query) => matcher.match(query, options).map((hit: { value: string }) => hit.value);
    };
  },

  async zadeh() {
    const { ArrayFilterer } = require('zadeh');
    return ({ items, scheme }) => {
      const filterer = new ArrayFilterer();
      filterer.setCandidates(items);
      return (query) => filterer.filter(query, { maxResults: LIMIT, usePathScoring: scheme === 'path' });
    };
  },

  async uFuzzy() {
    const UFuzzy = require('@leeoniya/ufuzzy');
    return ({ items }, { typos, syntax }) => {
      // By default it allows no gap within a term, and would find few of these queries.
      const matcher = new UFuzzy(typos || syntax === 'natural' ? { intraMode: 1 } : { intraIns: Infinity });
      const latin: string[] = UFuzzy.latinize(items);
      return (query) => {
        const [found, info, order] = matcher.search(latin, UFuzzy.latinize([query])[0], 2);
        const best: number[] = order
          ? order.slice(0, LIMIT).map((at: number) => info.idx[at])
          : (found ?? []).slice(0, LIMIT);
        return best.map((at) => items[at]);
      };
    };
  },

  async fzf() {
    const { Fzf, extendedMatch, byLengthAsc } = await import('fzf' as string);
    return ({ items }) => {
      const fzf = new Fzf(items, { limit: LIMIT, match: extendedMatch, tiebreakers: [byLengthAsc] });
      return (query) => fzf.find(query).map((hit: { item: string }) => hit.item);
    };
  },

  async 'Fuse.js'() {
    const Fuse = require('fuse.js');
    return ({ items }) => {
      const fuse = new Fuse(items, { ignoreDiacritics: true });
      return (query) => fuse.search(query, { limit: LIMIT }).map((hit: { item: string }) => hit.item);
    };
  },
  async 'Fuse.js, tokens'() {
    const Fuse = require('fuse.js');
    return ({ items }) => {
      const fuse = new Fuse(items, { ignoreDiacritics: true, useTokenSearch: true });
      return (query) => fuse.search(query, { limit: LIMIT }).map((hit: { item: string }) => hit.item);
    };
  },
  ...BOX_CONTENDERS,
} satisfies Record<string, (checkout: string) => Promise<Build>>;

export type Contender = keyof typeof CONTENDERS;

/** The workspace runs no install scripts, so the one peer that has no prebuilds is compiled here. */
export function compileFuzzyNative(): void {
  const folder = dirname(require.resolve('@pulsar-edit/fuzzy-native/package.json'));
  if (existsSync(join(folder, 'build/Release/fuzzy-native.node'))) return;
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/node_api.h')) ? [`--nodedir=${prefix}`] : [];
  console.error('compiling fuzzy-native');
  execFileSync(process.execPath, [require.resolve('node-gyp/bin/node-gyp.js'), 'rebuild', '--jobs=max', ...headers], {
    cwd: folder,
    stdio: 'pipe',
  });
}
