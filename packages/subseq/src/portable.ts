// What `subseq` is in a browser or an edge runtime. Its declarations, the core's with their comments, serve Node too.
import type { Backend, Isa } from './kernel/backend.js';

export * from '@subseq/core';
export type { Backend, Isa };

/** Which kernel is in use. The environment variable `SUBSEQ_BACKEND` forces one. */
export const backend: Backend = { name: 'typescript', reason: 'this runtime cannot load an addon' };
