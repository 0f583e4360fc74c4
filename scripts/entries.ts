// The one source of what each manifest exports. `pnpm entries` writes it out, and a test holds the manifests to it.

type Conditions = { [condition: string]: string | Conditions };

interface Entry {
  /** The module in `dist`. */
  module: string;
  /** The module whose declarations serve every runtime, if it is another. */
  types?: string;
  /** What is loaded instead under each of these conditions. The first that applies decides. */
  variants?: Record<string, string>;
}

/** The first three come with the condition `node` at times, but load no addon. */
function withAddon(module: string, node: string): Entry {
  return { module, variants: { workerd: module, 'edge-light': module, browser: module, node } };
}

const CORE: Record<string, Entry> = {
  '.': { module: 'index' },
  './box': { module: 'box' },
  './sequences': { module: 'sequences' },
  './text': { module: 'text' },
  './spellings': { module: 'spellings' },
  './internal': { module: 'internal' },
};

const FACADE: Record<string, Entry> = {
  '.': withAddon('portable', 'index'),
  './box': { module: 'box' },
  './sequences': { module: 'sequences' },
  './text': withAddon('portable-text', 'text'),
  './spellings': { module: 'spellings' },
  './pinyin': { module: 'pinyin' },
  './wasm': {
    module: 'wasm/embedded',
    types: 'wasm/declarations',
    variants: { workerd: 'wasm/workerd', 'edge-light': 'wasm/edge-light' },
  },
};

function describeEntry(dist: string, { module, types = module, variants }: Entry): Conditions {
  const flavours = (code: string): Conditions => {
    const esm = { types: `${dist}/${types}.d.ts`, default: `${dist}/${code}.js` };
    // What imports a `.wasm` file can only be an ES module.
    if (types !== module && code !== module) return esm;
    const commonjs = { types: `${dist}/require/${types}.d.ts`, default: `${dist}/require/${code}.js` };
    // A bundler takes the ES module for `require` too, so that it can shake it and holds one copy.
    return { module: esm, require: commonjs, default: esm };
  };
  if (!variants) return flavours(module);
  const others = Object.entries(variants).map(([condition, code]) => [condition, flavours(code)]);
  return { ...Object.fromEntries(others), default: flavours(module) };
}

function describePackage(entries: Record<string, Entry>, dist: string): object {
  const main = entries['.'];
  const others = Object.entries(entries).filter(([path]) => path !== '.');
  return {
    main: `${dist}/require/${main.variants?.node ?? main.module}.js`,
    types: `${dist}/require/${main.module}.d.ts`,
    exports: {
      ...Object.fromEntries(Object.entries(entries).map(([path, entry]) => [path, describeEntry(dist, entry)])),
      './package.json': './package.json',
    },
    typesVersions: {
      '*': Object.fromEntries(
        others.map(([path, { module, types = module }]) => [path.slice(2), [`${dist}/require/${types}.d.ts`]]),
      ),
    },
  };
}

/** The generated fields of each manifest. The root's are for an install from git. */
export const MANIFESTS: Record<string, object> = {
  'packages/core/package.json': describePackage(CORE, './dist'),
  'packages/subseq/package.json': describePackage(FACADE, './dist'),
  'package.json': describePackage(FACADE, './staging/dist'),
};
