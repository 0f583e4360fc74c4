import { isUtf8 } from 'node:buffer';
import { type Chunk, type LineSearch, type LineVisitor, searchLines } from '@subseq/core/internal';
import { kernel } from '../addon/select-kernel.js';
import type { Flags } from './flags.js';
import { noteGarbage } from './garbage.js';
import { writeAll } from './io/descriptors.js';
import { fromWindows1252 } from './io/encodings.js';
import { readLines } from './io/input.js';
import { labelOf, Printer } from './io/printer.js';
import { explain, warn } from './messages.js';
import { Ranking } from './ranking.js';

interface FileChunk extends Chunk {
  bytes: Buffer;
  file: number;
}

/** The chunks of all the files in turn. A file that cannot be read is reported, and the next one is tried. */
class Inputs {
  failed = false;
  private warned = false;

  constructor(
    private readonly files: string[],
    private readonly flags: Flags,
  ) {}

  *[Symbol.iterator](): Generator<FileChunk> {
    for (const [file, path] of this.files.entries()) {
      const name = path === '-' ? 'standard input' : path;
      const readLeniently = (line: Uint8Array): Uint8Array => (isUtf8(line) ? line : fromWindows1252(line));
      try {
        for (const bytes of readLines(path, this.flags)) {
          const valid = isUtf8(bytes);
          if (!valid && !this.warned)
            warn(`${name}: a line is not UTF-8, and is matched as Windows-1252; --encoding names another`);
          this.warned ||= !valid;
          noteGarbage(bytes.length);
          yield { bytes, file, separator: this.flags.read0 ? 0 : 10, toUtf8: valid ? (line) => line : readLeniently };
        }
      } catch (error) {
        warn(`${name}: ${explain(error)}`);
        this.failed = true;
      }
    }
  }
}

function countLines(search: LineSearch, inputs: Inputs, limit: number): number {
  let count = 0;
  for (const chunk of inputs) {
    count += search.count(chunk);
    if (count >= limit) break;
  }
  return count;
}

/** What is junk depends on the best line, which may come last. So lines are tallied by standing and rank. */
function countKept(search: LineSearch, inputs: Inputs): number {
  const cutoff = search.openCutoff();
  const tallies: Map<number, number>[] = [];
  for (const chunk of inputs) {
    search.rank(chunk, Infinity, (_start, _end, _number, rank, standing) => {
      cutoff.note(standing, rank);
      tallies[standing] ??= new Map();
      tallies[standing].set(rank, (tallies[standing].get(rank) ?? 0) + 1);
    });
  }
  let count = 0;
  tallies.forEach((tally, standing) => {
    for (const [rank, lines] of tally) if (rank <= cutoff.worstKept(standing)) count += lines;
  });
  return count;
}

function printCount(search: LineSearch, inputs: Inputs, { limit, matching }: Flags, file?: string): number {
  const count = Math.min(
    limit,
    matching.minScore === 'auto' ? countKept(search, inputs) : countLines(search, inputs, limit),
  );
  if (file === undefined) writeAll(1, Buffer.from(`${count}\n`));
  else if (!inputs.failed) writeAll(1, Buffer.from(`${labelOf(file)}${count}\n`));
  return count;
}

function printLines(search: LineSearch, inputs: Inputs, printer: Printer, flags: Flags): number {
  const cutoff = flags.matching.minScore === 'auto' ? search.openCutoff() : undefined;
  const ranking = flags.action === 'rank' ? new Ranking(flags.limit, cutoff) : undefined;
  const sink = ranking?.add ?? printer.print;
  const wanted = ranking && flags.limit > 0 ? Infinity : flags.limit;
  const linesRead: number[] = [];
  let count = 0;
  for (const chunk of inputs) {
    const { bytes, file } = chunk;
    const before = linesRead[file] ?? 0;
    const visitor: LineVisitor = (start, end, number, rank, standing) => {
      if (count === wanted) return;
      count++;
      sink(bytes, start, end, file, before + number + 1, rank, standing);
    };
    const lines = ranking ? search.rank(chunk, ranking.rankLimit, visitor) : search.filter(chunk, visitor);
    linesRead[file] = before + lines;
    printer.flush();
    if (count === wanted) break;
  }
  ranking?.drain(printer.print);
  printer.flush();
  return count;
}

const statusOf = (count: number, failed: boolean): number => (failed ? 2 : count > 0 ? 0 : 1);

function countEachFile(search: LineSearch, files: string[], flags: Flags): number {
  let count = 0;
  let failed = false;
  for (const file of files) {
    const inputs = new Inputs([file], flags);
    count += printCount(search, inputs, flags, file);
    failed ||= inputs.failed;
  }
  return statusOf(count, failed);
}

/** Returns the exit status. */
export function searchFiles(query: string, files: string[], flags: Flags): number {
  const search = searchLines(kernel, query, flags.matching, flags.chooseParts);
  if (flags.action === 'count' && flags.withFile) return countEachFile(search, files, flags);
  const inputs = new Inputs(files, flags);
  if (flags.action === 'quiet') {
    // As with grep, a match outweighs an error.
    return flags.limit > 0 && countLines(search, inputs, 1) > 0 ? 0 : statusOf(0, inputs.failed);
  }
  const count =
    flags.action === 'count'
      ? printCount(search, inputs, flags)
      : printLines(search, inputs, new Printer(search, files, flags), flags);
  return statusOf(count, inputs.failed);
}
