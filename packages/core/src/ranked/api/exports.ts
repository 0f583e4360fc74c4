// What every entry with ranked search exports, besides the three functions that are bound to its engine.
export { type HighlightPart, highlight, highlightHtml, type Marked } from '../hits/highlight.js';
export type { FieldHit, Found, Hit, Match } from '../hits/hits.js';
export type { Range } from '../hits/ranges.js';
export { snippet } from '../hits/snippet.js';
export type { Key, KeyOptions, KeyPath, Matching } from '../items/keys.js';
export { keysOf } from '../items/keys-of.js';
export type { Value } from '../items/values.js';
export type { Spelling } from '../spelling/spelling.js';
export {
  type FinderOptions,
  type MatchingOptions,
  type QueryOptions,
  type SearchOptions,
  searchBox,
} from './options.js';
export type { HitWith } from './typing.js';
