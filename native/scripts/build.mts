// Builds the prebuild for this platform, or with --arch for another processor, unless it is up to date.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { generateRules } from './generate-rules.mjs';

const { arch } = parseArgs({ options: { arch: { type: 'string', default: process.arch } } }).values;
const env = { ...process.env };
const output = join('prebuilds', `${process.platform}-${arch}`);
const stamp = join(output, 'sources.sha256');

if (process.platform === 'linux' && arch === 'arm64' && process.arch !== arch) {
  env.CC = 'aarch64-linux-gnu-gcc';
  env.CXX = 'aarch64-linux-gnu-g++';
  env.PREBUILD_STRIP_BIN = 'aarch64-linux-gnu-strip';
}

/** What is missing of the tools that node-gyp needs. On Windows it finds Visual Studio by itself. */
function findMissingTool(): string | undefined {
  if (process.platform === 'win32') return undefined;
  const runs = (command: string): boolean => spawnSync(`${command} --version`, { shell: true }).status === 0;
  if (!runs(env.CXX ?? (process.platform === 'darwin' ? 'c++' : 'g++'))) return 'C++ compiler';
  if (!runs('make')) return 'make';
  return runs(env.PYTHON ?? 'python3') || runs('python') ? undefined : 'Python';
}

function hashSources(rules: string): string {
  const hash = createHash('sha256').update(rules).update(readFileSync('binding.gyp'));
  for (const file of readdirSync('src', { recursive: true, encoding: 'utf8' }).sort()) {
    if (/\.(cc|h)$/.test(file)) hash.update(readFileSync(join('src', file)));
  }
  return hash.digest('hex');
}

function prebuildify(): boolean {
  // Node's own headers, where it has them, save node-gyp a download.
  const prefix = dirname(dirname(process.execPath));
  if (existsSync(join(prefix, 'include/node/node_api.h'))) env.npm_config_nodedir ??= prefix;
  env.JOBS ??= 'max';
  const bin = createRequire(import.meta.url).resolve('prebuildify/bin.js');
  const flags = ['--napi', '--strip', '--name', 'subseq', '--arch', arch, '--target', process.versions.node];
  if (process.platform === 'linux') flags.push('--tag-libc');
  const { status } = spawnSync(process.execPath, [bin, ...flags], { env, stdio: 'inherit' });
  // The loader would prefer what is left here, even if it is for another processor.
  rmSync('build', { recursive: true, force: true });
  return status === 0;
}

/** The loader checks a binary against these. */
function recordChecksums(): void {
  for (const file of readdirSync(output).map((name) => join(output, name))) {
    writeFileSync(`${file}.sha256`, createHash('sha256').update(readFileSync(file)).digest('hex'));
  }
}

const rules = generateRules();
mkdirSync('generated', { recursive: true });
writeFileSync(join('generated', 'rules.h'), rules);
const hash = hashSources(rules);
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hash) {
  rmSync(output, { recursive: true, force: true });
  const missing = findMissingTool();
  if (missing) {
    console.warn(`No ${missing} was found, so the addon was not built. subseq will run on TypeScript.`);
    if (arch !== process.arch) process.exitCode = 1;
  } else if (prebuildify()) {
    recordChecksums();
    writeFileSync(stamp, hash);
  } else process.exitCode = 1;
}
