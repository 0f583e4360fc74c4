import type { RankKernel } from '../kernel/contract/job.js';
import { Finder as CoreFinder } from './finder.js';
import { KERNEL } from './kernel-choice.js';

export function bindFinder(kernel: RankKernel): typeof CoreFinder {
  return class Finder<T> extends CoreFinder<T> {
    static readonly [KERNEL] = kernel;
  };
}
