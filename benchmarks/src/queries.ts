// Simulated queries, for lists that come with none.

export interface Query {
  text: string;
  /** The item that it was meant to find. */
  meant: string;
  /** If set, `meant` is a word, and any item that has it is right. */
  isWord?: boolean;
  /** Other items that are right too. */
  others?: string[];
}

/** 1 / the rank of the first right item, or 0. */
export function reciprocalRank(answer: string[], { meant, isWord, others }: Query): number {
  const isRight = (item: string): boolean =>
    isWord
      ? item
          .toLowerCase()
          .split(/\P{L}+/u)
          .includes(meant.toLowerCase())
      : item === meant || others?.includes(item) === true;
  const rank = answer.findIndex(isRight) + 1;
  return rank && 1 / rank;
}

export type Random = (limit: number) => number;

export function createRandom(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function abbreviate(item: string, style: number): string {
  const [name, folder = ''] = item.split('/').reverse();
  const words = name.match(/\p{Lu}?\p{Ll}+|[\p{L}\p{N}]+/gu) ?? [name];
  const styles = [
    () => name,
    () => [...name].slice(0, Math.max(3, Math.ceil(name.length * 0.6))).join(''),
    () => (words.length > 2 ? words.map((word) => [...word][0]).join('') : words.join('')),
    () => words.join('').replace(/(?<=.)[aeiou]/g, ''),
    () => (folder ? `${folder.slice(0, 4)}/${words[0]}` : words.slice(0, 2).join('')),
    () => [...words.slice(0, 2).reverse(), folder].filter(Boolean).slice(0, 2).join(' '),
  ];
  return styles[style % styles.length]().toLowerCase();
}

/** Nobody types a whole sentence: three to five words in a row stand for it. */
export function pickPhrase(item: string, random: Random): string {
  const words = item.match(/[\p{L}\p{N}]+/gu) ?? [item];
  const size = 3 + random(3);
  const first = random(Math.max(1, words.length - size + 1));
  return words.slice(first, first + size).join(' ');
}

export function simulateQueries(items: string[], count: number, toName = (item: string, _: Random) => item): Query[] {
  const random = createRandom(1);
  return Array.from({ length: count }, (_, turn) => {
    const meant = items[random(items.length)];
    return { text: abbreviate(toName(meant, random), turn), meant };
  });
}

/** Two to five words of an item, in order. One query in four has a word of another item too, and one in five a typo. */
export function simulateShoppers(items: string[], count: number): Query[] {
  const random = createRandom(4);
  const wordsOf = (item: string): string[] => item.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [item];
  const pick = (words: string[]): string => words[random(words.length)];
  return Array.from({ length: count }, (_, turn) => {
    const meant = items[random(items.length)];
    const words = wordsOf(meant);
    for (const size = 2 + random(4); words.length > size; ) words.splice(random(words.length), 1);
    if (turn % 4 === 0) words[words.length > 2 ? random(words.length) : words.length] = pick(wordsOf(pick(items)));
    const query = { text: words.join(' '), meant };
    return turn % 5 === 0 ? addTypos([query], turn)[0] : query;
  });
}

/** Each prefix of each query, up to 12 characters, in order. */
export function toKeystrokes(queries: Query[]): string[] {
  return queries.flatMap(({ text }) => [...text].slice(0, 12).map((_, at, chars) => chars.slice(0, at + 1).join('')));
}

/** Puts one wrong, extra or swapped letter into each query. */
export function addTypos(queries: Query[], seed = 2): Query[] {
  const random = createRandom(seed);
  return queries.map(({ text, meant }) => {
    const chars = [...text];
    const letters = chars.flatMap((char, at) => (/\p{L}/u.test(char) ? [at] : []));
    const at = letters[random(letters.length)] ?? 0;
    const others = [...'abcdefghijklmnopqrstuvwxyz'].filter((letter) => letter !== chars[at]);
    const kind = random(3);
    if (kind === 0 && letters.includes(at + 1) && chars[at] !== chars[at + 1])
      chars.splice(at, 2, chars[at + 1], chars[at]);
    else chars.splice(at, kind === 1 ? 0 : 1, others[random(others.length)]);
    return { text: chars.join(''), meant };
  });
}

/** Lines in a script of so many letters, of which the first are the commonest. `length` is the mean. */
export function inventLines(count: number, firstLetter: number, letters: number, length: number): string[] {
  const random = createRandom(4);
  const letter = (): string =>
    random(7) === 0 ? ' ' : String.fromCodePoint(firstLetter + random(1 + random(letters)));
  const lengthOfOne = (): number => Math.ceil(length / 3) + random(Math.ceil((4 * length) / 3));
  return Array.from({ length: count }, () => Array.from({ length: lengthOfOne() }, letter).join(''));
}
