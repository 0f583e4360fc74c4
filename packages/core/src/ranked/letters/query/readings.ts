// The texts that a query may stand for. Each is searched on its own, and an item pays for its cheapest.
import { AT_TEXT_END, AT_TEXT_START, CONTIGUOUS, NEGATED } from '../../../kernel/contract/job.js';
import { IN_FOLDER, ONLY_TAIL, PAIRED, RESPELT, UNWRAPPED } from '../../../kernel/contract/weights.js';
import { STEM } from '../../codes.js';
import { isStrings, MAX_READINGS, refuseAnswer, type Spelling } from '../../spelling.js';
import { listTails, unwrapPath } from './pasted-path.js';
import { splitPlain, type WrittenTerm } from './syntax.js';

export interface Written {
  groups: WrittenTerm[][];
  /** The text that `groups` were split from, for the white space between them. */
  text: string;
  surcharge: number;
  /** The shape of punctuation that is not optional here, or 0. */
  literal: number;
  /** Whether it counts only where it stands as typed. */
  verbatim?: boolean;
  paired?: boolean | undefined;
}

export function asWritten(text: string, surcharge = 0, literal = 0): Written {
  return { groups: splitPlain(text), text, surcharge, literal };
}

/** What each spelling makes of the text, and then what each other one makes of those. */
function respell(text: string, spellings: readonly Spelling[]): Pick<Written, 'text' | 'surcharge' | 'paired'>[] {
  const all = [
    { text, surcharge: 0, steps: 0, paired: false as boolean | undefined, by: undefined as Spelling | undefined },
  ];
  for (let at = 0; at < all.length && all[at].steps < 2 && all.length <= MAX_READINGS; at++) {
    const answers = spellings.map((spelling) => {
      const others: unknown = spelling.read && spelling !== all[at].by ? spelling.read(all[at].text) : [];
      return isStrings(others) ? others : refuseAnswer(spelling, 'read', 'an array of strings', others);
    });
    // They take turns, so that one with many answers does not crowd out the rest.
    for (let turn = 0; all.length <= MAX_READINGS && answers.some((others) => turn < others.length); turn++) {
      answers.forEach((others, by) => {
        if (turn >= others.length || all.length > MAX_READINGS || all.some((known) => known.text === others[turn]))
          return;
        const { paired } = spellings[by];
        const surcharge = all[at].surcharge + (paired ? PAIRED : RESPELT);
        all.push({
          text: others[turn],
          surcharge,
          steps: all[at].steps + 1,
          paired: paired || all[at].paired,
          by: spellings[by],
        });
      });
    }
  }
  return all.slice(1);
}

/** A stem must stand unbroken. Where it can, it becomes a term of its own, so that what is typed beside it need not. */
function isolateStems(group: WrittenTerm[]): WrittenTerm[][] {
  const unbreak = (term: WrittenTerm): WrittenTerm =>
    STEM.test(term.text) ? { text: term.text, flags: term.flags | CONTIGUOUS } : term;
  if (group.length > 1 || group[0].flags !== 0) return [group.map(unbreak)];
  const parts = group[0].text.split(STEM).filter((text) => text !== '');
  return parts.map((text) => [unbreak({ text, flags: 0 })]);
}

export function readSpelt(text: string, spellings: readonly Spelling[]): Written[] {
  return respell(text, spellings).map((other) => ({
    ...other,
    groups: splitPlain(other.text).flatMap(isolateStems),
    literal: 0,
  }));
}

/** Spellings see the terms that must be present, one to a line and without their operators. */
export function readSpeltFzf(groups: WrittenTerm[][], spellings: readonly Spelling[]): Written[] {
  const present = groups.flat().filter((term) => !(term.flags & NEGATED));
  return respell(present.map((term) => term.text).join('\n'), spellings).flatMap(({ text, surcharge }) => {
    const lines = text.split('\n');
    if (lines.length !== present.length || lines.includes('')) return [];
    const respelt = groups.flatMap((group) => {
      const terms = group.map((term) => ({ flags: term.flags, text: lines[present.indexOf(term)] ?? term.text }));
      return terms.length === 1 && terms[0].flags === 0 && !group[0].text.includes(' ')
        ? splitPlain(terms[0].text)
        : [terms];
    });
    return [{ groups: respelt.flatMap(isolateStems), text: '', surcharge, literal: 0 }];
  });
}

function readPath(text: string): Written[] {
  const path = unwrapPath(text);
  const all = path === text.trim() ? [] : [asWritten(path, UNWRAPPED)];
  const tails = listTails(path);
  // An item that holds the whole path pays for each character in a folder, and must still come first.
  const surcharge = ONLY_TAIL + IN_FOLDER * (path.length - (tails[tails.length - 1]?.length ?? 0));
  const flags = CONTIGUOUS | AT_TEXT_START | AT_TEXT_END;
  tails.forEach((tail, at) => {
    for (const text of [tail, `./${tail}`])
      all.push({
        groups: [[{ text, flags }]],
        text,
        surcharge: surcharge + at * UNWRAPPED,
        literal: 0,
        verbatim: true,
      });
  });
  return all;
}

const PADDED_NUMBER = /(^|[^\d.,:-])0+(?=\d)/g;
/** A longer query is seldom typed, and each reading is a search. */
const MOST_JOINED = 6;

/**
 * Where terms may be lacking: numbers without their zeros or their country code, and two words as one. `isStrict` says
 * that a term cannot be found inside a word.
 */
export function readLeniently({ groups, text }: Written, isStrict: boolean): Written[] {
  const all: Written[] = [];
  const words = groups.map(([term]) => term.text);
  const unpadded = text.replace(PADDED_NUMBER, '$1');
  if (unpadded !== text) all.push(asWritten(unpadded, RESPELT));
  for (let digits = 1; digits <= 3 && /\+\d{8}/.test(text); digits++)
    all.push(
      asWritten(
        text.replace(/\+\d{8,}/, (number) => number.slice(1 + digits)),
        digits * RESPELT,
      ),
    );
  for (let at = 1; at < words.length && words.length <= MOST_JOINED; at++) {
    if (!isStrict && words[at].length > 2) continue;
    const joined = [...words.slice(0, at - 1), words[at - 1] + words[at], ...words.slice(at + 1)];
    all.push({ ...asWritten(joined.join(' '), RESPELT), verbatim: true });
  }
  return all;
}

export function readNaturally(text: string, paths: boolean): Written[] {
  const all = paths && /[^\w ]/.test(text) ? readPath(text) : [];
  if (text.includes('&') && /[\p{L}\p{N}]/u.test(text))
    all.push(asWritten(text.replace(/\s*&\s*/g, ' and '), UNWRAPPED));
  const signed = text.replace(/(^|\s)and(?!\S)/gi, '$1&');
  if (signed !== text && signed.trim() !== '&') all.push(asWritten(signed, RESPELT, 38));
  return all;
}
