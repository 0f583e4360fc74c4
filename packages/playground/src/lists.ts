export type Item = string | Record<string, unknown>;

export interface List {
  items: Item[];
  /** The first is the one that is shown. */
  keys?: { name: string; weight?: number }[];
  scheme?: 'path';
  /** What to try. */
  hint: string;
}

const parse = ({ default: json }: { default: string }): Item[] => JSON.parse(json);

export const LISTS: Record<string, () => Promise<List>> = {
  emoji: async () => ({
    items: parse(await import('virtual:emoji')),
    keys: [{ name: 'name', weight: 2 }, { name: 'tags' }],
    hint: 'Try “thmbs up”, “the red heart emoji” or “pinapple”',
  }),
  files: async () => ({
    items: parse(await import('virtual:files')),
    scheme: 'path',
    hint: 'Try “fuse/pkg”, “ja compact” or “./vite/bin/vite.js:8:3”',
  }),
  cities: async () => ({
    items: parse(await import('virtual:cities')),
    hint: 'Try “rio jan”, “stptrsbrg” or “amsterdma”',
  }),
};

const isText = (value: unknown): boolean => Object(value) !== value;
const isSearchable = (value: unknown): boolean => isText(value) || (Array.isArray(value) && value.every(isText));

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // A line of a log may start with a bracket too.
    if (/^\s*\[\s*[{"]/.test(text)) throw new Error(`This looks like JSON, but is not: ${(error as Error).message}`);
    return undefined;
  }
}

/** A JSON array, or else one item a line. Of objects, each property that always holds text is a key. */
export function readOwnList(text: string): List {
  const hint = 'Search your list';
  const json = readJson(text);
  if (!Array.isArray(json)) return { items: text.split(/[\r\n]+/).filter(Boolean), hint };
  if (json.every(isText)) return { items: json.map((value) => String(value ?? '')), hint };
  if (json.some(isText)) throw new Error('The array must hold only texts, or only objects.');
  const names = [...new Set(json.flatMap(Object.keys))].filter((name) =>
    json.every((item) => isSearchable(item[name])),
  );
  if (names.length === 0) throw new Error('No property of these objects always holds text.');
  return { items: json, keys: names.map((name) => ({ name })), hint };
}
