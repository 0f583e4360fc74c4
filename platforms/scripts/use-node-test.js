// Runs a file of the suite without vitest. Node cannot read the core's sources, so a transpiled copy stands in for them.
import { register } from 'node:module';

const sources = new URL('../node_modules/.cache/core-sources/', import.meta.url);
const hook = String.raw`export const resolve = (name, context, next) =>
  next(name === 'vitest' ? 'node:test' : name.replace(/^.*\/core\/src\/(.*)\.ts$/, (_, path) => ${JSON.stringify(sources)} + path + '.js'), context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
