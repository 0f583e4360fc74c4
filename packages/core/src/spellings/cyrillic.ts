import type { Spelling } from '../ranked/spelling.js';
import { readSkeleton, toSkeleton, type Unifying } from './parts/codes.js';

const CYRILLIC = /[а-яё-џґ]/i;
/** Each letter, and then what is most often typed for it. */
const USUAL =
  'аa бb вv гg дd еe ёyo жzh зz иi йy кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya єye іi їyi ґg ўu ђdj јj љlj њnj ћc џdz ѓgj ќkj ѕdz';
/** Where it is typed otherwise: ё as e; in Ukrainian; in Bulgarian; and in Serbian, without its accents. */
const OTHERS = ['ёe', 'гh', 'щsht ъa', 'жz чc шs ђd'];
const ALPHABET = 32;

/** They leave one way to write each sound. */
const UNIFYING: Unifying = [
  [/['’`ʹʺ]/g, ''],
  [/shch|sch|shh/g, 'sh'],
  [/zgh/g, 'zh'],
  [/kh|x/g, 'h'],
  [/t[sz]|cz/g, 'c'],
  [/w/g, 'v'],
  [/[yji]+/g, 'i'],
  [/ie/g, 'e'],
];

let tables: Map<string, string>[] | undefined;

function toTable(rows: string): Map<string, string> {
  return new Map(rows.split(' ').map((row) => [row[0], row.slice(1)]));
}

function transliterate(points: readonly string[], table: Map<string, string>): string[] {
  return points.map((point, at) => {
    const small = point.toLowerCase();
    const typed = table.get(small);
    if (typed === undefined || point === small) return typed ?? point;
    const next = points[at + 1] ?? '';
    return next !== next.toLowerCase() ? typed.toUpperCase() : typed.slice(0, 1).toUpperCase() + typed.slice(1);
  });
}

function write(points: readonly string[]): string[][] {
  const text = points.join('').toLowerCase();
  if (!CYRILLIC.test(text)) return [];
  tables ??= [USUAL, ...OTHERS.map((rows) => `${USUAL} ${rows}`)].map(toTable);
  // A letter that the language lacks rules it out.
  const applies = [true, true, !/[ыэъё]/.test(text), !/[ыэёіїє]/.test(text), !/[ыэъёйщьюяіїє]/.test(text)];
  const ways = tables.filter((_, at) => applies[at]).map((table) => transliterate(points, table));
  return [ways[0], ...ways.map((way) => toSkeleton(way, UNIFYING, ALPHABET))];
}

/** An x is typed for х, and for кс. */
function read(query: string): string[] {
  const ways = /x/i.test(query) ? [query, query.replace(/x/gi, 'ks')] : [query];
  return ways.flatMap((way) => readSkeleton(way.replace(/đ/gi, 'dj'), UNIFYING, ALPHABET));
}

/** Finds Russian, Ukrainian, Bulgarian and Serbian by Latin letters, in the common ways and in any mix of them. */
export const cyrillic: Spelling = { name: 'cyrillic', paired: true, read, write };
