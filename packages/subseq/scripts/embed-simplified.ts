// Puts the one table that `subseq/pinyin` needs of chinese-conv into `dist`, with its licence, so that no user installs it.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { sify } from 'chinese-conv';

const characters = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
const pairs = characters
  .filter((char) => /\p{sc=Han}/u.test(char) && sify(char) !== char)
  .map((char) => char + sify(char));
if (pairs.some((pair) => [...pair].length !== 2)) throw new Error('each character must simplify to one character');
const licence = readFileSync('node_modules/chinese-conv/LICENSE', 'utf8');
writeFileSync(
  'dist/simplified.js',
  `/*! The table is from chinese-conv.\n\n${licence}*/\nexport const SIMPLIFIED_PAIRS = '${pairs.join('')}';\n`,
);
rmSync('dist/simplified.js.map');
