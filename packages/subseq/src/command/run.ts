import { isatty } from 'node:tty';
import { bindIsSubsequenceOf } from '@subseq/core/internal';
import { backend, kernel } from '../addon/select-kernel.js';
import { readVersion } from '../addon/version.js';
import { type Flags, parseFlags, USAGE } from './flags.js';
import { writeAll } from './io/descriptors.js';
import { printError, showControls } from './messages.js';
import { searchFiles } from './search-files.js';

function print(text: string): number {
  writeAll(1, Buffer.from(text));
  return 0;
}

function test({ operands, matching, print0, isQuiet }: Flags): number {
  if (operands.length !== 2) throw new Error(`--test takes NEEDLE and HAYSTACK, but got ${operands.length} arguments`);
  const [needle, haystack] = operands;
  if (!bindIsSubsequenceOf(kernel.scan)(needle, haystack, { case: matching.case })) return 1;
  return isQuiet ? 0 : print((isatty(1) ? showControls(needle) : needle) + (print0 ? '\0' : '\n'));
}

/** Returns the exit status. */
export function run(args: string[]): number {
  const flags = parseFlags(args);
  if (flags.action === 'help') return print(USAGE);
  if (flags.action === 'version') {
    return print(
      `subseq ${readVersion()} (${backend.name}: ${backend.name === 'native' ? backend.isa : backend.reason})\n`,
    );
  }
  if (flags.action === 'test') return test(flags);
  const [query, ...files] = flags.operands;
  if (query === undefined || (files.length === 0 && isatty(0))) {
    printError(USAGE);
    return 2;
  }
  return searchFiles(query, files.length > 0 ? files : ['-'], flags);
}
