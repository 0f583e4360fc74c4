// A backend's `Finder` is a subclass that names its kernel under this symbol, so the public class shows no kernel.
import type { RankKernel } from '../kernel/contract/job.js';
import { rankKernel } from '../kernel/rank/search/search.js';

export const KERNEL: unique symbol = /* @__PURE__ */ Symbol();

export function kernelOf(finderClass: object): RankKernel {
  return (finderClass as { [KERNEL]?: RankKernel })[KERNEL] ?? rankKernel;
}
