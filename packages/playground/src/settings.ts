// The form, as a URL, as options, and as the code that a visitor would write.
import type { FinderOptions, SearchOptions } from 'subseq';
import type { Item, List } from './lists.js';

export const SYNONYMS = { saint: ['st', 'san'] };

export interface Settings {
  /** Whether `options` are laid over `searchBox`. */
  isBox: boolean;
  options: FinderOptions<Item, string> & SearchOptions<Item>;
  spellings: string[];
  keyboard: string;
}

/** Only what differs from the form as the page opens. */
export function toQueryString(form: HTMLFormElement): string {
  const entries = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
  return String(
    new URLSearchParams(
      entries.filter(([name, value]) => value && !['list=emoji', 'mode=searchBox'].includes(`${name}=${value}`)),
    ),
  );
}

/** A value that the form does not offer is passed over. */
export function fillForm(form: HTMLFormElement, asked: URLSearchParams): void {
  for (const control of form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')) {
    const values = asked.getAll(control.name);
    if (control instanceof HTMLSelectElement) {
      if ([...control.options].some((option) => option.value === values[0])) control.value = values[0];
    } else if (control.type === 'text') control.value = values[0] ?? '';
    else if (values.includes(control.value)) control.checked = true;
  }
}

export function readSettings(form: HTMLFormElement, { keys, scheme }: List): Settings {
  const chosen = new FormData(form);
  const read = (name: string): string | undefined => String(chosen.get(name)) || undefined;
  const [mode, typos] = [read('mode'), read('typos')];
  const options = {
    syntax: mode === 'searchBox' || mode === 'plain' ? undefined : mode,
    keys: keys?.map((key) => (key.weight ? key : key.name)),
    scheme: read('scheme') ?? scheme,
    typos: typos === 'auto' || !typos ? typos : Number(typos),
    matching: read('matching'),
    case: read('case'),
    diacritics: read('diacritics'),
    limit: 20,
  };
  return {
    isBox: mode === 'searchBox',
    options: JSON.parse(JSON.stringify(options)),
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

export function writeCode({ isBox, options, spellings, keyboard }: Settings, query: string): string {
  const imported = [...spellings.filter((name) => name !== 'pinyin'), ...(keyboard ? ['keyboard'] : [])];
  const used = spellings.map((name) => (name === 'synonyms' ? `synonyms(${toLiteral(SYNONYMS)})` : name));
  if (keyboard) used.push(`keyboard(${toLiteral(keyboard)})`);
  const lines = [
    `import { Finder${isBox ? ', searchBox' : ''} } from 'subseq/wasm';`,
    spellings.includes('pinyin') && "import { pinyin } from 'subseq/pinyin';",
    imported.length > 0 && `import { ${imported.join(', ')} } from 'subseq/spellings';`,
    '\nconst finder = new Finder(items, {',
    isBox && '  ...searchBox,',
    ...Object.entries(options).map(([name, value]) => `  ${name}: ${toLiteral(value)},`),
    used.length > 0 && `  spellings: [${used.join(', ')}],`,
    '});',
    `const hits = finder.search(${toLiteral(query)});`,
  ];
  return lines.filter(Boolean).join('\n');
}
