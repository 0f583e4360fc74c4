// The form, as a URL, as options, and as the code that a visitor would write.
import type { FinderOptions, SearchOptions } from 'subseq';
import type { Item, List } from './lists.js';

export const SYNONYMS = { saint: ['st', 'san'] };

export interface Settings {
  /** Whether `options` are laid over `searchBox`. */
  isBox: boolean;
  options: FinderOptions<Item, string> & SearchOptions<Item>;
  boostBy: string | undefined;
  spellings: string[];
  keyboard: string;
}

/** Only what differs from the form as the page opens. A fragment is never sent to the server, so it may be long. */
export function toFragment(form: HTMLFormElement): string {
  const entries = [...new FormData(form)]
    .map(([name, value]) => [name, String(value)])
    .filter(([name, value]) => value && !['list=emoji', 'by=words', 'syntax=natural'].includes(`${name}=${value}`));
  return entries.length > 0 ? `#${new URLSearchParams(entries)}` : '';
}

/** What is not asked for, or is not on offer, is set as the page opens. */
export function fillForm(form: HTMLFormElement, asked: URLSearchParams): void {
  for (const control of form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')) {
    const values = asked.getAll(control.name);
    if (control instanceof HTMLSelectElement) {
      const at = [...control.options].findIndex((option) => option.value === values[0]);
      control.selectedIndex = Math.max(0, at);
    } else if (control.type === 'text') control.value = values[0] ?? '';
    // The default of a group of radio buttons is its first, so a later one that is asked for wins.
    else control.checked = control.defaultChecked || values.includes(control.value);
  }
}

export function readSettings(form: HTMLFormElement, { keys, scheme, boostBy }: List): Settings {
  const chosen = new FormData(form);
  const read = (name: string): string | undefined => String(chosen.get(name) ?? '') || undefined;
  const [isBox, syntax, typos] = [read('by') === 'words', read('syntax'), read('typos')];
  const options = {
    syntax: isBox || syntax === 'plain' ? undefined : syntax,
    keys: keys?.map((key) => (key.weight ? key : key.name)),
    scheme: read('scheme') ?? scheme,
    typos: typos === 'auto' || !typos ? typos : Number(typos),
    matching: read('matching'),
    case: read('case'),
    diacritics: read('diacritics'),
    limit: 20,
  };
  return {
    isBox,
    options: JSON.parse(JSON.stringify(options)),
    boostBy,
    spellings: chosen.getAll('spelling').map(String),
    keyboard: read('keyboard') ?? '',
  };
}

function toLiteral(value: unknown): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  if (Array.isArray(value)) return `[${value.map(toLiteral).join(', ')}]`;
  if (typeof value !== 'object' || !value) return String(value);
  return `{ ${Object.entries(value)
    .map(([name, each]) => `${name}: ${toLiteral(each)}`)
    .join(', ')} }`;
}

export function writeCode({ isBox, options, boostBy, spellings, keyboard }: Settings, query: string): string {
  const imported = [...spellings.filter((name) => name !== 'pinyin'), ...(keyboard ? ['keyboard'] : [])];
  const used = spellings.map((name) => (name === 'synonyms' ? `synonyms(${toLiteral(SYNONYMS)})` : name));
  if (keyboard) used.push(`keyboard(${toLiteral(keyboard)})`);
  const lines = [
    `import { Finder } from 'subseq/${isBox ? 'box' : 'wasm'}';`,
    spellings.includes('pinyin') && "import { pinyin } from 'subseq/pinyin';",
    imported.length > 0 && `import { ${imported.join(', ')} } from 'subseq/spellings';`,
    '\nconst finder = new Finder([], {',
    ...Object.entries(options).map(([name, value]) => `  ${name}: ${toLiteral(value)},`),
    boostBy && `  boost: (item) => item.${boostBy},`,
    used.length > 0 && `  spellings: [${used.join(', ')}],`,
    '});',
    'await finder.addAsync(items);',
    `const hits = finder.search(${toLiteral(query)});`,
  ];
  return lines.filter(Boolean).join('\n');
}
