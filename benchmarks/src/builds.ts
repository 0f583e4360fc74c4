// What a race asks of a library.
import type { SearchOptions } from '@subseq/core';
import type { Corpus } from './corpora.js';

export type Search = (query: string) => string[];
export type Extras = Pick<SearchOptions<string>, 'typos' | 'syntax' | 'terms' | 'minScore'>;
export type Build = (corpus: Corpus, extras: Extras) => Search;
