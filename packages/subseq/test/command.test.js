import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { search, searchBox } from '@subseq/core';
import { afterAll, describe, test } from 'vitest';
import { COMMAND, subseq } from './command.js';
import { makeNames } from './generators.js';

const LIST = 'Forts of Iron\nFirefox\nCafé\nsrc\\fir.ts\n';
const folder = mkdtempSync(join(tmpdir(), 'subseq-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('flags', () => {
  for (const [args, out, status = 0] of [
    [['fire'], 'Firefox\n'],
    [['fi', '-m2', '--syntax=plain'], 'Firefox\nsrc\\fir.ts\n'],
    [['--no-sort', 'fir'], 'Forts of Iron\nFirefox\nsrc\\fir.ts\n'],
    [['--no-sort', '-m1', 'fir'], 'Forts of Iron\n'],
    [['--limit', '1', 'firef'], 'Firefox\n'],
    [['-m0', 'fir'], '', 1],
    [['-c', 'fir'], '3\n'],
    [['-c', '-m2', 'fir'], '2\n'],
    [['-c', 'zzz'], '0\n', 1],
    [['zzz'], '', 1],
    [['-s', 'fir'], 'src\\fir.ts\n'],
    [['-S', 'Fir'], 'Firefox\n'],
    [['-s', '-i', 'FIRE'], 'Firefox\n'],
    [['cafe'], 'Café\n'],
    [['--keep-diacritics', 'cafe'], '', 1],
    [['-p', 'c/f'], 'src\\fir.ts\n'],
    [['--typos', 'auto', 'firefax'], 'Firefox\n'],
    [['--syntax', 'fzf', '^f !iron'], 'Firefox\n'],
    [['--syntax', 'natural', '-m1', 'fierfox'], 'Firefox\n'],
    [['--syntax', 'natural', '--typos', '0', 'fierfox'], '', 1],
    [['--syntax', 'natural', '-p', '-m1', '/home/me/src/fir.ts:3:1'], 'src\\fir.ts\n'],
    [['--matching', 'substring', '--no-sort', 'fir'], 'Firefox\nsrc\\fir.ts\n'],
    [['--matching', 'words', '-c', 'ox'], '0\n', 1],
    [['--spelling', 'kana', '--spelling', 'keyboard:ru', 'ашкуащч'], 'Firefox\n'],
    [['--print0', 'cafe'], 'Café\0'],
    [['--color=always', 'caf'], '\x1b[1;31mCaf\x1b[0mé\n'],
    [[''], LIST],
    [['--', '-x'], '', 1],
    [['--test', 'cwl', 'cartwheel'], 'cwl\n'],
    [['--test', 'CWL', 'cartwheel'], '', 1],
    [['--test', '-i', 'CWL', 'cartwheel'], 'CWL\n'],
    [['--test', 'e', 'é'], '', 1],
  ]) {
    test(args.join(' '), () => {
      const result = subseq(args, LIST);
      assert.deepEqual([result.out, result.err, result.status], [out, '', status]);
    });
  }

  test('a spelling finds and marks what is written another way', () => {
    const args = ['--spelling', 'hangul', '--color=always', 'ㅋㅋ'];
    assert.equal(subseq(args, 'abc\n계산기\n카카오톡\n').out, '\x1b[1;31m카카\x1b[0m오톡\n');
    assert.match(subseq(['--spelling', 'pinyin', 'a']).err, /--spelling must be one of .* but got 'pinyin'/);
    assert.match(subseq(['--spelling', 'keyboard:xx', 'a']).err, /layout must be/);
  });

  test('help and version', () => {
    assert.match(subseq(['-h']).out, /^Usage: subseq/);
    assert.match(subseq(['-V']).out, /^subseq \d+\.\d+\.\d+.* \(native: \w+\)\n$/);
    assert.deepEqual([subseq([]).status, subseq([]).err], [2, subseq(['--help']).out]);
  });
});

test('ranks, scores and marks as the library does, over many chunks and on both backends', () => {
  const names = makeNames(60_000);
  for (const [backend, query, limit] of [
    ['native', 'ka le', 1e6],
    ['native', 'e', 1500],
    ['typescript', 'katzin/', 30],
  ]) {
    const { out } = subseq(['--json', '-p', '--typos=1', `-m${limit}`, query], names.join('\n'), {
      env: { SUBSEQ_BACKEND: backend },
    });
    const expected = search(query, names, { scheme: 'path', typos: 1, limit }).map(
      ({ index, text, score, ranges }) => ({ file: '-', line: index + 1, text, score, ranges }),
    );
    assert.deepEqual(
      out
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
      expected,
    );
  }
});

describe('files as they are saved', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const clean = subseq(['--json', 'f'], LIST).out;
  for (const [name, input, ...flags] of [
    ['a UTF-8 mark', `\ufeff${LIST}`],
    ['UTF-16LE with a mark', utf16(`\ufeff${LIST.replaceAll('\n', '\r\n')}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${LIST}`).swap16()],
    ['UTF-16 by name', utf16(LIST), '--encoding=utf-16le'],
    ['Latin-1 by name', Buffer.from(LIST, 'latin1'), '--encoding=latin1'],
    ['CRLF', LIST.replaceAll('\n', '\r\n')],
    ['CR', LIST.replaceAll('\n', '\r')],
    ['no last newline', LIST.trimEnd()],
    ['NUL with --read0', LIST.replaceAll('\n', '\0'), '--read0'],
  ]) {
    test(name, () => {
      const { out, err } = subseq(['--json', ...flags, 'f'], input);
      assert.deepEqual([out, err], [clean, '']);
    });
  }

  test('empty lines are counted but never printed', () => {
    assert.equal(subseq([''], '\na\n\n\nb\n').out, 'a\nb\n');
    assert.equal(JSON.parse(subseq(['--json', 'b'], `${'\r\n'.repeat(400_001)}b`).out).line, 400_002);
  });

  test('NFD is found and printed as it is', () => assert.equal(subseq(['café'], 'Cafe\u0301\n').out, 'Cafe\u0301\n'));

  test('with --read0 a line may hold line ends', () =>
    assert.equal(subseq(['--read0', 'ab'], 'a\r\nb\0c\0').out, 'a\r\nb\n'));

  test('a line of 100 MB', () => {
    const line = Buffer.alloc(100e6, 'a').fill('z\n', 100e6 - 2);
    assert.ok(subseq(['az'], Buffer.concat([Buffer.from('b\n'), line])).bytes.equals(line));
  });

  test('a line that is not UTF-8 is matched as Windows-1252, printed as it is, and warned of once', () => {
    const input = Buffer.concat([Buffer.from('caf\xe9 \x9cuf\ncaf\xe9s\n', 'latin1'), Buffer.from('café œufs\n')]);
    const { bytes, err, status } = subseq(['--no-sort', 'oeuf'], input);
    assert.deepEqual([bytes, status], [Buffer.concat([input.subarray(0, 9), input.subarray(15)]), 0]);
    assert.match(err, /^subseq: [^\n]*--encoding[^\n]*\n$/);
    assert.equal(JSON.parse(subseq(['--json', '-m1', 'oeuf'], input).out).text, 'café œuf');
  });

  test('UTF-16 with no mark is refused by name, in any script', () => {
    assert.match(subseq(['f'], utf16(LIST)).err, /UTF-16.*--encoding utf-16le/);
    assert.match(subseq(['f'], utf16('Москва\nТокио\n').swap16()).err, /--encoding utf-16be/);
  });
});

describe('errors', () => {
  for (const [args, message] of [
    [['--frob', 'a'], /--frob/],
    [['-m', 'x', 'a'], /--limit must be/],
    [['--typos=3', 'a'], /--typos must be/],
    [['a', '--limit'], /--limit/],
    [['--encoding=klingon', 'a'], /--encoding must be/],
    [['--test', 'a'], /NEEDLE and HAYSTACK/],
    [['a'.repeat(1025)], /1,024/],
    [['a', 'no\x1b[2Jfile'], /no\\u001b\[2Jfile: no such file/],
    [['a', '.'], /\.: is a directory/],
  ]) {
    test(`${message} is one line and status 2`, () => {
      const { status, err } = subseq(args);
      assert.match(err, /^subseq: [^\n]+\n$/);
      assert.match(err, message);
      assert.equal(status, 2);
    });
  }

  test('a forced backend that cannot be had', () => {
    for (const forced of [process.arch === 'x64' ? 'neon' : 'avx2', 'quantum']) {
      const { status, err } = subseq(['-V'], '', { env: { SUBSEQ_BACKEND: forced } });
      assert.match(err, /^subseq: SUBSEQ_BACKEND [^\n]+\n$/);
      assert.equal(status, 2);
    }
  });

  /** `open` gives, by descriptor, the file and the mode to open it with. */
  function runWithFiles(args, open) {
    const stdio = [0, 1, 2].map((at) => (open[at] ? openSync(join(folder, open[at][0]), open[at][1]) : 'pipe'));
    const result = spawnSync(process.execPath, [COMMAND, ...args], {
      cwd: folder,
      stdio,
      encoding: 'utf8',
      timeout: 20_000,
    });
    for (const descriptor of stdio) if (descriptor !== 'pipe') closeSync(descriptor);
    return result;
  }

  test('--no-sort refuses to read the file that it appends to, and a ranking may', () => {
    writeFileSync(join(folder, 'own'), 'a1\n');
    const named = runWithFiles(['--no-sort', '1', 'own'], { 1: ['own', 'a'] });
    assert.deepEqual([named.status, named.stderr], [2, 'subseq: own: input file is also the output\n']);
    assert.match(
      runWithFiles(['--no-sort', '1'], { 0: ['own', 'r'], 1: ['own', 'a'] }).stderr,
      /standard input: input/,
    );
    assert.equal(runWithFiles(['1', 'own'], { 1: ['own', 'a'] }).status, 0);
    assert.equal(readFileSync(join(folder, 'own'), 'utf8'), 'a1\na1\n');
  });

  test('a standard error that cannot be written loses no hits, and leaves the status as it is', () => {
    writeFileSync(join(folder, 'good'), Buffer.from('a\xe9\n', 'latin1'));
    for (const [args, status] of [
      [['a', 'missing', 'good'], 2],
      [['--no-sort', 'a', 'missing', 'good'], 2],
      [['a', 'good'], 0],
    ]) {
      const result = runWithFiles(args, { 2: ['good', 'r'] });
      assert.deepEqual([result.stdout, result.status], ['a\ufffd\n', status]);
    }
    assert.equal(runWithFiles(['--frob'], { 2: ['good', 'r'] }).status, 2);
  });

  test('the other files are still searched, and ranked together', () => {
    writeFileSync(join(folder, 'list'), 'axb\n');
    const { out, status } = subseq(['ab', 'list', 'missing', '-'], 'ab\n', { cwd: folder });
    assert.deepEqual([out, status], ['ab\naxb\n', 2]);
  });
});

test('--no-sort prints as input arrives, and a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [COMMAND, '--no-sort', 'a']);
  const errors = child.stderr.toArray();
  child.stdin.write('a\r');
  assert.equal(String(await once(child.stdout, 'data')), 'a\n');
  child.stdout.destroy();
  await once(child.stdout, 'close');
  child.stdin.write('\nab\n');
  assert.deepEqual(await once(child, 'exit'), [0, null]);
  assert.deepEqual(await errors, []);
});

test('--search-box prints, counts and limits the hits that the library gives with all words alike', () => {
  const lines = makeNames(20_000).filter((name) => name.trim() === name);
  const input = lines.join('\n');
  for (const query of ['ka', 'katni', 'tinmo saKa zzz', 'remo 42']) {
    const hits = search(query, lines, { ...searchBox, syntax: 'natural' });
    const printed = (...flags) =>
      subseq(['--search-box', ...flags, query], input)
        .out.split('\n')
        .slice(0, -1);
    assert.ok(hits.length > 0);
    assert.deepEqual(
      printed(),
      hits.map((hit) => hit.item),
    );
    assert.deepEqual(printed('-c'), [String(hits.length)]);
    assert.deepEqual(
      printed('-m7', '--json')
        .map((line) => JSON.parse(line))
        .map(({ text, score, missing }) => [text, score, missing]),
      hits.slice(0, 7).map(({ text, score, missing }) => [text, score, missing]),
    );
  }
});

test('--search-box and --syntax web take the operators', () => {
  const input = 'nav1 freq\nnav1 gps\nfreq nav1\n';
  assert.equal(subseq(['--search-box', 'nav1 -gps'], input).out, 'nav1 freq\nfreq nav1\n');
  assert.equal(subseq(['--syntax', 'web', '"freq nav1"'], input).out, 'freq nav1\n');
});

test('--min-score auto by letters prints and counts the hits that the library gives', () => {
  const lines = makeNames(5000).filter((name) => name.trim() === name);
  const hits = search('katin', lines, { syntax: 'natural', minScore: 'auto' }).map((hit) => `${hit.item}\n`);
  const print = (...flags) => subseq(['--syntax=natural', '--min-score=auto', ...flags, 'katin'], lines.join('\n')).out;
  assert.deepEqual(
    [print(), print('-m5'), print('-c')],
    [hits.join(''), hits.slice(0, 5).join(''), `${hits.length}\n`],
  );
});

test('--min-score and --terms', () => {
  const input = 'silent\nsmile\nShow more in the list editor\n';
  assert.equal(subseq(['--search-box', 'smile'], input).out, 'smile\nShow more in the list editor\n');
  assert.equal(subseq(['--search-box', '--no-sort', 'smile'], 'silent\nxsxmxixlxe\nsmile\n').out, 'silent\nsmile\n');
  for (const flags of [[], ['--no-sort']])
    assert.equal(subseq(['--min-score', '.9', ...flags, 'smile'], input).out, 'smile\n');
  assert.match(subseq(['--terms', 'some', 'a'], input).err, /--terms some needs --syntax web or natural/);
  assert.match(subseq(['--min-score', '2', 'a'], input).err, /--min-score must be a number from 0 to 1, or auto/);
});

test('the paired spellings apply to ASCII lines too', () => {
  const input = 'Rocky III\nRocky II\nPolicy\nКарты\nサボる\n';
  for (const [name, query, line] of [
    ['numerals', '2', 'Rocky II'],
    ['endings', 'policies', 'Policy'],
    ['cyrillic', 'karti', 'Карты'],
    ['romaji', 'saboru', 'サボる'],
  ])
    assert.equal(subseq(['--spelling', name, query], input).out, `${line}\n`);
});
