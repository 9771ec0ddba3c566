/** The part of the list that is around a place. */

import type { Words } from "shortlex";

import { rankLabel, type Word } from "../format";
import { isEmpty, take, unlessOverLimit } from "./listing";

/** A page reaches so far from its anchor, each way. */
const REACH = 150;

/** A place in the list. With both, the rank is taken on trust. */
export interface Anchor {
  word?: Word;
  rank?: bigint | undefined;
}

export interface Row {
  word: Word;
  /** The place of the symbol that tells the word from the neighbour that is most like it. */
  focus: number;
  /** There is none if the words cannot be counted. */
  rank?: bigint;
  label?: ReturnType<typeof rankLabel>;
}

export interface Page {
  rows: Row[];
  /** Which of them the anchor is, or is just before. */
  anchor: number;
  hasEarlier: boolean;
  hasLater: boolean;
  /** No word is at or after the anchor, and these are the last. */
  isPastEnd: boolean;
  /** The anchor is a text that is not in the list, so the row at the anchor has the next word. */
  isAbsent: boolean;
}

/** How many symbols two words share at their start. */
function sharedSymbols(word: Word, other: Word = ""): number {
  let units = 0;
  while (units < word.length && word[units] === other[units]) units++;
  return typeof word === "string" ? Array.from(word.slice(0, units)).length : units;
}

export function pageOf(words: Words<boolean>, anchor: Anchor): Page {
  const word = anchor.word ?? (anchor.rank ? words.at(anchor.rank) : "");
  const before = (upper: Word | undefined) => words.select({ upper, excludeUpper: true });
  const earlier = take(before(word).reversed(), REACH).reverse();
  const later = word === undefined ? [] : take(words.select({ lower: word }), REACH);
  const all = [...earlier, ...later];
  const [first = "", last = ""] = [all[0], all.at(-1)];
  const hasEarlier = !isEmpty(before(first));
  const hasLater = later.length > 0 && !isEmpty(words.select({ lower: last, excludeLower: true }));

  let firstRank: bigint | undefined = 0n;
  if (anchor.rank !== undefined && later.length > 0)
    firstRank = anchor.rank - BigInt(earlier.length);
  else if (hasEarlier) firstRank = unlessOverLimit(() => words.indexOf(first));
  const rows = all.map((word, at): Row => {
    const focus = Math.max(sharedSymbols(word, all[at - 1]), sharedSymbols(word, all[at + 1]));
    if (firstRank === undefined) return { word, focus };
    const rank = firstRank + BigInt(at);
    return { word, focus, rank, label: rankLabel(rank) };
  });
  const isPastEnd = earlier.length > 0 && later.length === 0;
  const isAbsent = anchor.word !== undefined && isEmpty(words.select({ lower: word, upper: word }));
  return { rows, anchor: earlier.length, hasEarlier, hasLater, isPastEnd, isAbsent };
}
