import { isUtf8 } from 'node:buffer';
import { isatty } from 'node:tty';
import { highlight } from '@subseq/core';
import type { LineSearch } from '@subseq/core/internal';
import type { Flags } from '../flags.js';
import { showControls } from '../messages.js';
import { Copier } from './copier.js';
import { writeAll } from './descriptors.js';
import { fromWindows1252 } from './encodings.js';

/** A matching line: where its bytes are, where it came from, and how well it matched. */
export type LineSink = (
  bytes: Buffer,
  start: number,
  end: number,
  file: number,
  line: number,
  rank: number,
  standing: number,
) => void;

const MATCHED = '\x1b[1;31m';
const PLAIN = '\x1b[0m';

export class Printer {
  private readonly buffer = Buffer.allocUnsafe(1 << 16);
  private readonly copier = new Copier();
  private size = 0;
  private readonly terminal = isatty(1);
  private readonly color: boolean;
  private readonly terminator: number;

  constructor(
    private readonly search: LineSearch,
    private readonly files: string[],
    private readonly flags: Flags,
  ) {
    const { NO_COLOR, TERM } = process.env;
    this.color = flags.color === 'always' || (flags.color === 'auto' && this.terminal && !NO_COLOR && TERM !== 'dumb');
    this.terminator = flags.print0 ? 0 : 10;
  }

  readonly print: LineSink = (bytes, start, end, file, line) => {
    if (this.flags.json || this.color || this.terminal) {
      const formatted = this.format(bytes.subarray(start, end), this.files[file], line);
      this.write(formatted, 0, formatted.length);
    } else this.write(bytes, start, end);
  };

  flush(): void {
    writeAll(1, this.buffer.subarray(0, this.size));
    this.size = 0;
  }

  private format(bytes: Buffer, file: string, line: number): Buffer {
    const legacy = !isUtf8(bytes);
    const found = this.search.describe((legacy ? fromWindows1252(bytes) : bytes).toString());
    if (this.flags.json) {
      const { text, score, ranges, missing } = found;
      return Buffer.from(showControls(JSON.stringify({ file, line, text, score, ranges, missing })));
    }
    // Windows-1252 has one byte to a character, so the ranges fit its bytes as well as its text.
    const keepBytes = legacy && !this.terminal;
    const parts = highlight(keepBytes ? { ...found, text: bytes.toString('latin1') } : found).map(
      ({ text, matched }) => {
        const shown = this.terminal ? showControls(text) : text;
        return matched && this.color ? MATCHED + shown + PLAIN : shown;
      },
    );
    return Buffer.from(parts.join(''), keepBytes ? 'latin1' : 'utf8');
  }

  private write(bytes: Buffer, start: number, end: number): void {
    if (this.size + end - start >= this.buffer.length) this.flush();
    if (end - start >= this.buffer.length) writeAll(1, bytes.subarray(start, end));
    else {
      this.copier.copy(bytes, start, end, this.buffer, this.size);
      this.size += end - start;
    }
    this.buffer[this.size++] = this.terminator;
  }
}
