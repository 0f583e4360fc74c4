// Aho and Corasick's automaton, over folded units.
import { checkList, checkText, refuse } from '../calls/arguments.js';
import { ignoresCase, resolveFolding, type TextOptions } from '../calls/text-options.js';
import { type Folding, IGNORE_CASE } from '../unicode/folding.js';
import type { Text } from '../unicode/text.js';
import { needleUnits, readUnits, type Unit } from '../unicode/units.js';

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
  private depth = 0;

  constructor(private readonly folding: Folding) {}

  insert(word: Text, index: number): void {
    let state = this.root;
    for (const unit of needleUnits(word, this.folding)) {
      const next = state.next.get(unit) ?? new State(state.depth + 1);
      state.next.set(unit, next);
      state = next;
    }
    state.words.push(index);
    this.depth = Math.max(this.depth, state.depth);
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
  }

  /** Adds the matches to `found`, or without it stops at the first and returns true. */
  run(haystack: Text, found?: WordMatch[]): boolean {
    const starts: number[] = [];
    let state = this.root;
    let read = 0;
    return readUnits(haystack, this.folding, (unit, start, end) => {
      state = this.step(state, unit);
      if (!found) return state.ending !== undefined;
      starts[read++ % this.depth] = start;
      for (let ending = state.ending; ending; ending = ending.fallback?.ending) {
        for (const word of ending.words) found.push({ word, start: starts[(read - ending.depth) % this.depth], end });
      }
      return false;
    });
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
      return automata.some((automaton) => automaton.run(haystack));
    },
    findAll(haystack) {
      checkText('haystack', haystack);
      const found: WordMatch[] = [];
      for (const automaton of automata) automaton.run(haystack, found);
      // Both halves of a ß can match, and are one place in the text.
      return found.sort(compareMatches).filter((match, at) => at === 0 || compareMatches(match, found[at - 1]) !== 0);
    },
  };
}
