import {
  arabic,
  cyrillic,
  digraphs,
  endings,
  hangul,
  kana,
  keyboard,
  type LayoutName,
  numerals,
  romaji,
  type Spelling,
} from '@subseq/core/spellings';

const BY_NAME = new Map(Object.entries({ numerals, endings, romaji, cyrillic, hangul, kana, arabic, digraphs }));

/** From the values of `--spelling`. */
export function toSpellings(names: string[]): Spelling[] {
  const spellings: Spelling[] = [];
  const layouts: string[] = [];
  for (const name of new Set(names)) {
    const spelling = BY_NAME.get(name);
    if (spelling) spellings.push(spelling);
    else if (name.startsWith('keyboard:')) layouts.push(...name.slice('keyboard:'.length).split(','));
    else
      throw new Error(
        `--spelling must be one of ${[...BY_NAME.keys()].join(', ')}, keyboard:LAYOUT, but got '${name}'`,
      );
  }
  return layouts.length > 0 ? [...spellings, keyboard(...(layouts as LayoutName[]))] : spellings;
}
