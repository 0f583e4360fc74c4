// From a file as it was saved to chunks of whole lines. Each buffer that is yielded is reused for the next.
import { closeSync, openSync } from 'node:fs';
import type { Flags } from '../flags.js';
import { isOutput, readSome } from './descriptors.js';
import { couldBecomeMark, detectEncoding } from './encodings.js';

const READ_SIZE = 1 << 18;
/** Past this a line's offsets would not fit the kernel's integers. */
const MAX_LINE = 500_000_000;
const LF = 10;
const CR = 13;

function* readPieces(descriptor: number, flags: Flags): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(READ_SIZE);
  let size = 0;
  let ended = false;
  while (!ended && (size < 2 || couldBecomeMark(buffer.subarray(0, size)))) {
    const read = readSome(descriptor, buffer.subarray(size));
    size += read;
    ended = read === 0;
  }
  const { encoding, markSize } = detectEncoding(buffer.subarray(0, size), flags.encoding, flags.read0);
  const decoder = encoding === undefined ? undefined : new TextDecoder(encoding, { ignoreBOM: true });
  for (let start = markSize; size > 0; start = 0) {
    const piece = buffer.subarray(start, size);
    yield decoder ? Buffer.from(decoder.decode(piece, { stream: true })) : piece;
    size = ended ? 0 : readSome(descriptor, buffer);
  }
  if (decoder) yield Buffer.from(decoder.decode());
}

/** Turns CRLF and CR into LF, in place. */
function* unifyLineEnds(pieces: Iterable<Buffer>): Generator<Buffer> {
  let afterCr = false;
  for (const piece of pieces) {
    if (piece.length === 0) continue;
    let size = afterCr ? 0 : piece.indexOf(CR);
    if (size < 0) {
      yield piece;
      continue;
    }
    for (let at = size; at < piece.length; at++) {
      const byte: number = piece[at];
      if (byte !== LF || !afterCr) piece[size++] = byte === CR ? LF : byte;
      afterCr = byte === CR;
    }
    yield piece.subarray(0, size);
  }
}

function* gatherLines(pieces: Iterable<Buffer>, separator: number): Generator<Buffer> {
  let held = Buffer.allocUnsafe(2 * READ_SIZE);
  let size = 0;
  for (const piece of pieces) {
    const end = piece.lastIndexOf(separator) + 1;
    if (size + (end > 0 ? piece.indexOf(separator) : piece.length) > MAX_LINE)
      throw new Error('a line is longer than 500 MB');
    if (size + piece.length > held.length) held = Buffer.concat([held.subarray(0, size)], 2 * (size + piece.length));
    if (end > 0) {
      yield held.subarray(0, size + piece.copy(held, size, 0, end));
      size = 0;
    }
    size += piece.copy(held, size, end);
  }
  if (size > 0) yield held.subarray(0, size);
}

/** `-` is standard input. */
export function* readLines(file: string, flags: Flags): Generator<Buffer> {
  const descriptor = file === '-' ? 0 : openSync(file, 'r');
  try {
    // Each line printed would be read again, without end.
    if (flags.action === 'stream' && flags.limit > 1 && isOutput(descriptor))
      throw new Error('input file is also the output');
    const pieces = readPieces(descriptor, flags);
    yield* flags.read0 ? gatherLines(pieces, 0) : gatherLines(unifyLineEnds(pieces), LF);
  } finally {
    if (file !== '-') closeSync(descriptor);
  }
}
