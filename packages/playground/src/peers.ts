// Other libraries, each set up as its own docs advise for a search box. None is fetched until it is asked for.
import { textsAt } from './fields.js';
import type { List } from './lists.js';

/** Gives the indexes of the best items. */
export type PeerSearch = (query: string) => number[];

/** An item's texts, by key. Each library reads nested objects in its own way, so all are given these instead. */
interface Row {
  id: number;
  texts: string[][];
}

interface Table {
  rows: Row[];
  keys: { name: string; weight: number; read(row: Row): string[] }[];
}

const LIMIT = 20;

export function toTable({ items, keys = [{ name: '' }] }: List): Table {
  return {
    rows: items.map((item, id) => ({ id, texts: keys.map(({ name }) => textsAt(item, name)) })),
    keys: keys.map(({ weight = 1 }, at) => ({ name: String(at), weight, read: (row) => row.texts[at] })),
  };
}

export const PEERS: Record<string, (table: Table) => Promise<PeerSearch>> = {
  async 'Fuse.js'({ rows, keys }) {
    const { default: Fuse } = await import('fuse.js');
    const fuse = new Fuse(rows, {
      keys: keys.map(({ name, weight, read }) => ({ name, weight, getFn: read })),
      useTokenSearch: true,
      ignoreDiacritics: true,
    });
    return (query) => fuse.search(query, { limit: LIMIT }).map((hit) => hit.item.id);
  },

  async MiniSearch({ rows, keys }) {
    const { default: MiniSearch } = await import('minisearch');
    const index = new MiniSearch<Row>({
      fields: keys.map((key) => key.name),
      extractField: (row, name) => (name === 'id' ? row.id : row.texts[Number(name)].join(' ')),
    });
    index.addAll(rows);
    const boost = Object.fromEntries(keys.map(({ name, weight }) => [name, weight]));
    return (query) =>
      index
        .search(query, { prefix: true, fuzzy: 0.2, boost })
        .slice(0, LIMIT)
        .map((hit) => hit.id);
  },

  async fuzzysort({ rows, keys }) {
    const { default: fuzzysort } = await import('fuzzysort');
    const getters = keys.map((key) => (row: Row) => key.read(row).join(' '));
    if (getters.length === 1) {
      const texts = fuzzysort.snapshot(rows, { key: getters[0] });
      return (query) => fuzzysort.go(query, texts, { limit: LIMIT }).map((hit) => hit.obj.id);
    }
    const objects = fuzzysort.snapshot(rows, { keys: getters });
    return (query) => fuzzysort.go(query, objects, { limit: LIMIT }).map((hit) => hit.obj.id);
  },

  async 'match-sorter'({ rows, keys }) {
    const { matchSorter } = await import('match-sorter');
    const options = { keys: keys.map((key) => key.read) };
    return (query) =>
      matchSorter(rows, query, options)
        .slice(0, LIMIT)
        .map((row) => row.id);
  },
};
