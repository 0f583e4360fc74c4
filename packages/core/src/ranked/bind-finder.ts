import type { RankKernel } from '../kernel/contract/job.js';
import { Finder as CoreFinder } from './finder.js';
import { KERNEL } from './kernel-choice.js';

export function bindFinder(kernel: RankKernel): typeof CoreFinder {
  return class Finder<T, Name extends string = never> extends CoreFinder<T, Name> {
    static readonly [KERNEL] = kernel;
  };
}
