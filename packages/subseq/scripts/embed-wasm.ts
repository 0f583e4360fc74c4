// Puts the compiled kernel into `dist`: as text for runtimes that compile bytes, and as a file for those that do not.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { encodeBinary } from '../src/wasm/encoding.js';

const bytes = process.env.SUBSEQ_WITHOUT_WASM ? new Uint8Array() : readFileSync('../../native/generated/kernel.wasm');
writeFileSync('dist/wasm/kernel.wasm', bytes);
writeFileSync('dist/wasm/binary.js', `export const BINARY = ${JSON.stringify(encodeBinary(bytes))};\n`);
rmSync('dist/wasm/binary.js.map');
