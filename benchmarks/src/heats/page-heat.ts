// What runs in the browser: the mean time of a keystroke for one library.
import fuzzysort from 'fuzzysort';
import { backend, Finder } from 'subseq/wasm';
import { mean, timeEach } from '../passes.js';

export interface PageHeat {
  library: 'subseq/wasm' | 'fuzzysort';
  text: string;
  keystrokes: string[];
}

function timeInPage({ library, text, keystrokes }: PageHeat): number {
  if (backend.name !== 'wasm') throw new Error(backend.reason);
  const items = text.split('\n');
  const finder = library === 'fuzzysort' ? undefined : new Finder(items, { limit: 20 });
  const snapshot = fuzzysort.snapshot(finder ? [] : items);
  const search = (query: string): unknown =>
    finder?.search(query) ?? fuzzysort.go(query, snapshot, { limit: 20, threshold: 0 });
  search('warm');
  // A page's clock is coarse, so a whole pass is timed at once.
  return mean(timeEach(() => keystrokes.forEach(search), [''])) / keystrokes.length;
}

Object.assign(globalThis, { timeInPage });
