// Node 20 reports the host's cores inside a container, whatever share of them its control group may use.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

export type ReadText = (path: string) => string;

function readOrNothing(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    // Not Linux, no such group, or no permission to read.
    return '';
  }
}

/** The group and its ancestors. A container sees its own group as the root. */
function listFolders(root: string, group: string): string[] {
  const parts = group.split('/').filter(Boolean);
  return Array.from({ length: parts.length + 1 }, (_, depth) => [root, ...parts.slice(0, depth)].join('/'));
}

/** In cores. It is infinite if there is none. */
export function readQuota(read: ReadText): number {
  const shares: number[] = [];
  for (const [, controllers, group] of read('/proc/self/cgroup').matchAll(/^\d+:([^:]*):(.*)$/gm)) {
    if (controllers === '') {
      for (const folder of listFolders('/sys/fs/cgroup', group)) {
        const [quota, period] = read(`${folder}/cpu.max`).split(' ');
        shares.push(Number(quota) / Number(period));
      }
    } else if (controllers.split(',').includes('cpu')) {
      for (const folder of listFolders('/sys/fs/cgroup/cpu', group))
        shares.push(Number(read(`${folder}/cpu.cfs_quota_us`)) / Number(read(`${folder}/cpu.cfs_period_us`)));
    }
  }
  return Math.min(...shares.filter((share) => share > 0));
}

export function countCores(): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(readQuota(readOrNothing))));
}
