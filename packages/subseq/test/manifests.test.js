import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { MANIFESTS } from '../../../scripts/entries.ts';

for (const [path, fields] of Object.entries(MANIFESTS)) {
  test(`${path} has the entries that \`pnpm entries\` writes`, () => {
    const manifest = JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url)));
    // As text, since the order of conditions matters.
    for (const [name, value] of Object.entries(fields))
      assert.equal(JSON.stringify(manifest[name]), JSON.stringify(value));
  });
}
