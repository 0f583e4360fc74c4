import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'vitest';
import { COMMAND, subseq } from './command.js';

const ROWS = 'a,b,c\n\n  x  y z\ncafé,foo bar,baz\n';
const LAST = 'café,foo bar,baz\n';
const marked = (text) => `\x1b[1;31m${text}\x1b[0m`;

for (const [args, out, status = 0] of [
  [['-n', 'foo'], `4:${LAST}`],
  [['-nH', 'foo'], `(standard input):4:${LAST}`],
  [['-cH', 'foo'], '(standard input):1\n'],
  [['-q', 'foo'], ''],
  [['-qc', 'qq'], '', 1],
  [['-q', '--test', 'a', 'ab'], ''],
  [['-d,', '--nth', '-1', 'ba'], LAST],
  [['-d,', '--nth', '1', 'ba'], '', 1],
  [['-d,', '--nth', '1..3', 'ac'], 'a,b,c\n'],
  [['-d,', '--nth', '1,3', 'ac'], '', 1],
  [['-d,', '--nth', '1', '--syntax', 'fzf', '^a$'], 'a,b,c\n'],
  [['-d,', '--nth', '9', '--syntax', 'fzf', '-c', '!a'], '3\n'],
  [['-d', '.', '--nth', '2', 'a'], '', 1],
  [['-d', '[ ,]+', '--nth', '3', 'bar'], LAST],
  [['-nd', '->', '--nth', '1', 'foo'], `4:${LAST}`],
  [['--nth', '2', '--color=always', 'y'], `  x  ${marked('y')} z\n`],
  [['-d,', '--nth', '3,1', '--color=always', 'baz cafe'], `${marked('café')},foo bar,${marked('baz')}\n`],
  [['-d,', '--nth', '2..', '--search-box', '--color=always', 'fooo'], `café,${marked('foo')} bar,baz\n`],
  [['-d,', '--nth', '1', '--search-box', 'foo'], '', 1],
]) {
  test(args.join(' '), () => {
    const result = subseq(args, ROWS);
    assert.deepEqual([result.out, result.err, result.status], [out, '', status]);
  });
}

test('with --nth, the JSON is of the whole line', () => {
  const { out } = subseq(['-nH', '--json', '-d,', '--nth', '3', 'baz'], ROWS);
  assert.deepEqual(JSON.parse(out), { file: '-', line: 4, text: LAST.trim(), score: 1, ranges: [[13, 16]] });
});

test('wrong fields are refused', () => {
  for (const nth of ['0', 'a', '', '1,', '1...2', '1..0']) {
    const { err, status } = subseq([`--nth=${nth}`, 'a'], ROWS);
    assert.deepEqual([err.startsWith('subseq: --nth must be'), status], [true, 2], nth);
  }
  assert.match(subseq(['--delimiter=', 'a'], ROWS).err, /--delimiter must not be empty/);
});

test('-q ends at the first match, while its input is still open', async () => {
  const child = spawn(process.execPath, [COMMAND, '-q', '--nth', '2', 'y']);
  child.stdin.write(ROWS);
  assert.deepEqual(await once(child, 'exit'), [0, null]);
});
