// A user's minifier cannot know which properties are the ranking module's own, so it keeps their names. This gives them
// short ones. Two properties may have the same if no object has both, which is what makes the result compress well.
import { parseAst } from 'rolldown/parseAst';

/** In the order of a minifier's own names, which gzip then has the shortest codes for. */
const LETTERS = [...'tenisrohclufagdmpywAMxvSbIkzECOLjUTPFDRNBqWGVKJHZYXQ_$'];
const SHORT_NAMES = [...LETTERS, ...LETTERS.map((letter) => `t${letter}`)];

export interface Declared {
  /** Those that code outside the module reads or writes. */
  outer: Set<string>;
  /** An object may lack one of these, so no other property may have its short name. */
  optional: string[];
  /** Each as `Class.name`. */
  privates: Set<string>;
}

interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  computed?: boolean;
  shorthand?: boolean;
  key?: Node;
  property?: Node;
  object?: Node;
  id?: Node;
  init?: Node;
  value?: Node;
}

interface Use {
  /** A private one is `Class.name`. */
  property: string;
  node: Node;
  name: Node;
  /** The literal or class that gives an object this property, if this is where. */
  definer: Node | undefined;
}

function listUses(code: string, privates: Set<string>): Use[] {
  const uses: Use[] = [];
  const visit = (node: Node, [parent, grandparent]: Node[], outerClass: string | undefined): void => {
    const owner = node.init?.type === 'ClassExpression' ? node.id?.name : outerClass;
    const name = node.computed ? undefined : (node.key ?? node.property);
    if (name?.name) {
      const holder = parent.type === 'ObjectPattern' ? grandparent.init : node.object;
      const isOwn = parent.type === 'ClassBody' || holder?.type === 'ThisExpression';
      const property = isOwn && privates.has(`${owner}.${name.name}`) ? `${owner}.${name.name}` : name.name;
      const isDefined = parent.type === 'ClassBody' || parent.type === 'ObjectExpression';
      uses.push({ property, node, name, definer: isDefined ? parent : undefined });
    }
    for (const child of Object.values(node).flat()) if (child?.type) visit(child, [node, parent], owner);
  };
  visit(parseAst(code) as Node, [], undefined);
  return uses;
}

/** The most used properties get the first names that none of their rivals has. */
function chooseNames(uses: Use[], { outer, optional }: Declared): Map<string, string> {
  const counts = new Map<string, number>();
  const members = new Map<Node, string[]>();
  for (const { property, definer } of uses) {
    counts.set(property, (counts.get(property) ?? 0) + 1);
    if (definer) members.set(definer, [...(members.get(definer) ?? []), property]);
  }
  const names = new Map<string, string>();
  for (const [property] of [...counts].sort((a, b) => b[1] - a[1])) {
    const beside = [...members.values()].filter((all) => all.includes(property)).flat();
    if (outer.has(property) || beside.length === 0) continue;
    const rivals = optional.includes(property) ? [...names.keys()] : [...beside, ...optional];
    const taken = new Set(rivals.map((rival) => names.get(rival)));
    names.set(property, SHORT_NAMES.find((name) => !taken.has(name) && !counts.has(name)) ?? property);
  }
  return names;
}

/** An object must get its properties from one literal or class. Beside a spread, a new one must be optional. */
export function shortenProperties(code: string, declared: Declared): string {
  const uses = listUses(code, declared.privates);
  const names = chooseNames(uses, declared);
  let shortened = '';
  let copied = 0;
  for (const { property, node, name } of uses.sort((a, b) => a.name.start - b.name.start)) {
    if (!names.has(property)) continue;
    shortened += code.slice(copied, name.start);
    // A field that is only declared gets its value later.
    const isBare = node.type === 'PropertyDefinition' && !node.value;
    if (!isBare) shortened += names.get(property) + (node.shorthand ? `: ${name.name}` : '');
    copied = isBare ? node.end : name.end;
  }
  return shortened + code.slice(copied);
}
