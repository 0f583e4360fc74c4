// A little of everything, to compare one runtime or bundle with another. It uses nothing but the language.
export async function probe({ Finder, compile, highlightHtml, isSubsequenceOf, match, searchBox }) {
  const words = ['Straße', 'src/main', 'Café', 'README', 'Москва', 'FooBar', '한국어', 'test_util', '👩‍🚀'];
  const items = Array.from({ length: 20_000 }, (_, at) => `${words[at % 9]}/${words[(at >> 3) % 9]}${at}.ts`);
  const finder = new Finder(items, { scheme: 'path' });
  const show = (hits) => hits.map((hit) => [hit.score, highlightHtml(hit)]);
  const bytes = new TextEncoder().encode(items.join('\n'));
  return {
    ranked: ['strasse 12', 'мск/fb', '🚀7', 'redame'].map((query) =>
      show(finder.search(query, { limit: 3, typos: 1 })),
    ),
    natural: show(finder.search('./Srtaße/main9.ts:3:1', { limit: 3, syntax: 'natural' })),
    box: ['the raedme 12', 'foo bar 8 zzz'].map((query) => show(finder.search(query, { ...searchBox, limit: 3 }))),
    flags: ['🇩', '🇪', '🇷🇮'].map((query) => highlightHtml(match(query, 'a🇫🇷🇩🇪🇮🇹b'))),
    later: show(await finder.searchAsync('cafe', { limit: 3 })),
    count: finder.count('한 9'),
    lines: compile('МОСКВАfoo', { case: 'ignore' }).filterLines(bytes).length,
    graphemes: isSubsequenceOf('👩', '👩‍🚀', { unit: 'grapheme' }),
  };
}
