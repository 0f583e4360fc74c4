// The declarations of `subseq/wasm` in every runtime: the core's, with their comments. No runtime loads this.
export * from '@subseq/core';
export type { Isa } from '../kernel/backend.js';

/** The kernel in use. `reason` says why it is not WebAssembly. */
export type Backend = { readonly name: 'wasm' } | { readonly name: 'typescript'; readonly reason: string };

export declare const backend: Backend;
