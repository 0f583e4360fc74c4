// Builds the prebuild for this platform and a processor, unless it is up to date.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { checksumCode } from '../dist/layout.js';
import { isUpToDate, recordSources } from './sources.mjs';

function chooseEnvironment(arch: string): NodeJS.ProcessEnv {
  const env = { JOBS: 'max', ...process.env } as NodeJS.ProcessEnv;
  if (process.platform === 'linux' && arch === 'arm64' && process.arch !== arch) {
    env.CC = 'aarch64-linux-gnu-gcc';
    env.CXX = 'aarch64-linux-gnu-g++';
    env.PREBUILD_STRIP_BIN = 'aarch64-linux-gnu-strip';
  }
  // Node's own headers, where it has them, save node-gyp a download.
  const prefix = dirname(dirname(process.execPath));
  if (existsSync(join(prefix, 'include/node/node_api.h'))) env.npm_config_nodedir ??= prefix;
  return env;
}

/** What is missing of the tools that node-gyp needs. On Windows it finds Visual Studio by itself. */
function findMissingTool(env: NodeJS.ProcessEnv): string | undefined {
  if (process.platform === 'win32') return undefined;
  const runs = (command: string): boolean => spawnSync(`${command} --version`, { shell: true }).status === 0;
  if (!runs(env.CXX ?? (process.platform === 'darwin' ? 'c++' : 'g++'))) return 'C++ compiler';
  if (!runs('make')) return 'make';
  return runs(env.PYTHON ?? 'python3') || runs('python') ? undefined : 'Python';
}

/** Gives the log if it fails. */
function prebuildify(arch: string, env: NodeJS.ProcessEnv): string | undefined {
  const bin = createRequire(import.meta.url).resolve('prebuildify/bin.js');
  const flags = ['--napi', '--strip', '--name', 'subseq', '--arch', arch, '--target', process.versions.node];
  if (process.platform === 'linux') flags.push('--tag-libc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...flags], { env, maxBuffer: 2 ** 28 });
  // The loader would prefer what is left here, even if it is for another processor.
  rmSync('build', { recursive: true, force: true });
  return status === 0 ? undefined : `${stdout}${stderr}`;
}

function findCause(log: string): string {
  if (/ERR! find VS/.test(log)) return 'no Visual Studio with C++ was found';
  return `the build failed with "${/^.*(?:\berror\b|\*\*\*|ERR! stack).*$/im.exec(log)?.[0].trim() ?? 'no message'}"`;
}

export interface Failure {
  /** In one line. */
  cause: string;
  log: string;
}

export function buildAddon(arch: string): Failure | undefined {
  const output = join('prebuilds', `${process.platform}-${arch}`);
  const stamp = join(output, 'sources.sha256');
  const recipe = readFileSync('binding.gyp', 'utf8');
  if (isUpToDate(stamp, recipe)) return undefined;
  rmSync(output, { recursive: true, force: true });
  const env = chooseEnvironment(arch);
  const missing = findMissingTool(env);
  if (missing) return { cause: `no ${missing} was found`, log: '' };
  const log = prebuildify(arch, env);
  if (log !== undefined) return { cause: findCause(log), log };
  for (const file of readdirSync(output).map((name) => join(output, name)))
    writeFileSync(`${file}.sha256`, checksumCode(readFileSync(file)) ?? '');
  recordSources(stamp, recipe);
  return undefined;
}
