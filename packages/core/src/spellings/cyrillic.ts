import { CYRILLIC_LETTERS } from '../ranked/spelling/codes.js';
import type { Spelling } from '../ranked/spelling/spelling.js';
import { readSkeletons, type Skeletons, writeSkeleton } from './parts/skeletons.js';

const CYRILLIC = /[а-яё-џґ]/i;
/** Each letter, and then what is most often typed for it. */
const USUAL =
  'аa бb вv гg дd еe ёyo жzh зz иi йy кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya єye іi їyi ґg ўu ђdj јj љlj њnj ћc џdz ѓgj ќkj ѕdz';
/** Where it is typed otherwise: ё as e; in Ukrainian; in Bulgarian; and in Serbian, without its accents. */
const OTHERS = ['ёe', 'гh', 'щsht ъa', 'жz чc шs ђd'];

const SKELETONS: Skeletons = {
  alphabet: CYRILLIC_LETTERS,
  words: /[a-z][a-z'’`ʹʺ]*/gi,
  unifying: [
    [/['’`ʹʺ]/g, ''],
    [/shch|sch|shh/g, 'sh'],
    [/zgh/g, 'zh'],
    [/kh|x/g, 'h'],
    [/t[sz]|cz/g, 'c'],
    [/w/g, 'v'],
    [/[yji]+/g, 'i'],
    [/ie/g, 'e'],
  ],
  // An x is typed for х and for кс, and a j for й and for ж. Texts often write ё as е.
  doubts: [
    [/x/gi, 'ks'],
    [/j/gi, 'zh'],
    [/[yji]o|y$/gi, 'e'],
    // The first half of ts, kh, sch or shch.
    [/t$/gi, 'c'],
    [/k$/gi, 'h'],
    [/sh?c$/gi, 'sh'],
  ],
};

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
  return [ways[0], ...ways.map((way) => writeSkeleton(points, way, SKELETONS))];
}

function read(query: string): string[] {
  return readSkeletons(query.replaceAll('đ', 'dj').replaceAll('Đ', 'Dj'), SKELETONS);
}

/** Finds Russian, Ukrainian, Bulgarian and Serbian by Latin letters, in the common ways and in any mix of them. */
export const cyrillic: Spelling = { name: 'cyrillic', paired: true, read, write };
