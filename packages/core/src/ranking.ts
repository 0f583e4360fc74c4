// Ranked search and its kernel, which the build makes one module. An engine folds a module's own constants into the
// code that it compiles, but looks up each imported one at every use.
export { encodeJob, listPack, weighJob } from './kernel/contract/encode.js';
export { Best } from './kernel/rank/search/best.js';
export { rankKernel } from './kernel/rank/search/search.js';
export { bindFinder } from './ranked/bind-finder.js';
export { type Cutoff, noteHit, openCutoff, worstKept } from './ranked/find/cutoff.js';
export { Finder } from './ranked/finder.js';
export { LineSearch } from './ranked/once/line-search.js';
export { match } from './ranked/once/match.js';
export { searchOnce } from './ranked/once/search.js';
export { searchBox } from './ranked/options.js';
