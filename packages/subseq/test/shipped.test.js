// What users load is the code as it was written.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as core from '@subseq/core';
import { Finder } from 'subseq';
import { test } from 'vitest';

const listScripts = (name) => {
  const dist = fileURLToPath(new URL(`../../${name}/dist`, import.meta.url));
  return readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(dist, file));
};

test('classes keep their names', () => {
  assert.deepEqual([core.Finder.name, Finder.name], ['Finder', 'Finder']);
  assert.throws(() => new core.Finder([{}]), { stack: /readOwnText/ });
});

test('each chunk of the core has a source map', () => {
  const chunks = listScripts('core').filter((file) => file.includes('chunks'));
  assert.ok(chunks.length > 0);
  for (const file of chunks) assert.ok(existsSync(`${file}.map`), file);
});

test('no regular expression has a lookbehind, which Safari before 16.4 cannot parse', () => {
  const scripts = [...listScripts('core'), ...listScripts('subseq')].filter((file) => !/binary|embedded/.test(file));
  for (const file of scripts) assert.ok(!/\(\?<[=!]/.test(readFileSync(file, 'utf8')), file);
});
