import { type ByteKernel, byteKernel, type RankKernel, rankKernel } from '@subseq/core/internal';
import { type Bound, bindKernel } from '../kernel/bind-kernel.js';
import { createByteKernel } from './byte-kernel.js';
import type { Backend } from './declarations.js';
import { Heap } from './heap.js';
import { createRankKernel } from './rank-kernel.js';

export function selectKernel(load: () => object): Bound & { backend: Backend } {
  try {
    const heap = new Heap(load());
    const kernel: ByteKernel & RankKernel = { ...createByteKernel(heap), ...createRankKernel(heap) };
    return { backend: { name: 'wasm' }, ...bindKernel(kernel) };
  } catch (cause) {
    const reason = `WebAssembly with SIMD cannot be used: ${(cause as Error).message}`;
    return { backend: { name: 'typescript', reason }, ...bindKernel({ ...byteKernel, ...rankKernel }) };
  }
}
