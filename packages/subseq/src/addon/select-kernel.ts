import { createRequire } from 'node:module';
import { type ByteKernel, byteKernel, type RankKernel, rankKernel } from '@subseq/core/internal';
import type { Addon } from '@subseq/native';
import type { Backend, Isa } from '../kernel/backend.js';
import { adaptKernel, routeBySize } from './kernel.js';
import { readVersion } from './version.js';

interface Selection {
  backend: Backend;
  kernel: ByteKernel & RankKernel;
}

const CHOICES = ['typescript', 'native', 'scalar', 'sse2', 'avx2', 'avx512', 'neon'];
const IF_BUNDLED =
  'If subseq is in a bundle, make it external (serverExternalPackages in Next, externals in webpack, --external:subseq in esbuild), or import subseq/wasm';

function loadAddon(): Addon {
  // Tools that trace which files a server needs follow only a function of this name.
  const require = createRequire(import.meta.url);
  const addon: Addon = require('@subseq/native').load();
  const version = readVersion();
  if (addon.version !== version) throw new Error(`it is version ${addon.version}, and subseq is version ${version}`);
  return addon;
}

function selectTypeScript(reason: string): Selection {
  return { backend: { name: 'typescript', reason }, kernel: { ...byteKernel, ...rankKernel } };
}

function selectNative(forcedIsa: string | undefined): Selection {
  const addon = loadAddon();
  const isa = (forcedIsa ?? addon.isas[0]) as Isa;
  if (!addon.isas.includes(isa)) throw new Error(`this processor runs only ${addon.isas.join(', ')}`);
  const kernel = adaptKernel(addon.kernel(isa));
  // Whoever names an instruction set wants to exercise it, on small inputs too.
  return { backend: { name: 'native', isa }, kernel: forcedIsa ? kernel : routeBySize(kernel) };
}

function readSetting(): string | undefined {
  try {
    return process.env.SUBSEQ_BACKEND || undefined;
  } catch {
    // Deno refuses to show the environment without permission.
    return undefined;
  }
}

function explain({ message }: Error): string {
  const cause = `the addon @subseq/native cannot be used: ${String(message).trim().split('\n')[0]}`;
  // What each bundler leaves of the way to the binary fails in one of these ways.
  return /Cannot find|No native build|filename|ENOENT|is not (defined|a function)/.test(message)
    ? `${cause}. ${IF_BUNDLED}`
    : cause;
}

function select(forced: string | undefined): Selection {
  if (forced && !CHOICES.includes(forced)) {
    throw new RangeError(`SUBSEQ_BACKEND must be one of ${CHOICES.join(', ')}, but got ${JSON.stringify(forced)}`);
  }
  if (forced === 'typescript') return selectTypeScript('SUBSEQ_BACKEND is typescript');
  try {
    return selectNative(forced === 'native' ? undefined : forced);
  } catch (cause) {
    const reason = explain(cause as Error);
    if (forced) throw new Error(`SUBSEQ_BACKEND is ${forced}, but ${reason}`, { cause });
    return selectTypeScript(reason);
  }
}

export const { backend, kernel }: Selection = select(readSetting());
