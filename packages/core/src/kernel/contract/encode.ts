// A job as the numbers that the C++ kernel's bindings take.
import { withRoom } from '../../arrays/growth.js';
import type { Job } from './job.js';

// A kernel has read a job by the time that it returns, so one array serves them all.
let numbers = /* @__PURE__ */ new Int32Array(4096);
let size = 0;
let encoded: Job | undefined;
let view = numbers;

/** Lists are copied whole, which is quick even before the engine has compiled this. */
function write(list: number[]): void {
  const end = size + 1 + list.length;
  if (end > numbers.length) numbers = withRoom(numbers, end);
  numbers[size] = list.length;
  if (list.length > 0) numbers.set(list, size + 1);
  size = end;
}

/** What the C++ kernel's `decodeJob` reads: lists, each after its length. It is valid until the next call. */
export function encodeJob(job: Job): Int32Array {
  if (job === encoded) return view;
  encoded = undefined;
  size = 0;
  const { groups } = job;
  const limit = Math.min(job.limit, 0x7fffffff) | 0;
  const head = [job.typos, +job.priced, +job.padded, +job.traced, limit, job.maxCost];
  for (const group of groups) head.push(group.length);
  write(head);
  for (const group of groups) {
    for (const term of group) {
      write([term.flags, term.mask, term.allowance]);
      write(term.shapes);
      write(term.details);
      write(term.edits);
    }
  }
  write(job.roles);
  write(job.wholeDetails);
  write(job.wholeMasks);
  write(job.wholePlanes);
  write(job.requiredPlanes);
  write(job.edges);
  encoded = job;
  view = numbers.subarray(0, size);
  return view;
}

/** About how much work the job has to do for each cell of a text. */
export function weighJob({ groups, typos }: Job): number {
  return groups.flat().reduce((size, term) => size + term.shapes.length + 2, 0) * (1 + typos);
}
