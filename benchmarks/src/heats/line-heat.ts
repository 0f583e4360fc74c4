// `filterLines` on one backend, in a process of its own.
import { readFileSync } from 'node:fs';
import { compile } from 'subseq';
import { timeInTurn, total } from '../timing.js';

export interface LineResult {
  /** In bytes. */
  found: number;
  /** The mean for a needle, and that of one pass of memchr over the same bytes. */
  time: number;
  pass: number;
}

const { path, needles }: { path: string; needles: string[] } = JSON.parse(process.argv[2]);
const bytes = readFileSync(path);
const tasks = needles.map((needle) => () => compile(needle, { case: 'ignore' }).filterLines(bytes).length);
// No UTF-8 has this byte.
const [pass, ...times] = timeInTurn([() => bytes.indexOf(0xff), ...tasks], 5);
const result: LineResult = { found: total(tasks.map((task) => task())), time: total(times) / needles.length, pass };
console.log(JSON.stringify(result));
