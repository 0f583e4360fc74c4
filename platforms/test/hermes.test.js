// React Native's engine, on code that has been through React Native's Babel preset.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { test } from 'vitest';
import { bundle, installWith } from './installation.js';
import { createScratch, fetchProgram, run, writeFiles } from './shell.js';

const scratch = createScratch();

const PROGRAM = `import { Finder, highlightHtml, match, search, searchBox } from 'subseq';
  import * as box from 'subseq/box';
  import { probeBox } from './probe.mjs';
  import { cyrillic, endings, hangul, keyboard, numerals, romaji, synonyms } from 'subseq/spellings';
  const items = ['don’t', 'a🇫🇷🇩🇪b', 'fly 👩‍🚀 high', 'ひらがな', 'كتاب', 'क्षत्रिय', 'Cafe\\u0301', 'Rocky II', 'Policy', 'Карты', '한국어'];
  const queries = ['don', '🇩', '🚀', 'がな', 'تا', 'ष', 'cafe', 'rocky 2', 'policies', 'karti', 'hira', 'ㅎㄱ', 'the rokcy'];
  const spellings = [numerals, endings, romaji, cyrillic, hangul, keyboard('ru', 'el'), synonyms({ fly: ['soar'] })];
  const finder = new Finder(items, { ...searchBox, spellings, scheme: 'path' });
  const show = (hits) => hits.map((hit) => [hit.score, highlightHtml(hit), hit.missing]);
  const found = queries.map((query) => [show(search(query, items)), show(finder.search(query)), match(query, items[0])]);
  Promise.all([finder.searchAsync('rocky').then(show), probeBox(box)]).then((later) => print(JSON.stringify([found, later])));`;

test('Hermes 0.12 gives what V8 does', async () => {
  const project = await installWith(scratch, '@react-native/babel-preset@0.89.1', '@babel/core@7', '@babel/runtime@7');
  const options = { format: 'iife', platform: 'neutral', conditions: ['react-native'], mainFields: ['main'] };
  const code = await bundle(project, PROGRAM, options);
  const expected = await new Promise((print) => runInNewContext(code, { print }));
  assert.match(expected, /<mark>don<\/mark>’t/);

  const require = createRequire(join(project, 'main.mjs'));
  // The older of the preset's profiles is the one for an engine without classes.
  const presets = [
    [require('@react-native/babel-preset'), { unstable_transformProfile: 'default', enableBabelRuntime: false }],
  ];
  const babel = require('@babel/core').transformSync(code, {
    presets,
    filename: join(project, 'app.js'),
    cwd: project,
  });
  writeFiles(project, { 'hermes.js': babel.code });
  const hermes = await fetchProgram('hermes-engine-cli@0.12.0', 'linux64-bin/hermes');
  assert.equal((await run(hermes, ['-w', 'hermes.js'], { cwd: project })).stdout.trim(), expected);
});
