export type Item = string | Record<string, unknown>;

/** Queries to try. */
export interface Hints {
  words: string[];
  operators: string[];
  letters: string[];
}

export interface List {
  items: Item[];
  keys?: { name: string; weight?: number }[];
  scheme?: 'path';
  /** The property that holds each item's boost. */
  boostBy?: string;
  /** The key that stands for an item. */
  title?: string;
  /** Keys that a row shows whether or not they match: before the title, beside it, and as a snippet below it. */
  shown?: { icon?: string; note?: string; prose?: string };
  hints?: Hints;
}

const SAMPLES: Record<string, Omit<List, 'items'>> = {
  emoji: {
    keys: [{ name: 'name', weight: 2 }, { name: 'codes', weight: 2 }, { name: 'tags' }, { name: 'emoji' }],
    title: 'name',
    shown: { icon: 'emoji' },
    hints: {
      words: ['thmbs up', 'the red heart emoji', 'pinapple'],
      operators: ['"red heart"', 'cat -face', 'tags:fruit'],
      letters: ['thmbs up', 'rdhrt'],
    },
  },
  manual: {
    keys: [{ name: 'title', weight: 3 }, { name: 'page' }, { name: 'text' }],
    title: 'title',
    shown: { note: 'page', prose: 'text' },
    hints: {
      words: ['how do i higlight matches', 'search in a worker'],
      operators: ['"search box"', 'addon -windows', 'title:worker'],
      letters: ['bndlrs'],
    },
  },
  files: {
    scheme: 'path',
    hints: {
      words: ['ja compact', './vite/bin/vite.js:8:3'],
      operators: ['"package json"', 'minisearch -dist'],
      letters: ['fuse/pkg', 'jacmpct', 'vbv'],
    },
  },
  cities: {
    keys: [{ name: 'name', weight: 3 }, { name: 'place' }],
    title: 'name',
    boostBy: 'size',
    shown: { note: 'place' },
    hints: {
      words: ['rio jan', 'london canada', 'amsterdma'],
      operators: ['"new york"', 'paris -france', 'place:iceland'],
      letters: ['rio jan', 'stptrsbrg'],
    },
  },
};

export async function fetchList(name: string, signal: AbortSignal): Promise<List> {
  try {
    const response = await fetch(`lists/${name}.json`, { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return { ...SAMPLES[name], items: await response.json() };
  } catch (error) {
    throw new Error(`The list could not be downloaded: ${(error as Error).message}`);
  }
}
