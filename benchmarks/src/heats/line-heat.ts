// `filterLines` on one backend, in a process of its own. It prints the mean time and the bytes found.
import { readFileSync } from 'node:fs';
import { compile } from 'subseq';
import { timeInTurn, total } from '../timing.js';

const { path, needles }: { path: string; needles: string[] } = JSON.parse(process.argv[2]);
const bytes = readFileSync(path);
const tasks = needles.map((needle) => () => compile(needle, { case: 'ignore' }).filterLines(bytes).length);
console.log(
  JSON.stringify({ found: total(tasks.map((task) => task())), time: total(timeInTurn(tasks, 3)) / needles.length }),
);
