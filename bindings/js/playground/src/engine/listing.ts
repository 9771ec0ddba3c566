/** Taking some words, without being held up by many or by long ones. */

import { LimitError, type Words } from "shortlex";

import type { Word } from "../format";

const MAX_SYMBOLS = 5_000_000;

/** Fewer than `count` if they have over `maxSymbols` together, but at least two if there are so many. */
export function take(words: Iterable<Word>, count: number, maxSymbols = MAX_SYMBOLS): Word[] {
  const taken = [];
  let symbols = 0;
  for (const word of words) {
    symbols += word.length;
    if (taken.push(word) === count || (symbols > maxSymbols && taken.length > 1)) break;
  }
  return taken;
}

export function isEmpty(words: Words<boolean>): boolean {
  return take(words, 1).length === 0;
}

export function unlessOverLimit<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
