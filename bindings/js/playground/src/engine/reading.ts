/** From a job to its words, in the worker. */

import { Language, type Lengths, type Note, type PatternOptions, type Words } from "shortlex";

import type { Job } from "../state";

export type Field = "pattern" | "and" | "not" | "right";

/** Its cause is the library's error. */
export class FieldError extends Error {
  constructor(
    readonly field: Field,
    cause: unknown,
  ) {
    super(field, { cause });
  }
}

export function inField<T>(field: Field, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new FieldError(field, error);
  }
}

export function optionsOf(job: Job): PatternOptions<boolean> {
  const { unicode, search, delimited, bytes } = job;
  const [syntax, alphabet] = [job.syntax || undefined, job.alphabet || undefined];
  return { syntax, alphabet, unicode, search, delimited, bytes };
}

export function lengthsOf({ minLength, maxLength }: Job): Lengths {
  return { minLength: Number(minLength), maxLength: maxLength ? Number(maxLength) : Infinity };
}

interface Reading {
  language: Language<boolean>;
  words: Words<boolean>;
  notes: Note[];
}

function read(job: Job): Reading {
  const { minLength = 0, maxLength = Infinity } = lengthsOf(job);
  if (minLength > maxLength) throw new RangeError("the min length is greater than the max length");
  // The alphabet is read alone first, so that a fault in it is not laid to the pattern.
  new Language("", { alphabet: optionsOf(job).alphabet, bytes: job.bytes });
  let language = inField("pattern", () => new Language(job.pattern, optionsOf(job)));
  const notes = language.notes;
  for (const [field, operation] of [
    ["and", "intersection"],
    ["not", "difference"],
  ] as const) {
    if (!job[field]) continue;
    language = inField(field, () => language[operation](job[field]));
    notes.push(...language.notes);
  }
  return { language, words: language.select(lengthsOf(job)), notes };
}

let last: { key: string; reading: Reading } | undefined;

/** The last one is kept, with all that it has counted. */
export function readingOf(job: Job): Reading {
  const key = JSON.stringify(job);
  if (last?.key !== key) last = { key, reading: read(job) };
  return last.reading;
}

/** Returns what `work` does, and the notes that it adds. */
export function withNotes<T>(job: Job, work: (words: Words<boolean>) => T): [T, Note[]] {
  const { language, words } = readingOf(job);
  const before = new Set(language.notes.map((note) => note.message));
  const result = work(words);
  const added = language.notes.filter((note) => !before.has(note.message));
  // A note is given only once, so the next question would not see it.
  if (added.length > 0) last = undefined;
  return [result, added];
}
