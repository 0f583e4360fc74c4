import { getSystemErrorMap } from 'node:util';
import { writeAll } from './io/descriptors.js';

/** Control characters but the tab, and those that reorder what is shown around them. */
const OBEYED = /[^\t\P{Cc}]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would obey, in a form that is also valid inside a JSON string. */
export function showControls(text: string): string {
  return text.replace(OBEYED, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function printError(text: string): void {
  try {
    writeAll(2, Buffer.from(text));
  } catch {
    // There is nowhere left to say so, and the search must go on. The status still tells of an error.
  }
}

export function warn(message: string): void {
  printError(`subseq: ${showControls(message)}\n`);
}

/** One line, without the codes and calls that Node adds. */
export function explain(error: unknown): string {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a directory';
  if (code?.startsWith('ERR_PARSE_ARGS'))
    return `${message.split(/\.\s/)[0]}; see subseq --help, or put -- before a query that starts with -`;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? message;
}
