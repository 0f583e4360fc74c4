// An install from git takes this repository's root, and runs this first. It builds the workspace and lays the
// three packages out in `staging`, which the root's `exports` point into.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';

function copyPackage(source: string, target: string): void {
  for (const part of ['package.json', 'dist', 'bin', 'prebuilds']) {
    if (existsSync(join(source, part))) cpSync(join(source, part), join(target, part), { recursive: true });
  }
}

function stage(): void {
  // The build installs the workspace, which runs this script again. The variable stops that going on without end.
  const env = { ...process.env, SUBSEQ_STAGING: '1', CI: 'true', TURBO_TELEMETRY_DISABLED: '1' };
  for (const command of ['install --frozen-lockfile', 'build:library']) {
    execSync(`npx -y pnpm@12 ${command}`, { env, stdio: ['ignore', 2, 2] });
  }
  rmSync('staging', { recursive: true, force: true });
  copyPackage('packages/subseq', 'staging');
  copyPackage('packages/core', 'staging/node_modules/@subseq/core');
  copyPackage('native', 'staging/node_modules/@subseq/native');
  cpSync(realpathSync('native/node_modules/node-gyp-build'), 'staging/node_modules/node-gyp-build', {
    recursive: true,
  });
}

// `pnpm install` in a checkout also runs `prepare`. From git, pnpm goes on to `prepack`, which the others may not.
const isWorkspaceInstall =
  process.env.npm_lifecycle_event === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm');
if (!process.env.SUBSEQ_STAGING && !isWorkspaceInstall && !existsSync('staging/package.json')) stage();
