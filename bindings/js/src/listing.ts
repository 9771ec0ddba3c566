import type { Text } from "./calls";
import { text } from "./checks";
import { call, Handle } from "./handles";

/** Batches double from one word up to this many, so that the first comes at once. */
const MAX_BATCH = 4096;

export function* list(words: Handle, reverse: boolean): Generator<Text, undefined, unknown> {
  const listing = Handle.make("list", { words, reverse });
  try {
    for (let count = 1; ; count = Math.min(2 * count, MAX_BATCH)) {
      const batch = call("next_words", { listing, count });
      if (batch.length === 0) return;
      // The last word is all that a listing needs to go on from here.
      const last = text(batch.at(-1), "a word");
      listing.args = reverse
        ? { words, reverse, upper: last, excludeUpper: true }
        : { words, reverse, lower: last, excludeLower: true };
      yield* batch;
    }
  } finally {
    listing.release();
  }
}
