// npm publishes from a workflow only if each manifest names the repository that the workflow runs in.
import { readFileSync, writeFileSync } from 'node:fs';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
if (!server || !name) throw new Error('GITHUB_SERVER_URL and GITHUB_REPOSITORY must be set, as they are in a workflow');
for (const directory of ['packages/core', 'packages/subseq', 'native']) {
  const path = `${directory}/package.json`;
  const repository = { type: 'git', url: `git+${server}/${name}.git`, directory };
  writeFileSync(path, `${JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), repository }, null, 2)}\n`);
}
