// The one source of what each manifest exports. `pnpm entries` writes it out, and a test holds the manifests to it.

type Conditions = { [condition: string]: string | Conditions };

interface Entry {
  /** The module in `dist`, whose declarations serve every runtime. */
  module: string;
  /** What Node loads instead. */
  node?: string;
}

const CORE: Record<string, Entry> = {
  '.': { module: 'index' },
  './sequences': { module: 'sequences' },
  './text': { module: 'text' },
  './spellings': { module: 'spellings' },
  './internal': { module: 'internal' },
};

const FACADE: Record<string, Entry> = {
  '.': { module: 'portable', node: 'index' },
  './sequences': { module: 'sequences' },
  './text': { module: 'portable-text', node: 'text' },
  './spellings': { module: 'spellings' },
  './pinyin': { module: 'pinyin' },
};

/** These come with the condition `node` at times, but load no addon. */
const NOT_NODE = ['workerd', 'edge-light', 'browser'];

function describeEntry(dist: string, { module, node }: Entry): Conditions {
  const flavours = (code: string): Conditions => ({
    // A bundler takes the ES module for `require` too, so that it can shake it and holds one copy.
    module: { types: `${dist}/${module}.d.ts`, default: `${dist}/${code}.js` },
    require: { types: `${dist}/require/${module}.d.ts`, default: `${dist}/require/${code}.js` },
    default: { types: `${dist}/${module}.d.ts`, default: `${dist}/${code}.js` },
  });
  if (!node) return flavours(module);
  return {
    ...Object.fromEntries(NOT_NODE.map((runtime) => [runtime, flavours(module)])),
    node: flavours(node),
    default: flavours(module),
  };
}

function describePackage(entries: Record<string, Entry>, dist: string): object {
  const main = entries['.'];
  const others = Object.entries(entries).filter(([path]) => path !== '.');
  return {
    main: `${dist}/require/${main.node ?? main.module}.js`,
    types: `${dist}/require/${main.module}.d.ts`,
    exports: {
      ...Object.fromEntries(Object.entries(entries).map(([path, entry]) => [path, describeEntry(dist, entry)])),
      './package.json': './package.json',
    },
    typesVersions: {
      '*': Object.fromEntries(others.map(([path, { module }]) => [path.slice(2), [`${dist}/require/${module}.d.ts`]])),
    },
  };
}

/** The generated fields of each manifest. The root's are for an install from git. */
export const MANIFESTS: Record<string, object> = {
  'packages/core/package.json': describePackage(CORE, './dist'),
  'packages/subseq/package.json': describePackage(FACADE, './dist'),
  'package.json': describePackage(FACADE, './staging/dist'),
};
