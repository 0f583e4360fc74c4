import { parseAst } from 'rolldown/parseAst';

/** Puts the functions after the rest, which changes nothing for an engine. Like next to like compresses better. */
export function groupStatements(code: string): string {
  const statements = parseAst(code).body.map(({ type, start, end }) => ({
    isFunction: type === 'FunctionDeclaration',
    text: code.slice(start, end),
  }));
  return statements
    .sort((a, b) => +a.isFunction - +b.isFunction)
    .map(({ text }) => text)
    .join('\n');
}
