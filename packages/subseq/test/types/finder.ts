// This must compile, and each line that expects an error must give one.
import { backend, compile, Finder, type Hit, search } from 'subseq';
import { breakOnAll, overlap } from 'subseq/text';

interface Book {
  title: string;
  year?: number;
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
same<Promise<Hit<Book>[]>>()(finder.searchAsync('a'));
same<string>()(search('a', ['a'])[0].item);
same<Uint8Array[]>()(compile('a').filter([] as Uint8Array[]));
same<string>()(overlap('a', 'ab'));
same<string>()(breakOnAll('a', 'ab')[0][0]);
same<string>()(backend.name === 'native' ? String(backend.isa) : backend.reason);

// @ts-expect-error a misspelt key
new Finder(books, { keys: ['titel'] });
// @ts-expect-error a misspelt path
search('a', books, { keys: ['author.nam'] });
// @ts-expect-error a misspelt name with no getter
new Finder(books, { keys: [{ name: 'titel', weight: 2 }] });
// @ts-expect-error an item of another type
finder.add(['a']);
