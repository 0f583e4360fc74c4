// The flags that the command has from grep and fzf, beside the real programs.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'vitest';
import { createRandom } from '../../packages/subseq/test/generators.js';
import { createScratch, ROOT, run, writeFiles } from './shell.js';

const cwd = createScratch();
const COMMAND = join(ROOT, 'packages/subseq/bin/subseq.cjs');
const random = createRandom(11);
const makeLines = (characters) =>
  Array.from({ length: 300 }, () =>
    Array.from({ length: random(14) }, () => characters[random(characters.length)]).join(''),
  ).join('\n');

test('-n, -H and -q print and end as grep does', async () => {
  const input = makeLines('abc ');
  writeFiles(cwd, { 'one.txt': makeLines('abc '), 'two words.txt': makeLines('bc ') });
  for (const flags of ['-n', '-H', '-nH', '-cH', '-q', '-qc']) {
    for (const files of [[], ['one.txt', '-', 'two words.txt'], ['gone.txt', 'one.txt'], ['two words.txt']]) {
      // Given several files, grep names them unless it is told not to. The status is printed to be compared too.
      const ask = async (...words) =>
        (await run('sh', ['-c', '"$@"; echo $?', 'sh', ...words, ...files], { cwd, input, env: { LC_ALL: 'C' } }))
          .stdout;
      assert.equal(
        await ask('node', COMMAND, '--no-sort', flags, 'ab'),
        await ask('grep', '-h', flags, 'a.*b'),
        `${flags} ${files}`,
      );
    }
  }
});

test('-d and --nth select what fzf does', async () => {
  let selective = 0;
  for (const [delimiter, characters] of [
    [[], 'aabbc  \t'],
    [['-d', ','], 'aabbc,, '],
    [['-d', '[:;]+'], 'aabbc::;'],
  ]) {
    // fzf prints empty lines that a negation matches, and takes the nothing after a last delimiter as no field.
    const input = makeLines(characters).replace(/$/gm, 'c');
    for (const nth of ['1', '2', '-1', '-2', '3..', '..2', '2..-2', '1,3', '-1,1', '..', '9']) {
      for (const query of ['ab', "^a 'bb", 'a !b']) {
        const flags = [...delimiter, `--nth=${nth}`];
        const select = async (program, args) =>
          (await run(program, args, { input, statuses: [0, 1], env: { FZF_DEFAULT_OPTS: '' } })).stdout
            .split('\n')
            .sort();
        const expected = await select('fzf', [...flags, `--filter=${query}`]);
        assert.deepEqual(
          await select('node', [COMMAND, ...flags, '--syntax=fzf', query]),
          expected,
          `${flags} ${query}`,
        );
        if (expected.length > 1) selective++;
      }
    }
  }
  assert.ok(selective > 60);
});
