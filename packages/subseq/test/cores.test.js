import assert from 'node:assert/strict';
import { test } from 'vitest';
import { readQuota } from '../dist/addon/cores.js';

const GROUPS = '/sys/fs/cgroup';

for (const [name, cores, groups, files] of [
  ['no control groups', Infinity, '', {}],
  ['no quota', Infinity, '0::/\n', { [`${GROUPS}/cpu.max`]: 'max 100000\n' }],
  ['a container', 1.5, '0::/\n', { [`${GROUPS}/cpu.max`]: '150000 100000\n' }],
  [
    'a tighter parent',
    2,
    '0::/pod/app\n',
    { [`${GROUPS}/pod/cpu.max`]: '200000 100000\n', [`${GROUPS}/pod/app/cpu.max`]: '800000 100000\n' },
  ],
  [
    'version 1',
    3,
    '5:memory:/docker/a\n4:cpu,cpuacct:/docker/a\n',
    { [`${GROUPS}/cpu/cpu.cfs_quota_us`]: '300000\n', [`${GROUPS}/cpu/cpu.cfs_period_us`]: '100000\n' },
  ],
  [
    'version 1 with no quota',
    Infinity,
    '4:cpu:/\n',
    { [`${GROUPS}/cpu/cpu.cfs_quota_us`]: '-1\n', [`${GROUPS}/cpu/cpu.cfs_period_us`]: '100000\n' },
  ],
]) {
  test(`the quota of ${name} is ${cores} cores`, () => {
    assert.equal(
      readQuota((path) => ({ '/proc/self/cgroup': groups, ...files })[path] ?? ''),
      cores,
    );
  });
}
