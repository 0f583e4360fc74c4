import { register } from 'node:module';

const hook = "export const resolve = (name, context, next) => next(name === 'vitest' ? 'node:test' : name, context);";
register(`data:text/javascript,${encodeURIComponent(hook)}`);
