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
    if (firstRank === undefined) return { word };
    const rank = firstRank + BigInt(at);
    return { word, rank, label: rankLabel(rank) };
  });
  const isPastEnd = earlier.length > 0 && later.length === 0;
  return { rows, anchor: earlier.length, hasEarlier, hasLater, isPastEnd };
}
