import { type ByteKernel, byteKernel, type RankKernel, rankKernel } from '@subseq/core/internal';

import { createByteKernel } from './byte-kernel.js';
import type { Backend } from './declarations.js';
import { Heap } from './heap.js';
import { createRankKernel } from './rank-kernel.js';

export function selectKernel(load: () => object): { backend: Backend; kernel: ByteKernel & RankKernel } {
  try {
    const heap = new Heap(load());
    return { backend: { name: 'wasm' }, kernel: { ...createByteKernel(heap), ...createRankKernel(heap) } };
  } catch (cause) {
    const reason = `WebAssembly with SIMD cannot be used: ${(cause as Error).message}`;
    return { backend: { name: 'typescript', reason }, kernel: { ...byteKernel, ...rankKernel } };
  }
}
