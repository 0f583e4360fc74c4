import type { Spelling } from '@subseq/core';
import { pinyin as lookUp } from 'pinyin-pro';

const HAN = /\p{sc=Han}/u;
const HAN_RUNS = /\p{sc=Han}+/gu;
const OPTIONS = { type: 'array', toneType: 'none', v: true, toneSandhi: false } as const;
/** Of the ways to read a query's characters. */
const MOST_READINGS = 8;

/** Characters are looked up in runs, so that each gets the reading that fits its word. */
function write(points: readonly string[]): string[][] {
  const syllables = (points.join('').match(HAN_RUNS) ?? []).flatMap((run) => {
    const found = lookUp(run, OPTIONS);
    const chars = [...run];
    return found.length === chars.length ? found : chars.map((char) => lookUp(char, OPTIONS).join(''));
  });
  const fill = (from: string[]): string[] => {
    let next = 0;
    return points.map((point) => (HAN.test(point) ? from[next++] : point));
  };
  if (syllables.length === 0) return [];
  return [fill(syllables), fill(syllables.map((syllable) => syllable.replace('v', 'u')))];
}

/**
 * A word that mixes characters and letters is all turned into pinyin, which keeps its order. Its characters are then
 * asked for as terms of their own, which keeps out others of the same sound.
 */
function readMixed(query: string): string[] {
  let readings = [''];
  for (const word of query.split(/(\s+)/)) {
    const runs = /[a-z]/i.test(word) ? word.match(HAN_RUNS) : null;
    for (const char of runs ? word : []) {
      const sounds = HAN.test(char) ? new Set(lookUp(char, { ...OPTIONS, multiple: true })) : [char];
      readings = [...sounds].flatMap((sound) => readings.map((start) => start + sound)).slice(0, MOST_READINGS);
    }
    readings = readings.map((start) => start + (runs ? ` ${runs.join(' ')}` : word));
  }
  return readings;
}

/** Finds Chinese by its pinyin, by its initials, and by a mix of those with characters. */
export const pinyin: Spelling = {
  name: 'pinyin',
  syllabic: true,
  write,
  read: (query) => (HAN.test(query) ? readMixed(query) : []),
};
