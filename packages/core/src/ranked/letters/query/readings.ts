// The texts that a query may stand for. Each is searched on its own, and an item pays for its cheapest.
import { AT_TEXT_END, AT_TEXT_START, CONTIGUOUS, NEGATED } from '../../../kernel/contract/job.js';
import { IN_FOLDER, ONLY_TAIL, PAIRED, RESPELT, UNWRAPPED } from '../../../kernel/contract/weights.js';
import { listTails, unwrapPath } from '../../query/pasted-path.js';
import { STEM } from '../../spelling/codes.js';
import { listReadings, MAX_READINGS, type Spelling } from '../../spelling/spelling.js';
import { splitPlain, type WrittenTerm } from './syntax.js';

export interface Written {
  groups: WrittenTerm[][];
  /** The text that `groups` were split from, for the white space between them. */
  text: string;
  surcharge: number;
  /** The shape of punctuation that is not optional here, or 0. */
  literal: number;
  /** Whether the cutoff keeps it only where it stands as typed. */
  verbatim?: boolean;
}

export function asWritten(text: string, surcharge = 0, literal = 0): Written {
  return { groups: splitPlain(text), text, surcharge, literal };
}

interface Respelt {
  text: string;
  surcharge: number;
  /** The spellings that it has gone through. */
  by: Spelling[];
}

/** What each spelling makes of the text, and then what each other one makes of those. */
function respell(typed: string, spellings: readonly Spelling[]): Respelt[] {
  const all: Respelt[] = [{ text: typed, surcharge: 0, by: [] }];
  for (let at = 0; at < all.length && all[at].by.length < 2 && all.length <= MAX_READINGS; at++) {
    const { text, surcharge, by } = all[at];
    const answers = spellings.map((spelling) => (by.includes(spelling) ? [] : listReadings(spelling, text)));
    // They take turns, so that one with many answers does not crowd out the rest.
    for (let turn = 0; all.length <= MAX_READINGS && answers.some((others) => turn < others.length); turn++) {
      spellings.forEach((spelling, number) => {
        const other = answers[number][turn];
        if (other === undefined || all.length > MAX_READINGS || all.some((known) => known.text === other)) return;
        all.push({ text: other, surcharge: surcharge + (spelling.paired ? PAIRED : RESPELT), by: [...by, spelling] });
      });
    }
  }
  return all.slice(1);
}

/**
 * A stem, which a spelling such as `endings` writes for a word, must match unbroken. It becomes a term of its own where it
 * can, so that what is typed beside it may still have gaps.
 */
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

/** A pasted path without its wrapping, and then each of its tails as the whole of an item. */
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

export function readNaturally(text: string, paths: boolean): Written[] {
  const all = paths && /[^\w ]/.test(text) ? readPath(text) : [];
  if (text.includes('&') && /[\p{L}\p{N}]/u.test(text))
    all.push(asWritten(text.replace(/\s*&\s*/g, ' and '), UNWRAPPED));
  const signed = text.replace(/(^|\s)and(?!\S)/gi, '$1&');
  if (signed !== text && signed.trim() !== '&') all.push(asWritten(signed, RESPELT, 38));
  return all;
}
