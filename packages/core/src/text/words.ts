// Aho and Corasick's automaton, over folded units.
import { checkList, checkText, refuse } from '../calls/arguments.js';
import { ignoresCase, resolveFolding, type TextOptions } from '../calls/text-options.js';
import { foldCase } from '../unicode/case-folding.js';
import { pointAt, widthIn } from '../unicode/code-points.js';
import { type Folding, IGNORE_CASE, isPointwise } from '../unicode/folding.js';
import type { Unit } from '../unicode/stages.js';
import type { Text } from '../unicode/text.js';
import { needleUnits, readUnits } from '../unicode/units.js';
import { createSkip, type Skip } from './word-skip.js';

export interface WordMatch {
  /** The word's place in the list that was compiled. */
  word: number;
  start: number;
  end: number;
}

/** Many words, ready for many haystacks. The methods work detached. */
export interface WordMatcher {
  test(haystack: Text): boolean;
  /** Every occurrence of every word, overlapping ones too, ordered by start, then end, then word. */
  findAll(haystack: Text): WordMatch[];
}

class State {
  readonly next = new Map<Unit, State>();
  /** The words that are spelt by the way here. */
  readonly words: number[] = [];
  /** The longest proper suffix that is a state too, and the longest suffix, this one included, that is a word. */
  fallback: State | undefined = undefined;
  ending: State | undefined = undefined;

  constructor(readonly depth: number) {}
}

class Automaton {
  private readonly root = new State(0);
  /** Where the latest units started, in a ring as long as the longest word. */
  private readonly starts: number[] = [];
  private read = 0;
  private words: Unit[][] = [];
  private skip: Skip | undefined;

  constructor(private readonly folding: Folding) {}

  insert(word: Text, index: number): void {
    const units = needleUnits(word, this.folding);
    let state = this.root;
    for (const unit of units) {
      const next = state.next.get(unit) ?? new State(state.depth + 1);
      state.next.set(unit, next);
      state = next;
    }
    state.words.push(index);
    while (this.starts.length < state.depth) this.starts.push(0);
    this.words.push(units);
  }

  link(): void {
    const queue = [this.root];
    for (const state of queue) {
      for (const [unit, next] of state.next) {
        next.fallback = this.step(state.fallback, unit);
        next.ending = next.words.length > 0 ? next : next.fallback.ending;
        queue.push(next);
      }
    }
    if (isPointwise(this.folding)) this.skip = createSkip(this.words as number[][], this.folding);
    this.words = [];
  }

  /** Adds the matches to `found`, or without it stops at the first and returns true. */
  run(haystack: Text, found?: WordMatch[]): boolean {
    if (isPointwise(this.folding)) return this.runOverPoints(haystack, found);
    let state = this.root;
    return readUnits(haystack, this.folding, (unit, start, end) => {
      state = this.step(state, unit);
      if (found) this.report(state, start, end, found);
      return !found && state.ending !== undefined;
    });
  }

  private runOverPoints(haystack: Text, found?: WordMatch[]): boolean {
    const { root, skip, folding } = this;
    for (let at = 0, state = root; at < haystack.length; ) {
      if (state === root && skip && typeof haystack === 'string') at = skip(haystack, at);
      if (at === haystack.length) break;
      const point = pointAt(haystack, at);
      const end = at + widthIn(haystack, point);
      state = this.step(state, folding === IGNORE_CASE ? foldCase(point) : point);
      if (found && state !== root) this.report(state, at, end, found);
      else if (state.ending) return true;
      at = end;
    }
    return false;
  }

  /** For the unit from `start` to `end`, which led to this state. */
  private report(state: State, start: number, end: number, found: WordMatch[]): void {
    const { starts } = this;
    starts[this.read] = start;
    if (++this.read === starts.length) this.read = 0;
    for (let ending = state.ending; ending; ending = ending.fallback?.ending) {
      const wordStart = starts[(this.read + starts.length - ending.depth) % starts.length];
      for (const word of ending.words) found.push({ word, start: wordStart, end });
    }
  }

  private step(from: State | undefined, unit: Unit): State {
    for (let state = from; state; state = state.fallback) {
      const next = state.next.get(unit);
      if (next) return next;
    }
    return this.root;
  }
}

function compareMatches(a: WordMatch, b: WordMatch): number {
  return a.start - b.start || a.end - b.end || a.word - b.word;
}

/**
 * Prepares to find any of many words in one pass. They are found inside longer words too.
 *
 * @example
 * compileWords(['he', 'she', 'hers']).findAll('ushers').length; // 3
 */
export function compileWords(words: Iterable<Text>, options?: TextOptions): WordMatcher {
  checkList('words', words);
  const otherFolding = resolveFolding('', options) & ~IGNORE_CASE;
  // Smart case is decided word by word, so there can be two.
  const byFolding = new Map<Folding, Automaton>();
  let index = 0;
  for (const word of words) {
    checkText(`word ${index}`, word);
    if (word.length === 0) refuse(`word ${index}`, 'at least one character', word, true);
    const folding = otherFolding | (ignoresCase(options?.case, word) ? IGNORE_CASE : 0);
    const automaton = byFolding.get(folding) ?? new Automaton(folding);
    byFolding.set(folding, automaton);
    automaton.insert(word, index++);
  }
  const automata = [...byFolding.values()];
  for (const automaton of automata) automaton.link();
  return {
    test(haystack) {
      checkText('haystack', haystack);
      for (const automaton of automata) if (automaton.run(haystack)) return true;
      return false;
    },
    findAll(haystack) {
      checkText('haystack', haystack);
      const found: WordMatch[] = [];
      for (const automaton of automata) automaton.run(haystack, found);
      if (found.length < 2) return found;
      // Both halves of a ß can match, and are one place in the text.
      return found.sort(compareMatches).filter((match, at) => at === 0 || compareMatches(match, found[at - 1]) !== 0);
    },
  };
}
