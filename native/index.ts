// The addon's raw interface. It is for the `subseq` package alone, and may change in any release.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, toNamespacedPath } from 'node:path';
import { checksumCode } from './layout.js';

/** Stands for memory that only the addon can reach. It is freed when this is collected. */
export type SegmentHandle = object;

export interface Pack {
  shapes: Uint8Array;
  details: Int32Array;
  texts: Int32Array;
  firstTexts: Int32Array;
  paths: boolean;
  compact: boolean;
}

/** The segments, the removed items of those that have any, the encoded job, the threads to use, and room for the answer. */
export type SearchArguments = [
  SegmentHandle[],
  (Int32Array | undefined)[],
  Int32Array,
  number,
  (size: number) => Int32Array,
];

/** The kernel for one instruction set. `@subseq/core` specifies each function, in its folder `kernel`. */
export interface Kernel {
  scan(
    needle: Int32Array,
    first: number,
    last: number,
    bytes: Uint8Array,
    from: number,
    positions: Float64Array,
  ): number;
  findRun(needle: Int32Array, bytes: Uint8Array, from: number): number;
  filterLines(needle: Int32Array, bytes: Uint8Array, separator: number): Uint8Array;
  findLines(needle: Int32Array, bytes: Uint8Array, separator: number, byteForEach?: boolean): Float64Array;
  /** Other threads index the packs so far while `nextPack` makes the next. */
  createSegments(nextPack: () => Pack | undefined, indexed: boolean, threads: number): SegmentHandle[];
  select(...search: SearchArguments): Int32Array;
  /** The hits and their traces, as `decodeRanking` in `subseq` reads them. */
  search(...search: SearchArguments): Int32Array;
  trace(...search: [...SearchArguments, Float64Array]): Int32Array;
  /** Searches, or with `true` selects, off the main thread, and returns a ticket for `cancelSearch`. */
  startSearch(...search: [...SearchArguments, (error: Error | undefined, found: Int32Array) => void, boolean]): number;
  cancelSearch(ticket: number): void;
}

export interface Addon {
  /** The version that the binary was compiled as. */
  version: string;
  /** The instruction sets that this processor runs, best first. */
  isas: string[];
  kernel(isa: string): Kernel;
}

/** Loading a binary that was cut short or overwritten can end the process, where no catch helps. */
function isDamaged(path: string): boolean {
  const checksum = checksumCode(readFileSync(path));
  if (!checksum) return checksum === undefined;
  return existsSync(`${path}.sha256`) && readFileSync(`${path}.sha256`, 'utf8') !== checksum;
}

let loaded: Addon | undefined;

/** Throws if there is no binary for this platform, or it cannot be loaded. */
export function load(): Addon {
  if (loaded) return loaded;
  // A tool that traces which files a server needs sees this path, and so copies the binaries.
  const prebuilds = join(__dirname, '..', 'prebuilds');
  const path: string = require('node-gyp-build').path(dirname(prebuilds));
  if (isDamaged(path)) throw new Error(`${path} is damaged`);
  // Not `require`, since bundlers warn of a path that they cannot follow.
  const module = { exports: {} as Addon };
  process.dlopen(module, toNamespacedPath(path));
  const { version } = require('../package.json');
  if (module.exports.version !== version)
    throw new Error(`${path} is version ${module.exports.version}, and its package is version ${version}`);
  loaded = module.exports;
  return loaded;
}
