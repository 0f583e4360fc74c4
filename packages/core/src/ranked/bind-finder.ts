import type { RankKernel } from '../kernel/contract/job.js';
import { Finder as CoreFinder } from './finder.js';
import { KERNEL } from './kernel-choice.js';

export function bindFinder(kernel: RankKernel): typeof CoreFinder {
  // The key names the class. A name of its own could hide the base, which a bundler may also call Finder.
  return {
    Finder: class<T, Name extends string = never> extends CoreFinder<T, Name> {
      static readonly [KERNEL] = kernel;
    },
  }.Finder;
}
