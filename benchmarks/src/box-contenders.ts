// The libraries that rank by words, each set up as its docs advise for a search box: prefixes, typos and weighted fields.
import type { Build } from './builds.js';
import type { Corpus } from './corpora.js';

const LIMIT = 20;
const UNSPACED = /[\p{sc=Han}\p{sc=Thai}]/u;

type Row = Record<string, string> & { id: number };

/** The peers take flat objects, each with an id. */
function toRows({ items, objects }: Corpus): { rows: Row[]; names: string[]; boost: Record<string, number> } {
  const keys = objects?.keys ?? [{ name: 'text', weight: 1 }];
  const rows = items.map((text, id) => {
    const fields = keys.map(({ name }) => [name, objects ? [objects.records[id][name]].flat().join(' ') : text]);
    return { ...Object.fromEntries(fields), id };
  });
  const boost = Object.fromEntries(keys.map(({ name, weight }) => [name, weight]));
  return { rows, names: Object.keys(boost), boost };
}

/** For a list that is mostly in a script without spaces, a peer is given the runtime's dictionary of words. */
function segmenterFor({ items }: Corpus): ((text: string) => string[]) | undefined {
  if (2 * items.slice(0, 100).filter((item) => UNSPACED.test(item)).length <= Math.min(100, items.length)) return;
  const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });
  return (text) => [...segmenter.segment(text)].flatMap(({ segment, isWordLike }) => (isWordLike ? [segment] : []));
}

export const BOX_CONTENDERS = {
  async 'subseq/box'() {
    const { Finder } = await import('subseq/box');
    return ({ items, objects, scheme }, extras) => {
      const options = { scheme, limit: LIMIT, ...extras };
      const finder = objects
        ? new Finder(objects.records, { ...options, keys: objects.keys })
        : new Finder(items, options);
      return (query) => finder.search(query).map((hit) => items[hit.index]);
    };
  },

  async MiniSearch() {
    const { default: MiniSearch } = await import('minisearch');
    return (corpus) => {
      const { rows, names, boost } = toRows(corpus);
      const tokenize = segmenterFor(corpus);
      const index = new MiniSearch({ fields: names, ...(tokenize && { tokenize }) });
      index.addAll(rows);
      return (query) =>
        index
          .search(query, { prefix: true, fuzzy: 0.2, boost })
          .slice(0, LIMIT)
          .map((hit) => corpus.items[hit.id]);
    };
  },

  /** It has no typos beyond what its encoder folds, and no weights. `suggest` lets an item lack a word. */
  async FlexSearch() {
    const { Index } = await import('flexsearch' as string);
    return (corpus) => {
      const { rows, names } = toRows(corpus);
      const index = new Index({ tokenize: 'forward' });
      for (const row of rows) index.add(row.id, names.map((name) => row[name]).join(' '));
      return (query) => index.search(query, { limit: LIMIT, suggest: true }).map((id: number) => corpus.items[id]);
    };
  },

  async Orama() {
    const { create, insertMultiple, search } = await import('@orama/orama' as string);
    return (corpus) => {
      const { rows, names, boost } = toRows(corpus);
      const index = create({ schema: Object.fromEntries(names.map((name) => [name, 'string'])) });
      insertMultiple(
        index,
        rows.map((row) => ({ ...row, id: String(row.id) })),
      );
      return (term) =>
        search(index, { term, tolerance: 1, boost, limit: LIMIT }).hits.map(
          (hit: { id: string }) => corpus.items[Number(hit.id)],
        );
    };
  },
} satisfies Record<string, () => Promise<Build>>;
