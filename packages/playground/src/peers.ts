// Other libraries, each set up as its own docs advise for a search box. None is fetched until it is asked for.
import { textAt } from './label.js';
import type { Item, List } from './lists.js';

export type PeerSearch = (query: string) => Item[];

const LIMIT = 20;

function toGetters(keys: { name: string }[]): ((item: Item) => string)[] {
  return keys.map((key) => (item) => textAt(item, key.name));
}

export const PEERS: Record<string, (list: List) => Promise<PeerSearch>> = {
  async 'Fuse.js'({ items, keys }) {
    const { default: Fuse } = await import('fuse.js');
    const fuse = new Fuse(items, { keys: keys ?? [], useTokenSearch: true, ignoreDiacritics: true });
    return (query) => fuse.search(query, { limit: LIMIT }).map((hit) => hit.item);
  },

  async MiniSearch({ items, keys = [{ name: 'text' }] }) {
    const { default: MiniSearch } = await import('minisearch');
    const index = new MiniSearch<number>({
      idField: '',
      fields: keys.map((key) => key.name),
      extractField: (at, name) => (name === '' ? at : textAt(items[at], name)),
    });
    index.addAll([...items.keys()]);
    const boost = Object.fromEntries(keys.map(({ name, weight = 1 }) => [name, weight]));
    return (query) =>
      index
        .search(query, { prefix: true, fuzzy: 0.2, boost })
        .slice(0, LIMIT)
        .map((hit) => items[hit.id]);
  },

  async fuzzysort({ items, keys }) {
    const { default: fuzzysort } = await import('fuzzysort');
    if (!keys) {
      const texts = fuzzysort.snapshot(items as string[]);
      return (query) => fuzzysort.go(query, texts, { limit: LIMIT }).map((hit) => hit.target);
    }
    const objects = fuzzysort.snapshot(items, { keys: toGetters(keys) });
    return (query) => fuzzysort.go(query, objects, { limit: LIMIT }).map((hit) => hit.obj);
  },

  async 'match-sorter'({ items, keys }) {
    const { matchSorter } = await import('match-sorter');
    const options = keys ? { keys: toGetters(keys) } : {};
    return (query) => matchSorter(items, query, options).slice(0, LIMIT);
  },
};
