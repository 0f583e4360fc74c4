// Rolldown inlines a constant only where it is imported. An engine's first tiers look up the rest at every use.
import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';

const NAME = /\b[A-Z][A-Z\d_$]*(?![\w$])/g;

/** Puts the value of each of the module's own constants that is plain arithmetic in the place of its name. */
export function inlineConstants(code: string): string {
  const define: Record<string, string> = {};
  const exported = new Set(/^export \{.*/m.exec(code)?.[0].match(NAME));
  const rest = code.replace(/^const ([A-Z][A-Z\d_$]*) = (.+);$/gm, (line, name: string, expression: string) => {
    const arithmetic = expression.replace(NAME, (other) => `(${define[other]})`);
    if (exported.has(name) || !/^[\d\s.e()*/+<>|&~-]+$/.test(arithmetic)) return line;
    define[name] = String(runInNewContext(arithmetic));
    return '';
  });
  const inlined = transformSync(rest, { define, charset: 'utf8' }).code;
  // The first slot of a record is at its start, and the first plane is number 0.
  return inlined.replace(/ \+ 0(?=[\],;)])|(?<=[[(]|, )0 \+ /g, '');
}
