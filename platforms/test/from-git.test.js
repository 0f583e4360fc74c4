import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, test } from 'vitest';
import { assertWorksNatively, runProbe, startProject } from './installation.js';
import { copyRepository, createScratch, fetchBun, fetchRuntime, run, writeFiles } from './shell.js';

const scratch = createScratch();
let repository;
let spec;

beforeAll(async () => {
  repository = await copyRepository(join(scratch, 'repository'));
  spec = `subseq@git+file://${repository}`;
});

test('by npm, with the compiler for WebAssembly that npm has: every entry, the types and the command work', async () => {
  const project = startProject(join(scratch, 'npm'));
  await run('npm', ['install', spec], { cwd: project, env: { WASM_CXX: '' } });
  await assertWorksNatively(project);
  const { main, types, typesVersions } = JSON.parse(readFileSync(join(project, 'node_modules/subseq/package.json')));
  for (const path of [main, types, ...Object.values(typesVersions['*']).flat()])
    assert.ok(readFileSync(join(project, 'node_modules/subseq', path)).length > 0);
});

describe('with a compiler that is there but fails', () => {
  // It answers --version, and refuses everything else.
  const env = { CXX: 'g++ -include missing.h' };

  async function assertWorksOnTypeScript(project) {
    assert.match((await runProbe(project, 'node', ['main.mjs'])).reason, /No native build/);
    assert.equal((await runProbe(project, 'node', ['wasm.mjs'])).name, 'wasm');
    assert.equal((await run('node_modules/.bin/subseq', ['ct'], { cwd: project, input: 'cat\n' })).stdout, 'cat\n');
  }

  test('pnpm refuses until the build is allowed, and says how', async ({ skip }) => {
    const cwd = startProject(join(scratch, 'pnpm'));
    const { stdout, stderr } = await run('pnpm', ['add', spec], { cwd, env, statuses: [1] });
    writeFiles(cwd, { 'pnpm-workspace.yaml': `allowBuilds:\n  ${/".*": true/.exec(stdout + stderr)[0]}\n` });
    const allowed = await run('pnpm', ['add', spec], { cwd, env, statuses: [0, 1] });
    // pnpm fetches the version of itself that the repository names, and runs it only if it is signed.
    skip(/has no registry signature/.test(allowed.stdout + allowed.stderr), 'this registry serves no signatures');
    await assertWorksOnTypeScript(cwd);
  });

  test('what pnpm runs in its clone gives a package that works', async () => {
    const clone = await copyRepository(join(scratch, 'clone'));
    const cwd = startProject(join(scratch, 'packed'));
    await run('pnpm', ['install'], { cwd: clone, env });
    await run('pnpm', ['pack', '--out', join(cwd, 'root.tgz')], { cwd: clone, env });
    await run('pnpm', ['add', 'subseq@file:root.tgz'], { cwd });
    await assertWorksOnTypeScript(cwd);
  });

  test('Yarn 1 installs it', async () => {
    const cwd = startProject(join(scratch, 'yarn1'));
    const yarn = join(await fetchRuntime('yarn@1.22.22'), 'bin/yarn.js');
    await run('node', [yarn, 'add', spec, '--cache-folder', join(scratch, 'yarn-cache')], { cwd, env });
    await assertWorksOnTypeScript(cwd);
  });

  test('Yarn 4, which builds no repository that uses pnpm, fails at install', async () => {
    const cwd = startProject(join(scratch, 'yarn4'));
    const yarn = join(await fetchRuntime('@yarnpkg/cli-dist@4.18.1'), 'bin/yarn.js');
    writeFiles(cwd, { '.yarnrc.yml': JSON.stringify({ enableTelemetry: false, approvedGitRepositories: ['**'] }) });
    // It takes no file: address, so git is told that another one stands for the folder.
    const address = 'git://localhost/subseq.git';
    const alias = {
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: `url.${repository}.insteadOf`,
      GIT_CONFIG_VALUE_0: address,
    };
    const { stdout } = await run('node', [yarn, 'add', `subseq@${address}#main`], { cwd, env: alias, statuses: [1] });
    assert.match(stdout, /Unsupported workflow/);
  });

  test('Bun installs it when told to trust it', async () => {
    const cwd = startProject(join(scratch, 'bun'));
    await run(await fetchBun(), ['add', '--trust', spec], {
      cwd,
      env: { ...env, BUN_INSTALL_CACHE_DIR: join(scratch, 'bun-cache') },
    });
    await assertWorksOnTypeScript(cwd);
  });

  test('start says why in one line and goes on, without WebAssembly; a build that needs the addon fails', async () => {
    const options = { cwd: repository, env: { ...env, WASM_CXX: 'false' } };
    await run('pnpm', ['install', '--frozen-lockfile'], options);
    const { stdout, stderr } = await run('pnpm', ['--silent', 'start', 'rio jan'], options);
    assert.match(stdout, /^The plain test.*^By letters.*^By words.*^[\d.]+ Rio de Janeiro$.*^backend: typescript/ms);
    assert.match(stderr, /^Building subseq.*\nThe addon was not built.*missing\.h.*\n$/);
    const strict = await run('pnpm', ['build:library'], {
      cwd: repository,
      env: { ...env, SUBSEQ_NEEDS_ADDON: '1' },
      statuses: [1],
    });
    assert.match(strict.stdout + strict.stderr, /The addon is needed/);
  });
});
