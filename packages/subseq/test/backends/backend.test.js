import assert from 'node:assert/strict';
import { backend } from 'subseq';
import { test } from 'vitest';

test('the backend under test is the one that was asked for', () => {
  assert.equal(backend.isa ?? backend.name, process.env.SUBSEQ_EXPECTED ?? process.env.SUBSEQ_BACKEND);
});
