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

/** The same for `subseq/box`. Any other entry gives the same when `options` is `searchBox`. */
export async function probeBox({ Finder, highlightHtml, keysOf, match, search, snippet }, options) {
  const words = ['Straße', 'log out', 'Café', 'packaging', 'Москва', 'FooBar', '北京大学', '12.50', '👩‍🚀'];
  const items = Array.from({ length: 2000 }, (_, at) => ({
    title: `${words[at % 9]} ${at}`,
    text: `${words[(at >> 3) % 9]} and more. `.repeat(1 + (at % 7)),
  }));
  const all = { ...options, keys: keysOf(items), limit: 3 };
  const finder = new Finder(items, all);
  const show = (hits) => hits.map((hit) => [hit.score, highlightHtml(snippet(hit, { length: 30 })), hit.missing]);
  const queries = ['strase 12', 'the logout', 'package -cafe', '"foo bar" title:москва', '大学 12.5'];
  return [
    queries.map((query) => show(finder.search(query))),
    show(await finder.searchAsync('cafe')),
    show(search('fb', items, all)),
    match('jhon', 'John Smith', options).score,
  ];
}
