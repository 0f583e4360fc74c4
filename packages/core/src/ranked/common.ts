// What every entry with ranked search exports, besides the three functions that are bound to its engine.
export { type HighlightPart, highlight, highlightHtml, type Marked } from './hits/highlight.js';
export type { FieldHit, Found, Hit, Match } from './hits/hits.js';
export type { Range } from './hits/ranges.js';
export { snippet } from './hits/snippet.js';
export type { Key, KeyOptions, KeyPath, Matching } from './keys.js';
export { keysOf } from './keys-of.js';
export {
  type FinderOptions,
  type MatchingOptions,
  type QueryOptions,
  type SearchOptions,
  searchBox,
} from './options.js';
export type { Spelling } from './spelling.js';
export type { HitWith } from './typing.js';
export type { Value } from './values.js';
