import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { COMMAND } from '../../packages/subseq/test/command.js';
import { createScratch, run } from './shell.js';

const cwd = createScratch();
writeFileSync(join(cwd, 'list'), 'cat\x1b[2J\x07\u009b\n');
const SHOWN = '\\u001b[2J\\u0007\\u009b\r\n';

/** `script` gives the command a terminal. */
async function onTerminal(args, env, statuses) {
  const command = `"${process.execPath}" "${COMMAND}" ${args}`;
  return (
    await run('script', ['-qec', command, '/dev/null'], { cwd, env: { TERM: 'xterm', NO_COLOR: '', ...env }, statuses })
  ).stdout;
}

test('matches are coloured, and control characters shown', async () => {
  assert.equal(await onTerminal('ca list'), `\x1b[1;31mca\x1b[0mt${SHOWN}`);
});

test('NO_COLOR and --color never turn off the colour alone', async () => {
  assert.equal(await onTerminal('ca list', { NO_COLOR: '1' }), `cat${SHOWN}`);
  assert.equal(await onTerminal('--color never ca list'), `cat${SHOWN}`);
});

test('with no file it prints usage rather than wait', async () => {
  assert.match(await onTerminal('ca', {}, [2]), /^Usage: subseq/);
});
