import { parseArgs } from 'node:util';
import { type MatchingOptions, type QueryOptions, searchBox } from '@subseq/core';
import type { ChooseParts } from '@subseq/core/internal';
import { toChooseParts } from './fields.js';
import { toSpellings } from './spellings.js';

export const USAGE = `Usage: subseq [options] QUERY [FILE...]
       subseq --test NEEDLE HAYSTACK

Prints the lines that hold each term of QUERY in order, best first.
Reads standard input without a FILE, or for -.

Matching
      --search-box        find what a person means: --syntax web --terms some
                          --min-score auto, each of which may be overridden
  -s, --case-sensitive    respect case
  -S, --smart-case        respect case in a term that has a capital
  -i, --ignore-case       ignore case: the default, except with --test
      --keep-diacritics   tell e from é
  -p, --path              lines are paths: the file name counts most, / equals \\
      --typos N|auto      let up to N characters (0, 1 or 2) go unmatched
      --syntax NAME       plain; natural, which forgives typos and punctuation;
                          web, which ranks by words and reads "a phrase" -not;
                          or fzf, which reads 'exact ^prefix suffix$ !not a | b
      --terms all|some    with some, a line may lack any of the terms but one
      --min-score N|auto  hide lines that score under N (0 to 1), or are junk
      --matching NAME     a term is a subsequence, words' starts or a substring:
                          subsequence, words or substring
      --spelling NAME     numerals, endings, romaji, cyrillic, hangul, kana, arabic,
                          digraphs, or keyboard:LAYOUT with ru, uk, he, el, ar or ko;
                          may be given more than once
      --nth FIELDS        search only these fields: 2, -1, 3.. or 1,3
  -d, --delimiter STR     what parts fields, if not blanks: a character, or a
                          regular expression
      --test              print NEEDLE if it is exactly a subsequence of HAYSTACK

Output
  -m, --limit N           at most N lines
  -c, --count             only the number of matching lines
  -q, --quiet             print nothing, and stop at the first match
  -n, --line-number       put its number before each line
  -H, --with-filename     put its file before each line, or count
      --no-sort           in input order, as it arrives
      --json              a line a hit: file, line, text, score, ranges, and
                          with --terms some, missing
      --color WHEN        auto, always or never
      --print0            end each line with NUL

Input
      --read0             only NUL ends a line
      --encoding NAME     such as utf-16le or shift_jis; output is then UTF-8

  -h, --help
  -V, --version           with the backend

The exit status is 0 if something matched, 1 if nothing did, and 2 on an error.
`;

const FLAGS = {
  'case-sensitive': { type: 'boolean', short: 's' },
  'smart-case': { type: 'boolean', short: 'S' },
  'ignore-case': { type: 'boolean', short: 'i' },
  'keep-diacritics': { type: 'boolean' },
  path: { type: 'boolean', short: 'p' },
  typos: { type: 'string' },
  syntax: { type: 'string' },
  terms: { type: 'string' },
  'min-score': { type: 'string' },
  'search-box': { type: 'boolean' },
  matching: { type: 'string' },
  spelling: { type: 'string', multiple: true },
  nth: { type: 'string' },
  delimiter: { type: 'string', short: 'd' },
  test: { type: 'boolean' },
  limit: { type: 'string', short: 'm' },
  count: { type: 'boolean', short: 'c' },
  quiet: { type: 'boolean', short: 'q' },
  'line-number': { type: 'boolean', short: 'n' },
  'with-filename': { type: 'boolean', short: 'H' },
  'no-sort': { type: 'boolean' },
  json: { type: 'boolean' },
  color: { type: 'string' },
  print0: { type: 'boolean' },
  read0: { type: 'boolean' },
  encoding: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

const CASE_FLAGS: Record<string, Flags['matching']['case']> = {
  'case-sensitive': 'respect',
  'smart-case': 'smart',
  'ignore-case': 'ignore',
};

export interface Flags {
  action: 'help' | 'version' | 'test' | 'quiet' | 'count' | 'stream' | 'rank';
  operands: string[];
  matching: MatchingOptions & QueryOptions & { minScore: number | 'auto' };
  chooseParts: ChooseParts | undefined;
  limit: number;
  isQuiet: boolean;
  withFile: boolean;
  withNumber: boolean;
  json: boolean;
  color: 'auto' | 'always' | 'never';
  read0: boolean;
  print0: boolean;
  encoding: string | undefined;
}

function choose<const T extends string | number>(flag: string, value: string | undefined, choices: T[]): T {
  const choice = value === undefined ? choices[0] : choices.find((candidate) => String(candidate) === value);
  if (choice === undefined) throw new Error(`--${flag} must be one of ${choices.join(', ')}, but got '${value}'`);
  return choice;
}

function toLimit(value: string | undefined): number {
  if (value !== undefined && !/^\d+$/.test(value))
    throw new Error(`--limit must be a whole number, 0 or more, but got '${value}'`);
  return Number(value ?? Infinity);
}

function toMinScore(value = '0'): number | 'auto' {
  if (value === 'auto') return value;
  if (/^(\d+\.?\d*|\.\d+)$/.test(value) && Number(value) <= 1) return Number(value);
  throw new Error(`--min-score must be a number from 0 to 1, or auto, but got '${value}'`);
}

function toEncoding(label: string | undefined): string | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label).encoding;
  } catch {
    throw new Error(
      `--encoding must be a label that TextDecoder knows, such as utf-16le or windows-1252, but got '${label}'`,
    );
  }
}

/** Node refuses a value that starts with a dash, such as that of `--nth -1`, unless it is joined to its flag. */
function joinValues(args: string[]): string[] {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const joined = args.slice();
  for (const token of tokens.reverse()) {
    if (token.kind !== 'option' || token.inlineValue !== false || !['nth', 'delimiter'].includes(token.name)) continue;
    const sign = token.rawName.startsWith('--') ? '=' : '';
    if (token.value.startsWith('-')) joined.splice(token.index, 2, args[token.index] + sign + token.value);
  }
  return joined;
}

export function parseFlags(typed: string[]): Flags {
  const args = joinValues(typed);
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, allowPositionals: true, tokens: true });
  // Of the case flags the last wins, so that one can override an alias.
  const cases = tokens.map((token) => (token.kind === 'option' ? CASE_FLAGS[token.name] : undefined));
  const action = (['help', 'version', 'test', 'quiet', 'count'] as const).find((name) => values[name]);
  const preset = values['search-box'] ? searchBox : undefined;
  const syntax = choose('syntax', values.syntax ?? preset?.syntax, ['plain', 'natural', 'web', 'fzf']);
  const terms = choose('terms', values.terms ?? preset?.terms, ['all', 'some']);
  if (terms === 'some' && syntax !== 'natural' && syntax !== 'web')
    throw new Error(`--terms some needs --syntax web or natural, but it is ${syntax}`);
  return {
    action: action ?? (values['no-sort'] ? 'stream' : 'rank'),
    operands: positionals,
    matching: {
      case: cases.findLast((mode) => mode !== undefined),
      diacritics: values['keep-diacritics'] ? 'respect' : 'ignore',
      scheme: values.path ? 'path' : 'text',
      typos: values.typos === undefined ? undefined : choose('typos', values.typos, [0, 1, 2, 'auto']),
      syntax,
      terms,
      minScore: toMinScore(values['min-score'] ?? preset?.minScore),
      matching: choose('matching', values.matching, ['subsequence', 'words', 'substring']),
      spellings: toSpellings(values.spelling ?? []),
    },
    chooseParts: toChooseParts(values.nth, values.delimiter),
    limit: toLimit(values.limit),
    isQuiet: values.quiet ?? false,
    withFile: values['with-filename'] ?? false,
    withNumber: values['line-number'] ?? false,
    json: values.json ?? false,
    color: choose('color', values.color, ['auto', 'always', 'never']),
    read0: values.read0 ?? false,
    print0: values.print0 ?? false,
    encoding: toEncoding(values.encoding),
  };
}
