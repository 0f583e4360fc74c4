import type { Signal } from '../../../calls/signal.js';
import type { RankKernel } from '../../../kernel/contract/job.js';
import type { Scheme, Settings } from '../../api/options.js';
import type { SearchedKeys } from '../../items/keys.js';
import type { Pass } from '../jobs/passes.js';
import type { Snapshot } from '../list/snapshot.js';
import type { Query } from '../query/query.js';

/** What it takes to put a query to a kernel, whether the texts are a list's items or a file's lines. */
export interface Plan {
  kernel: RankKernel;
  query: Query;
  roles: number[];
  passes: Pass[];
  /** Whether the first run of segments has an index. No later run does. */
  indexed: boolean;
  /** Whether the kernel should let the thread do other things. */
  later: boolean;
  signal: Signal | undefined;
}

/** All that one call on a list needs. Nothing in it changes while the call runs. */
export interface Search<T> extends Plan {
  snapshot: Snapshot<T>;
  rules: Scheme;
  keys: SearchedKeys;
  settings: Settings<T>;
}
