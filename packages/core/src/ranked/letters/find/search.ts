import type { Signal } from '../../../calls/signal.js';
import type { RankKernel } from '../../../kernel/contract/job.js';
import type { SearchedKeys } from '../../keys.js';
import type { Scheme, Settings } from '../../options.js';
import type { Pass } from '../jobs/passes.js';
import type { Snapshot } from '../list/snapshot.js';
import type { Query } from '../query/query.js';

/** All that one call needs. Nothing in it changes while the call runs. */
export interface Search<T> {
  kernel: RankKernel;
  snapshot: Snapshot<T>;
  indexed: boolean;
  rules: Scheme;
  keys: SearchedKeys;
  roles: number[];
  query: Query;
  passes: Pass[];
  settings: Settings<T>;
  /** Whether the kernel should let the thread do other things. */
  later: boolean;
  signal: Signal | undefined;
}
