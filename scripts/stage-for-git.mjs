// An install from git takes this repository's root, and runs this first. It builds the workspace and lays the three
// packages out in `staging`, which the root's `exports` point into. It is JavaScript, since Bun installs no tools for it.
import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';

/** @type {(source: string, target: string) => void} */
function copyPackage(source, target) {
  for (const part of ['package.json', 'dist', 'bin', 'prebuilds']) {
    if (existsSync(join(source, part))) cpSync(join(source, part), join(target, part), { recursive: true });
  }
}

/** @type {(name: string, isCommonJs: boolean) => string} */
function findStaged(name, isCommonJs) {
  if (name === '@subseq/native') return 'native/dist/index.js';
  if (name === 'node-gyp-build') return 'native/node-gyp-build/index.js';
  if (name === 'subseq/package.json') return 'package.json';
  return `core/dist/${isCommonJs ? 'require/' : ''}${name.split('/')[2] ?? 'index'}.js`;
}

/** Yarn packs no folder called node_modules, so the packages refer to each other by path. */
function link() {
  const imports = /(from |\()['"](@subseq\/[\w/]+|node-gyp-build|subseq\/package\.json)['"]/g;
  for (const file of readdirSync('staging', { recursive: true, encoding: 'utf8' })) {
    if (!/\.(c?js|ts)$/.test(file)) continue;
    const code = readFileSync(join('staging', file), 'utf8').replace(imports, (_, before, name) => {
      const path = relative(dirname(file), findStaged(name, file.includes('require')));
      return `${before}'./${path.replaceAll('\\', '/')}'`;
    });
    writeFileSync(join('staging', file), code);
  }
}

/** Bun runs this inside node_modules, where TypeScript compiles nothing. So the build is made in a copy. */
function stage() {
  // pnpm may move the temporary folder into node_modules too.
  if (tmpdir().includes('node_modules')) delete process.env.TMPDIR;
  const cwd = mkdtempSync(join(tmpdir(), 'subseq-'));
  try {
    cpSync('.', cwd, { recursive: true, filter: (path) => !/^(node_modules|\.git)$/.test(basename(path)) });
    const env = { ...process.env, CI: 'true', TURBO_TELEMETRY_DISABLED: '1' };
    for (const command of ['install --frozen-lockfile --ignore-scripts', 'exec turbo run build --filter=subseq...'])
      execSync(`npx -y pnpm@12 ${command}`, { cwd, env, stdio: ['ignore', 2, 2] });
    copyPackage(join(cwd, 'packages/subseq'), 'staging');
    copyPackage(join(cwd, 'packages/core'), 'staging/core');
    copyPackage(join(cwd, 'native'), 'staging/native');
    const loader = realpathSync(join(cwd, 'native/node_modules/node-gyp-build'));
    cpSync(loader, 'staging/native/node-gyp-build', { recursive: true });
    link();
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

// `pnpm install` in a checkout also runs `prepare`. From git, pnpm goes on to `prepack`, which the others may not.
const isWorkspaceInstall =
  process.env.npm_lifecycle_event === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm');
if (!isWorkspaceInstall && !existsSync('staging/package.json')) stage();
