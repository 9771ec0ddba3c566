/** What the page may ask the worker. */

import {
  compare,
  type Comparison,
  type Examples,
  InfiniteError,
  Language,
  LimitError,
  type Note,
  type Patterns,
  type Target,
  type Words,
} from "shortlex";

import { asLines, brief, log10, type TextFile, type Word } from "../format";
import type { Job } from "../state";
import { isEmpty, take, unlessOverLimit } from "./listing";
import { type Anchor, type Page, pageOf } from "./paging";
import { inField, lengthsOf, optionsOf, readingOf, withNotes } from "./reading";

/** A file holds up to so many symbols. */
const MAX_EXPORTED_SYMBOLS = 50_000_000;
const MAX_BARS = 40;
/** An infinite language is plotted over so many lengths. */
const ENDLESS_BARS = 20;
const MAX_DRAWN_STATES = 40;
/** It bounds the edges and their labels together. */
const MAX_DRAWN_DOT = 4000;

export type Count =
  | { kind: "exact"; count: bigint }
  | { kind: "empty"; notes: Note[] }
  | { kind: "infinite"; shortest: number }
  | { kind: "uncountable"; estimate: bigint | undefined; notes: Note[] };

export interface Bar {
  minLength: number;
  maxLength: number;
  /** The page gets these and not the number, whose digits may take long to find. */
  count: string;
  /** That of the mean count of its lengths, so that a bar of fewer lengths shows no drop. */
  log10: number;
}

export interface Plot {
  bars: Bar[];
  /** Why the bars end before the words do. */
  cut?: "endless" | "uncountable" | undefined;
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

function shortestLength(words: Words<boolean>): number | undefined {
  const [first] = words;
  return typeof first === "string" ? Array.from(first).length : first?.length;
}

function aliveStart(words: Words<boolean>, text: string): string {
  const start = words.complete();
  let alive = "";
  for (const character of text) {
    if (!start.push(character)) break;
    alive += character;
  }
  return alive;
}

export const QUESTIONS = {
  read(job: Job): { notes: Note[]; hasBytes: boolean } {
    const { language, notes } = readingOf(job);
    // A mask with `?b` has words of bytes, with no option.
    const isByteMask = job.syntax === "mask" && typeof language.complete().text !== "string";
    return { notes, hasBytes: job.bytes || isByteMask };
  },

  count(job: Job): Count {
    const { words } = readingOf(job);
    try {
      const count = words.count();
      return count > 0n
        ? { kind: "exact", count }
        : { kind: "empty", notes: words.examples().notes };
    } catch (error) {
      if (error instanceof InfiniteError)
        return { kind: "infinite", shortest: shortestLength(words) ?? 0 };
      if (!(error instanceof LimitError)) throw error;
    }
    const [estimate, notes] = withNotes(job, (words) =>
      unlessOverLimit(() => words.approximateCount({ seed: 1 })),
    );
    return { kind: "uncountable", estimate, notes };
  },

  /** Many lengths share a bar. It ends at the first that cannot be counted. */
  plot(job: Job): Plot {
    const { language, words } = readingOf(job);
    const least = shortestLength(words);
    if (least === undefined) return { bars: [] };
    const bound = Math.min(
      language.longestLength ?? Infinity,
      lengthsOf(job).maxLength ?? Infinity,
    );
    const greatest = bound === Infinity ? least + ENDLESS_BARS - 1 : bound;
    const width = Math.ceil((greatest - least + 1) / MAX_BARS);
    const bars = [];
    for (let minLength = least; minLength <= greatest; minLength += width) {
      const lengths = { minLength, maxLength: Math.min(minLength + width - 1, greatest) };
      const count = unlessOverLimit(() => words.select(lengths).count());
      if (count === undefined) return { bars, cut: "uncountable" };
      const mean = log10(count) - Math.log10(lengths.maxLength - minLength + 1);
      bars.push({ ...lengths, count: brief(count), log10: mean });
    }
    return { bars, cut: bound === Infinity ? "endless" : undefined };
  },

  page(job: Job, anchor: Anchor): Page {
    return pageOf(readingOf(job).words, anchor);
  },

  /** The first `count` words as a file, which says so if it cannot hold them all. */
  file(job: Job, count: number): TextFile {
    const { words } = readingOf(job);
    const first = take(words, count, MAX_EXPORTED_SYMBOLS);
    const isCut =
      first.length < count && !isEmpty(words.select({ lower: first.at(-1), excludeLower: true }));
    const notice = `Only the first ${first.length.toLocaleString("en")} words fit in the file.`;
    return { ...asLines(first), notice: isCut ? notice : undefined };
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
      const [isDead, rest] = [status === "dead", typed.words];
      const alive = isDead ? aliveStart(words, text) : "";
      // With no word, the notes on the examples say why, and an option may be the reason.
      const why = isDead ? rest.examples().notes.filter((note) => note.setting) : [];
      return { status, nextSymbols, forced, alive, words: take(rest, 5), notes: why };
    });
    return { ...trial, notes: [...notes, ...trial.notes] };
  },

  compare(job: Job, right: string, syntax: Job["syntax"]): Comparison<boolean> {
    const options = { ...optionsOf(job), syntax: undefined };
    const [leftSyntax, rightSyntax] = [job.syntax || undefined, syntax || undefined];
    // It is read alone first, so that a fault is known to be in this field.
    inField("right", () => new Language(right, { ...options, syntax: rightSyntax }));
    const sides = { leftSyntax, rightSyntax };
    return compare(job.pattern, right, { ...options, ...lengthsOf(job), ...sides });
  },

  convert(job: Job, to: Target, isSingle: boolean): Patterns {
    const { words } = readingOf(job);
    return isSingle ? { all: [words.toPattern(to)], none: [] } : words.toPatterns(to);
  },

  /** There is no DOT if the drawing would be too large to read. */
  automaton(job: Job): { states: number; transitions: number; dot: string | undefined } {
    const { language } = readingOf(job);
    const dot = language.stateCount <= MAX_DRAWN_STATES ? language.dot() : undefined;
    const [states, transitions] = [language.stateCount, language.transitionCount];
    return { states, transitions, dot: dot && dot.length <= MAX_DRAWN_DOT ? dot : undefined };
  },
};
