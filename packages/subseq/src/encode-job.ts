import { EDGE_STRIDE, type Job, SLIP_STRIDE } from '@subseq/core/internal';

// A kernel has read a job by the time that it returns, so one array serves them all.
let numbers = new Int32Array(4096);
let size = 0;
let encoded: Job | undefined;
let view = numbers;

function write(number: number): void {
  numbers[size++] = number;
}

function writeList(list: number[], count = list.length): void {
  write(count);
  for (let at = 0; at < list.length; at++) write(list[at]);
}

function writeJob(job: Job): void {
  size = 0;
  write(job.typos);
  write(Number(job.priced));
  write(Number(job.padded));
  write(Number(job.traced));
  write(Math.min(job.limit, 0x7fffffff));
  write(job.maxCost);
  write(job.groups.length);
  for (const group of job.groups) {
    write(group.length);
    for (const { flags, mask, allowance, shapes, details, borders, slips } of group) {
      write(flags);
      write(mask);
      write(allowance);
      write(Number(slips.length > 0));
      write(shapes.length);
      for (let cell = 0; cell < shapes.length; cell++) {
        write(shapes[cell]);
        write(details[cell]);
        write(cell < borders.length ? borders[cell] : 0);
        for (let at = 0; at < SLIP_STRIDE && slips.length > 0; at++) write(slips[cell * SLIP_STRIDE + at]);
      }
    }
  }
  writeList(job.roles);
  writeList(job.wholeDetails);
  writeList(job.wholeMasks);
  writeList(job.wholePlanes);
  writeList(job.sieve);
  writeList(job.edges, job.edges.length / EDGE_STRIDE);
}

/** What the kernel's `decodeJob` reads. It is valid until the next call. */
export function encodeJob(job: Job): Int32Array {
  if (job === encoded) return view;
  encoded = undefined;
  writeJob(job);
  // What did not fit was lost, so the job is written again.
  if (size > numbers.length) {
    numbers = new Int32Array(size);
    writeJob(job);
  }
  encoded = job;
  view = numbers.subarray(0, size);
  return view;
}
