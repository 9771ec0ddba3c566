/** A fast-check arbitrary for the words of a language. */

import * as fc from "fast-check";
import {
  type Completion,
  Language,
  type Lengths,
  type Pattern,
  type PatternOptions,
  ShortlexError,
  type Word,
  Words,
} from "shortlex";

/** A word is as long as its text makes it, or is stretched to near the least length, or to the greatest. */
type Aim = "any" | "near" | "longest";
type Draw = [aim: Aim, extra: number, text: string | Uint8Array];

/** Shrinking goes towards the first. */
const AIMS: Aim[] = [
  "any",
  "any",
  "any",
  "any",
  "any",
  "any",
  "near",
  "near",
  "longest",
  "longest",
];
const MAX_EXTRA = 100;
/** Past this length stretching is slow, so one word stands for all of the greatest length. */
const LONG = 4096;
/** A text should be able to reach the end of the pattern, and go this far past its shortest word. */
const TEXT_MARGIN = 40;
/** Our Unicode may be newer than the engine's, so what that lacks is left out of a text. */
const UNKNOWN = /[\p{Cn}\p{Cs}]/gu;

/**
 * Returns an arbitrary for the words of these lengths. It never filters, and it shrinks within the
 * language. Throws RangeError if there is no word. The words may have no ends, as a slice has.
 */
export function words<Bytes extends boolean = false>(
  pattern: Pattern | Words<Bytes>,
  options: PatternOptions<Bytes> & Lengths = {},
): fc.Arbitrary<Word<Bytes>> {
  const { minLength, maxLength, ...others } = options;
  const [stray] = Object.keys(others);
  if (pattern instanceof Words && stray !== undefined) {
    throw new TypeError(`${stray} is for a pattern, and this is a language`);
  }
  const language = pattern instanceof Words ? pattern : new Language(pattern, others);
  const maker = new Maker(language.select({ minLength, maxLength }));
  return fc.tuple(fc.constantFrom(...AIMS), fc.nat(MAX_EXTRA), maker.texts()).map(
    (draw) => maker.word(draw),
    (word) => maker.drawOf(word),
  );
}

/** Makes a word of what fast-check has drawn. */
class Maker<Bytes extends boolean> {
  readonly #selected: Words<Bytes>;
  readonly #start: Completion<Bytes>;
  readonly #plainest: Word<Bytes>;
  readonly #starts = new Map<number, Completion<Bytes> | undefined>();
  #longest: Word<Bytes> | undefined;

  constructor(selected: Words<Bytes>) {
    this.#selected = selected;
    this.#start = selected.complete();
    // With no word, `sample` throws an error that says why.
    this.#plainest = this.#start.repair(this.#start.text) ?? (selected.sample(1)[0] as Word<Bytes>);
  }

  texts(): fc.Arbitrary<string | Uint8Array> {
    const maxLength = Math.min(lengthOf(this.#plainest), LONG) + TEXT_MARGIN;
    if (typeof this.#plainest !== "string") return fc.uint8Array({ maxLength, size: "max" });
    const upTo = (last: number) => fc.array(fc.nat(last), { maxLength, size: "max" });
    const codes = fc.oneof(
      { withCrossShrink: true },
      { weight: 8, arbitrary: upTo(0x7f) },
      { weight: 1, arbitrary: upTo(0x17f) },
      { weight: 1, arbitrary: upTo(0x10ffff) },
    );
    return codes.map(
      (all) => String.fromCodePoint(...all).replace(UNKNOWN, "\ue000"),
      (text) => Array.from(text as string, (character) => character.codePointAt(0) as number),
    );
  }

  word([aim, extra, text]: Draw): Word<Bytes> {
    // A word is stretched only once it is made, so that it shrinks back to that word.
    const word = this.#start.repair(text as Word<Bytes>) as Word<Bytes>;
    if (aim === "any") return word;
    if (aim === "near") return this.#stretched(word, lengthOf(this.#plainest) + extra);
    const longest = (this.#longest ??= this.#findLongest());
    return longest.length > LONG ? longest : this.#stretched(word, lengthOf(longest));
  }

  /** It lets fast-check shrink an example that the user gave. */
  drawOf(word: unknown): Draw {
    if (!this.#selected.has(word as Word<Bytes>)) throw new RangeError("it is not a word");
    return ["any", 0, word as Word<Bytes>];
  }

  #stretched(word: Word<Bytes>, length: number): Word<Bytes> {
    if (!this.#starts.has(length)) {
      this.#starts.set(
        length,
        unlessRefused(() => this.#selected.select({ length }).complete()),
      );
    }
    return this.#starts.get(length)?.repair(word) ?? word;
  }

  #findLongest(): Word<Bytes> {
    const valid = unlessRefused(() => this.#selected.examples().valid) ?? [];
    return valid.reduce(
      (longest, { word }) => (lengthOf(word) > lengthOf(longest) ? word : longest),
      this.#plainest,
    );
  }
}

function lengthOf(word: string | Uint8Array): number {
  return typeof word === "string" ? Array.from(word).length : word.length;
}

function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ShortlexError) return undefined;
    throw error;
  }
}
