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

/** What `-H` puts before a line or a count. */
export function labelOf(file: string): string {
  return file === '-' ? '(standard input):' : `${isatty(1) ? showControls(file) : file}:`;
}

export class Printer {
  private readonly buffer = Buffer.allocUnsafe(1 << 16);
  private readonly copier = new Copier();
  private size = 0;
  private readonly terminal = isatty(1);
  private readonly color: boolean;
  private readonly terminator: number;
  /** By file. It is missing if nothing goes before a line. */
  private readonly labels: string[] | undefined;

  constructor(
    private readonly search: LineSearch,
    private readonly files: string[],
    private readonly flags: Flags,
  ) {
    const { NO_COLOR, TERM } = process.env;
    this.color = flags.color === 'always' || (flags.color === 'auto' && this.terminal && !NO_COLOR && TERM !== 'dumb');
    if ((flags.withFile || flags.withNumber) && !flags.json)
      this.labels = files.map((file) => (flags.withFile ? labelOf(file) : ''));
    this.terminator = flags.print0 ? 0 : 10;
  }

  readonly print: LineSink = (bytes, start, end, file, line) => {
    if (this.labels) this.writeLabel(this.flags.withNumber ? `${this.labels[file]}${line}:` : this.labels[file]);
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

  private writeLabel(label: string): void {
    // A unit takes at most three bytes, and no path that could be opened is near the buffer's size.
    if (this.size + 3 * label.length >= this.buffer.length) this.flush();
    this.size += this.buffer.write(label, this.size);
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
