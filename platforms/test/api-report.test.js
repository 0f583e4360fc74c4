// After a deliberate change to the API, `pnpm test:platforms api-report --update` rewrites the reports.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import { createScratch, ROOT } from './shell.js';

const scratch = createScratch();
const projectFolder = join(ROOT, 'packages/subseq');

function report(declarations) {
  const mainEntryPointFilePath = join(projectFolder, 'dist', declarations);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath,
      bundledPackages: ['@subseq/core'],
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [mainEntryPointFilePath],
          compilerOptions: { module: 'nodenext', target: 'es2022', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  return readFileSync(join(scratch, 'report.api.md'), 'utf8').replace(/^ *\/\/ (@public|\(undocumented\)).*\n/gm, '');
}

for (const [name, subpath, declarations] of [
  ['subseq', '', 'portable.d.ts'],
  ['box', '/box', 'box.d.ts'],
  ['text', '/text', 'portable-text.d.ts'],
  ['sequences', '/sequences', 'sequences.d.ts'],
  ['spellings', '/spellings', 'spellings.d.ts'],
]) {
  test(`subseq${subpath} is as its report says, and exports what the core does`, async () => {
    await expect(report(declarations)).toMatchFileSnapshot(`../api/${name}.api.md`);
    const [facade, core] = await Promise.all([import(`subseq${subpath}`), import(`@subseq/core${subpath}`)]);
    expect(
      Object.keys(facade)
        .filter((key) => key !== 'backend')
        .sort(),
    ).toEqual(Object.keys(core).sort());
  });
}

test('subseq/wasm exports what subseq does', async () => {
  const [wasm, facade] = await Promise.all([import('subseq/wasm'), import('subseq')]);
  expect(Object.keys(wasm).sort()).toEqual(Object.keys(facade).sort());
});

test('no public type shows the kernel', () => {
  expect(report('portable.d.ts')).not.toMatch(/\b(KernelFinder|RankKernel|Job|Pack)\b/);
});
