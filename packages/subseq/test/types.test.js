import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('hits have the type of the items, and a misspelt key does not compile', () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    [path('../../../node_modules/typescript/bin/tsc'), '-p', path('types')],
    { encoding: 'utf8' },
  );
  assert.equal(stdout, '');
  assert.equal(status, 0);
});
