/** What the page may ask the worker. */

import {
  compare,
  type Comparison,
  type Examples,
  InfiniteError,
  Language,
  LimitError,
  type Note,
  type Words,
} from "shortlex";

import type { Word } from "../format";
import type { Job, State } from "../state";
import { inField, lengthsOf, optionsOf, readingOf, withNotes } from "./reading";

const MAX_BARS = 40;
/** An infinite language is plotted over so many lengths. */
const ENDLESS_BARS = 20;
/** A page of the list reaches so far from its anchor, each way. */
const REACH = 150;
const MAX_SYMBOLS_TAKEN = 5_000_000;
const MAX_DRAWN_STATES = 40;
/** It bounds the edges and their labels together. */
const MAX_DRAWN_DOT = 4000;

export type Count =
  | { kind: "exact"; count: bigint }
  | { kind: "empty"; notes: Note[] }
  | { kind: "infinite"; shortest: number }
  | { kind: "uncountable"; estimate: bigint | undefined; notes: Note[] };

export interface Bar {
  length: number;
  count: bigint;
}

/** A place in the list. With both, the rank is taken on trust. */
export interface Anchor {
  word?: Word;
  rank?: bigint | undefined;
}

export interface Page {
  words: Word[];
  /** Which of them the anchor is, or is just before. */
  anchor: number;
  /** That of the first. It is not known if the words cannot be counted. */
  rank: bigint | undefined;
  hasEarlier: boolean;
  hasLater: boolean;
}

export interface Trial {
  status: "word" | "incomplete" | "dead";
  nextSymbols: [Word, Word][];
  forced: Word;
  words: Word[];
  /** The longest start of a dead text that is alive. */
  alive: string;
  notes: Note[];
}

function unlessOverLimit<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Fewer than `count` if they are very long, but at least two if there are so many. */
function take(words: Iterable<Word>, count: number): Word[] {
  const taken = [];
  let symbols = 0;
  for (const word of words) {
    symbols += word.length;
    if (taken.push(word) === count || (symbols > MAX_SYMBOLS_TAKEN && taken.length > 1)) break;
  }
  return taken;
}

function isEmpty(words: Words<boolean>): boolean {
  return take(words, 1).length === 0;
}

export const QUESTIONS = {
  read(job: Job): { notes: Note[]; hasBytes: boolean } {
    const { language, notes } = readingOf(job);
    return { notes, hasBytes: typeof language.complete().text !== "string" };
  },

  count(job: Job): Count {
    const { language, words } = readingOf(job);
    try {
      const count = words.count();
      return count > 0n
        ? { kind: "exact", count }
        : { kind: "empty", notes: words.examples().notes };
    } catch (error) {
      const shortest = Math.max(language.shortestLength ?? 0, Number(job.minLength));
      if (error instanceof InfiniteError) return { kind: "infinite", shortest };
      if (!(error instanceof LimitError)) throw error;
    }
    const [estimate, notes] = withNotes(job, (words) =>
      unlessOverLimit(() => words.approximateCount({ seed: 1 })),
    );
    return { kind: "uncountable", estimate, notes };
  },

  /** Of many lengths it takes some, evenly spread. It ends at the first that cannot be counted. */
  plot(job: Job): Bar[] {
    const { language, words } = readingOf(job);
    if (isEmpty(words)) return [];
    const least = Math.max(language.shortestLength ?? 0, Number(job.minLength));
    const bound = Math.min(
      language.longestLength ?? Infinity,
      lengthsOf(job).maxLength ?? Infinity,
    );
    const span = bound === Infinity ? ENDLESS_BARS - 1 : bound - least;
    const steps = Math.min(span, MAX_BARS - 1);
    const bars = [];
    for (let step = 0; step <= steps; step++) {
      const length = least + (step && Math.round((step * span) / steps));
      const count = unlessOverLimit(() => words.select({ length }).count());
      if (count === undefined) break;
      bars.push({ length, count });
    }
    return bars;
  },

  page(job: Job, anchor: Anchor): Page {
    const { words } = readingOf(job);
    const word = anchor.word ?? (anchor.rank ? words.at(anchor.rank) : "");
    if (word === undefined) throw new RangeError("there is no word of that rank");
    const earlier = take(words.select({ upper: word, excludeUpper: true }).reversed(), REACH);
    const later = take(words.select({ lower: word }), REACH);
    const all = [...earlier.reverse(), ...later];
    const [first = "", last = ""] = [all[0], all.at(-1)];
    const hasEarlier = !isEmpty(words.select({ upper: first, excludeUpper: true }));
    const hasLater = all.length > 0 && !isEmpty(words.select({ lower: last, excludeLower: true }));
    let rank: bigint | undefined = 0n;
    if (anchor.rank !== undefined) rank = anchor.rank - BigInt(earlier.length);
    else if (hasEarlier) rank = unlessOverLimit(() => words.indexOf(first));
    return { words: all, anchor: earlier.length, rank, hasEarlier, hasLater };
  },

  first(job: Job, count: number): Word[] {
    return take(readingOf(job).words, count);
  },

  sample(job: Job, count: number, seed: number, byLength: boolean): [Word[], Note[]] {
    return withNotes(job, (words) =>
      isEmpty(words) ? [] : words.sample(count, { seed, byLength }),
    );
  },

  examples(job: Job): Examples<boolean> {
    return readingOf(job).words.examples();
  },

  complete(job: Job, text: string): Trial {
    const [trial, notes] = withNotes(job, (words) => {
      const typed = words.complete(text);
      const { status, nextSymbols, forced } = typed;
      const start = words.complete();
      let alive = "";
      for (const character of text) {
        if (!start.push(character)) break;
        alive += character;
      }
      return { status, nextSymbols, forced, alive, words: take(typed.words, 5) };
    });
    return { ...trial, notes };
  },

  compare(job: Job, right: string, syntax: State["rightSyntax"]): Comparison<boolean> {
    const options = { ...optionsOf(job), syntax: undefined };
    const [leftSyntax, rightSyntax] = [job.syntax || undefined, syntax || undefined];
    // It is read alone first, so that a fault is known to be in this field.
    inField("right", () => new Language(right, { ...options, syntax: rightSyntax }));
    const sides = { leftSyntax, rightSyntax };
    return compare(job.pattern, right, { ...options, ...lengthsOf(job), ...sides });
  },

  /** There is no DOT if the drawing would be too large to read. */
  automaton(job: Job): { states: number; transitions: number; dot: string | undefined } {
    const { language } = readingOf(job);
    const dot = language.stateCount <= MAX_DRAWN_STATES ? language.dot() : undefined;
    const [states, transitions] = [language.stateCount, language.transitionCount];
    return { states, transitions, dot: dot && dot.length <= MAX_DRAWN_DOT ? dot : undefined };
  },
};
