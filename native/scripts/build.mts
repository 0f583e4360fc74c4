// Builds the kernel: as an addon for this processor or that of --arch, and as WebAssembly.
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { buildAddon } from './build-addon.mjs';
import { buildWasm } from './build-wasm.mjs';
import { generateRules } from './generate-rules.mjs';

const { arch } = parseArgs({ options: { arch: { type: 'string', default: process.arch } } }).values;
mkdirSync('generated', { recursive: true });
writeFileSync('generated/rules.h', generateRules());

const failure = buildAddon(arch);
if (failure && (process.env.SUBSEQ_NEEDS_ADDON || arch !== process.arch)) {
  console.error(`${failure.log}The addon is needed, but ${failure.cause}.`);
  process.exitCode = 1;
} else {
  if (failure) console.warn(`The addon was not built, so subseq will run on TypeScript: ${failure.cause}.`);
  if (!process.env.SUBSEQ_WITHOUT_WASM && arch === process.arch) await buildWasm();
}
