// A release as far as it can go without publishing.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { assertWorksNatively, createProject, packTarballs } from './installation.js';
import { copyRepository, createScratch, fetchFromConda, run, writeFiles } from './shell.js';

const scratch = createScratch();

test('the changesets give the packages one new version, whose tarballs work together', async () => {
  const cwd = await copyRepository(join(scratch, 'repository'));
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  const listVersions = () =>
    ['packages/subseq', 'packages/core', 'native'].map((folder) => JSON.parse(read(`${folder}/package.json`)).version);
  // Just after a release there is no other.
  writeFiles(cwd, { '.changeset/rehearsal.md': "---\n'subseq': patch\n---\n\nRehearse a release.\n" });
  const [before] = listVersions();
  await run('pnpm', ['install', '--frozen-lockfile'], { cwd });
  await run('pnpm', ['changeset', 'version'], { cwd });
  const [version, ...others] = listVersions();
  assert.notEqual(version, before);
  assert.deepEqual(others, [version, version]);
  assert.deepEqual(readdirSync(join(cwd, '.changeset')), ['config.json']);
  assert.match(read('packages/subseq/CHANGELOG.md'), /Rehearse a release/);

  await run('pnpm', ['start', 'rio'], { cwd });
  await assert.rejects(
    packTarballs(scratch, cwd),
    /cannot be packed, since dist\/wasm\/kernel.wasm is missing or empty/,
  );
  await run('pnpm', ['build:library'], { cwd });
  // It must leave the whole build as it is.
  await run('pnpm', ['start', 'rio'], { cwd });
  const env = { GITHUB_SERVER_URL: 'https://example.com', GITHUB_REPOSITORY: 'owner/subseq' };
  await run('pnpm', ['exec', 'tsx', 'scripts/set-repository.ts'], { cwd, env });
  assert.equal(JSON.parse(read('native/package.json')).repository.url, 'git+https://example.com/owner/subseq.git');
  const project = await createProject(join(scratch, 'project'), ...(await packTarballs(scratch, cwd)));
  await assertWorksNatively(project);
  assert.ok((await run('npx', ['subseq', '-V'], { cwd: project })).stdout.startsWith(`subseq ${version} `));
});

test('actionlint accepts the workflows', async (context) => {
  const folder = await fetchFromConda(context, 'actionlint', 'linux-64', '1.7');
  assert.equal((await run(join(folder, 'bin/actionlint'), [])).stdout, '');
});
