// Ranking by words. It is written once, in TypeScript, and needs no kernel.

import type { ItemIndex, Request, Way } from '../api/way.js';
import { extrasOf } from '../spelling/spelling.js';
import { WordAnswers } from './answers.js';
import { WordList } from './index/list.js';
import { parseQuery } from './query/query.js';

export const byWords: Way = {
  needsWritten: (spelling) => !extrasOf(spelling)?.byWords,
  createIndex: (rules) => new WordList(rules),
  prepare<T>(request: Request<T>) {
    const query = parseQuery(request);
    return (index: ItemIndex<T>) => new WordAnswers(index as WordList<T>, query, request);
  },
};
