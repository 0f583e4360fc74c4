import { filterLines, findLines } from './lines.js';
import { findRun, scan } from './scan.js';

/** The half of the kernel that scans UTF-8. Each function is specified where this half defines it. */
export interface ByteKernel {
  scan: typeof scan;
  findRun: typeof findRun;
  filterLines: typeof filterLines;
  findLines: typeof findLines;
}

export const byteKernel: ByteKernel = { scan, findRun, filterLines, findLines };
