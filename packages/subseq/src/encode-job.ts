import { EDGE_STRIDE, type Job } from '@subseq/core/internal';

// The addon has read a job by the time that it returns, so one array serves them all.
let numbers = new Int32Array(4096);
let size = 0;
let encoded: Job | undefined;

function write(number: number): void {
  numbers[size++] = number;
}

function writeList(list: number[], count: number): void {
  write(count);
  // An array that is too short is replaced, and the job written again.
  if (size + list.length <= numbers.length) numbers.set(list, size);
  size += list.length;
}

function writeJob(job: Job): void {
  size = 0;
  write(job.typos);
  write(Math.min(job.limit, 0x7fffffff));
  write(job.maxCost);
  write(job.groups.length);
  for (const group of job.groups) {
    write(group.length);
    for (const { flags, mask, allowance, shapes, details, borders } of group) {
      write(flags);
      write(mask);
      write(allowance);
      write(shapes.length);
      for (let cell = 0; cell < shapes.length; cell++) {
        write(shapes[cell]);
        write(details[cell]);
        write(cell < borders.length ? borders[cell] : 0);
      }
    }
  }
  writeList(job.wholeDetails, job.wholeDetails.length);
  writeList(job.wholeMasks, job.wholeMasks.length);
  writeList(job.edges, job.edges.length / EDGE_STRIDE);
}

/** What the addon's `decodeJob` reads. It is valid until the next call. */
export function encodeJob(job: Job): Int32Array {
  if (job === encoded) return numbers;
  encoded = undefined;
  writeJob(job);
  if (size > numbers.length) {
    numbers = new Int32Array(size);
    writeJob(job);
  }
  encoded = job;
  return numbers;
}
