// This must compile, and each line that expects an error must give one.
import {
  backend,
  compile,
  type FieldHit,
  Finder,
  type FinderOptions,
  type HighlightPart,
  type Hit,
  highlight,
  type Key,
  type KeyPath,
  match,
  type Range,
  type SearchOptions,
  type Spelling,
  search,
  searchBox,
} from 'subseq';
import * as box from 'subseq/box';
import { hangul, keyboard } from 'subseq/spellings';
import { breakOnAll, overlap } from 'subseq/text';
import * as wasm from 'subseq/wasm';

interface Book {
  title: string;
  year?: number;
  lent: boolean;
  author: { name: string } | null;
  chapters: { heading: string }[];
  sequel?: Book;
}

declare const books: Book[];
declare function same<Expected>(): <Actual>(
  value: Actual,
  ...proof: [Actual, Expected] extends [Expected, Actual] ? (0 extends 1 & Actual ? [never] : []) : [never]
) => void;

const finder = new Finder(books, {
  keys: [
    'title',
    'author.name',
    'chapters.heading',
    'sequel.title',
    { name: 'year', weight: 2 },
    { name: 'any name', get: (book) => book.title },
  ],
  boost: (book) => (book.year ? 1 : 0),
});
same<Book>()(finder.search('a', { where: (book) => book.title !== '' })[0].item);
finder.searchAsync('a') satisfies Promise<Hit<Book>[]>;
same<Hit<string>[]>()(search('a', ['a']));
same<number[]>()(finder.add(books));
same<string>()(search('a', ['a'])[0].item);
same<Uint8Array[]>()(compile('a').filter([] as Uint8Array[]));
same<string>()(overlap('a', 'ab'));
same<string>()(breakOnAll('a', 'ab')[0][0]);
same<string>()(backend.name === 'native' ? String(backend.isa) : backend.reason);

const keys = ['title', 'lent'];
same<Book>()(new Finder(books, { keys }).search('a')[0].item);
same<Book>()(search('a', books, { keys, syntax: 'natural', limit: 1 })[0].item);
const typedKeys: Key<Book>[] = ['lent', { name: 'title' satisfies KeyPath<Book>, matching: 'words' }];
const spellings: Spelling[] = [hangul, keyboard('ru'), { read: (query) => [query] }];
const [hit] = new wasm.Finder(books, { keys: typedKeys, spellings }).search('a', { only: ['title'], offset: 1 });
same<Range[]>()(hit.ranges);
same<FieldHit[]>()(hit.fields);
same<string[] | undefined>()(hit.missing);
same<HighlightPart[]>()(highlight(hit));
same<'wasm' | 'typescript'>()(wasm.backend.name);

declare const posts: { at: Date; link: URL; tags: Set<{ name: string }> }[];
const query: string | null = posts.length > 0 ? 'a' : null;
same<string[]>()(search(query, posts, { ...searchBox, keys: ['at', 'link', 'tags.name'] })[0].missing);
same<string[] | undefined>()(match(undefined, 5, { ...searchBox, where: (number) => number > 1 })?.missing);
match('a', new URL('https://example.com'), { minScore: 'auto' });
new Finder([new Date()], searchBox).count(null, { terms: 'all' });

const boxed = new Finder(books, { ...searchBox, keys: ['title'], boost: (book) => (book.lent ? 0 : 1) });
same<string[]>()(boxed.search('a', { limit: 1, where: (book) => book.lent })[0].missing);
same<FieldHit[]>()(boxed.search('a')[0].fields);
same<string[] | undefined>()(boxed.search('a', { terms: 'all' })[0].missing);
same<string[]>()(finder.search('a', searchBox)[0].missing);
same<string[]>()(new box.Finder(['a']).search('a')[0].missing);
same<string[]>()(box.search('a', books, { keys: box.keysOf(books) })[0].missing);
same<string>()(box.highlightHtml(box.snippet(boxed.search('a')[0], { length: 80 })));

declare const anyOptions: FinderOptions<Book> & SearchOptions<Book>;
same<FieldHit[] | undefined>()(search('a', books, anyOptions)[0].fields);
const plainFinder: Finder<Book> = boxed;
same<Hit<Book>[]>()(plainFinder.search('a'));
same<Hit<Book>[]>()(new Finder<Book>(books, { ...searchBox, keys: ['title'] }).search('a'));
class Shelf extends Finder<Book> {}
same<boolean>()(new Shelf(books, { keys: ['title'] }) instanceof Finder);
function findAny<T>(items: T[], options: FinderOptions<T> & SearchOptions<T>): Hit<T>[] {
  return new Finder(items, options).search('a', { limit: 1 }).concat(search('a', items, options));
}
findAny(books, { keys: ['title'] });

const constKeys = [{ name: 'title', weight: 2 }, { name: 'author.name', matching: 'words' }, 'year'];
same<FieldHit[]>()(search('a', books, { ...searchBox, keys: constKeys })[0].fields);

// @ts-expect-error a misspelt option
search('a', books, { limt: 1 });
// @ts-expect-error the same, for one search
finder.search('a', { limit: 1, ofset: 1 });
// @ts-expect-error a misspelt matching
search('a', books, { keys: [{ name: 'title', matching: 'word' }] });
// @ts-expect-error an object that is no text
match('a', {});
// @ts-expect-error a misspelt key
new Finder(books, { keys: ['titel'] });
// @ts-expect-error a misspelt path
search('a', books, { keys: ['author.nam'] });
// @ts-expect-error a misspelt name with no getter
new Finder(books, { keys: [{ name: 'titel', weight: 2 }] });
// @ts-expect-error an item of another type
finder.add(['a']);

// Options whose type is a union or a type parameter, and a method that is overridden.
for (const options of [{}, { limit: 1 }]) new Finder(['a'], options).search('a', options);
export const wrapped = <Options extends SearchOptions<string>>(options: Options): Hit<string>[] => [
  ...new Finder(['a'], options).search('a', options),
  ...search('a', ['a'], options),
];
export class Logging extends Finder<string> {
  override search(query: string, options?: SearchOptions<string>): Hit<string>[] {
    return super.search(query, options);
  }
}
export const either = (finder: Finder<string> | Finder<Book>): number => finder.search('a').length;

declare const shelf: Book[];
const byId = new Finder(shelf, { keys: [{ name: 'title', typos: 0 }], id: 'author.name' });
byId.get('Austen') satisfies Book | undefined;
byId.delete(1) satisfies boolean;
byId.suggest('em', { where: (book) => book.lent }) satisfies string[];
byId.addAsync(shelf, { signal: AbortSignal.abort() }) satisfies Promise<number[]>;
new Finder(shelf, { keys: ['title'], id: (book) => book.title });
const keptApart = { keys: ['title'], id: 'title' };
new Finder(shelf, keptApart);
// @ts-expect-error
new Finder(shelf, { keys: ['title'], id: 'isbn' });
// @ts-expect-error
new Finder(shelf, { keys: ['title'], id: (book) => book.lent });
// @ts-expect-error
new Finder(shelf, { keys: [{ name: 'title', typos: 1 }] });
// @ts-expect-error
byId.get(1).title;
