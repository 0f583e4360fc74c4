import { isKind, refuse } from '../calls/arguments.js';
import { isStrings, MAX_READINGS, type Spelling } from '../ranked/spelling/spelling.js';

const TOKEN = /[\p{L}\p{N}\p{M}]+|\S/gu;

interface Place {
  start: number;
  end: number;
  others: string[];
}

/** A line break stays, and so no phrase is found across one. */
function toKey(phrase: string): string {
  return phrase
    .replace(/[^\S\n]+/g, ' ')
    .toLowerCase()
    .normalize();
}

function listGroups(map: unknown): string[][] {
  if (typeof map !== 'object' || !map || Array.isArray(map)) refuse('synonyms', 'an object of arrays of words', map);
  const isMap = map instanceof Map || isKind(map, 'Map');
  return Array.from(isMap ? (map as Map<unknown, unknown>) : Object.entries(map), ([word, others]: unknown[]) => {
    const group = Array.isArray(others) ? [word, ...others] : others;
    if (!isStrings(group) || !group.every((member) => /\S/.test(member)))
      refuse(`the synonyms of ${JSON.stringify(word)}`, 'an array of words', others);
    return group.map((member) => member.trim().replace(/\s+/g, ' '));
  });
}

/** The ways to replace `count` of the places that start at `from` or later. */
function* replace(query: string, places: Place[], count: number, from = 0): Generator<string> {
  if (count === 0) yield query.slice(from);
  for (const { start, end, others } of count > 0 ? places : []) {
    for (const rest of start >= from ? replace(query, places, count - 1, end) : [])
      for (const other of others) yield query.slice(from, start) + other + rest;
  }
}

/** Finds each word or phrase by the others that are listed with it: `synonyms({ settings: ['options'] })`. */
export function synonyms(
  map: Readonly<Record<string, readonly string[]>> | ReadonlyMap<string, readonly string[]>,
): Spelling {
  const groupsOf = new Map<string, string[][]>();
  let longest = 0;
  for (const group of listGroups(map)) {
    for (const phrase of group) {
      const key = toKey(phrase);
      groupsOf.set(key, [...(groupsOf.get(key) ?? []), group]);
      longest = Math.max(longest, phrase.match(TOKEN)?.length ?? 0);
    }
  }
  const findPlaces = (query: string): Place[] =>
    [...query.matchAll(TOKEN)].flatMap(({ index: start }, at, tokens) =>
      tokens.slice(at, at + longest).flatMap((last) => {
        const end = last.index + last[0].length;
        const key = toKey(query.slice(start, end));
        const others = (groupsOf.get(key) ?? []).flat().filter((other) => toKey(other) !== key);
        return others.length > 0 ? [{ start, end, others }] : [];
      }),
    );
  return {
    name: 'synonyms',
    read(query) {
      const places = findPlaces(query).slice(0, MAX_READINGS);
      const readings = new Set<string>();
      for (let count = 1; count <= places.length; count++) {
        for (const reading of replace(query, places, count))
          if (readings.add(reading).size === MAX_READINGS) return [...readings];
      }
      return [...readings];
    },
  };
}
