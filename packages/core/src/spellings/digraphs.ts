import type { Spelling } from '../ranked/spelling/spelling.js';
import { byCharacter } from './parts/by-character.js';

const DIGRAPHS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

function spellOut(point: string, at: number, points: readonly string[]): string {
  const digraph = DIGRAPHS[point.toLowerCase()];
  if (point in DIGRAPHS) return digraph;
  const amongCapitals = /\p{Lu}/u.test(/\p{L}/u.test(points[at + 1] ?? '') ? points[at + 1] : (points[at - 1] ?? ''));
  return amongCapitals ? digraph.toUpperCase() : digraph[0].toUpperCase() + digraph[1];
}

/** Finds `ä ö ü ø å` by `ae oe ue oe aa`, and the reverse. */
export const digraphs: Spelling = /* @__PURE__ */ byCharacter('digraphs', /[äöüøåÄÖÜØÅ]/, spellOut);
