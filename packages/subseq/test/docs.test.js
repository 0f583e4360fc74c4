// Runs the examples in the READMEs and docs. In a js or ts block, `expression; // => value` is checked. In a console block,
// each command after `$ ` must print the lines that follow it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { test } from 'vitest';
import { subseq } from './command.js';

const root = new URL('../../../', import.meta.url);
const cwd = new URL('..', import.meta.url);
const pages = [
  'README.md',
  'packages/core/README.md',
  'packages/subseq/README.md',
  ...readdirSync(new URL('docs', root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function runScript(code) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);');
  assert.notEqual(checked, code, 'an example must show a result');
  const { code: input } = transformSync(`import assert from 'node:assert/strict';\n${checked}`, { loader: 'ts' });
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd,
    input,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
}

/** The examples need no shell: each is `subseq` with words that may be quoted, and may have `printf` piped into it. */
function runSession(session) {
  for (const exchange of session.split(/^\$ /m).slice(1)) {
    const [command, ...printed] = exchange.split('\n');
    const [, input = '', words] = /^(?:printf '([^']*)' \| )?subseq (.*)$/.exec(command);
    const args = Array.from(words.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
    assert.equal(subseq(args, input.replaceAll('\\n', '\n'), { cwd }).out, printed.join('\n'));
  }
}

for (const page of pages) {
  const blocks = readFileSync(new URL(page, root), 'utf8').matchAll(/^```(js|ts|console)\n(.*?)^```$/gms);
  for (const [at, [, language, code]] of [...blocks].entries()) {
    test(`${page}, example ${at + 1}`, () => (language === 'console' ? runSession(code) : runScript(code)));
  }
}
