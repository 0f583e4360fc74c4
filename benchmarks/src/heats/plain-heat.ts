// The plain calls of one entry on one list, in a process of its own. It prints each one's speed over the plain line's.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { type Library, listPlainRaces, type PlainRace } from '../plain-races.js';
import { createRandom } from '../queries.js';
import { timeInTurn, total } from '../timing.js';

export interface PlainResult extends Pick<PlainRace, 'name' | 'against' | 'target'> {
  ratio: number;
}

const NEEDLES = 6;

const CUTS: Record<NonNullable<PlainRace['cut']>, (name: string) => string> = {
  scattered: (name) => name.slice(-10).replace(/(.)./g, '$1'),
  inside: (name) => name.slice(-7, -1),
  start: (name) => name.slice(0, 6),
  end: (name) => name.slice(-5),
  whole: (name) => name,
};

const { path, entry }: { path: string; entry: string } = JSON.parse(process.argv[2]);
const library: Library = { ...(await import(entry)), ...(await import(`${entry}/text`)) };
// As from a server or a file of JSON, each name is a string of its own.
const names: string[] = JSON.parse(JSON.stringify(readFileSync(path, 'utf8').trimEnd().split('\n')));
const random = createRandom(8);
const sources = names.filter((name) => name.length > 2 && !name.includes('İ'));
const chosen = Array.from({ length: NEEDLES }, () => sources[random(sources.length)].toLowerCase());

const results = listPlainRaces(library, names).map(({ name, against, target, cut, ours, theirs }): PlainResult => {
  const needles = cut ? chosen.map(CUTS[cut]) : [''];
  const tasks = [ours, theirs].map((side) => () => total(needles.map(side)));
  // The plain lines know fewer of Unicode's rules, so the two may differ in what they find.
  for (const task of tasks) assert.ok(task() > 0, `${name} found nothing`);
  const times = timeInTurn(tasks, 5);
  return { name, against, target, ratio: times[1] / times[0] };
});
console.log(JSON.stringify(results));
