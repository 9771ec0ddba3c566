/**
 * A fast-check arbitrary for the words of a language.
 *
 * fast-check draws any text, and `repair` makes a word of it. Some words are then stretched to a length
 * that fast-check has drawn too. A smaller text or length gives a simpler word, so a failure shrinks.
 */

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

/**
 * What fast-check draws. The word is made from `text`, and if possible is `stretch` symbols longer
 * than the shortest word.
 */
type Draw = [stretch: number, text: string | Uint8Array];

/** Some words are stretched by up to this many symbols. */
const NEAR = 100;
/**
 * Other words are stretched by up to this many symbols. Such a stretch usually passes the greatest
 * length, so the word gets that length, but the number can still shrink to any length.
 */
const FAR = 2 ** 31 - 1;
/**
 * Stretching may take time proportional to the new length times the greatest length. If that
 * product exceeds the square of this constant, one fixed word of the greatest length is used
 * instead.
 */
const LONG = 4096;
/** A text should be able to reach the end of the pattern, and go this far past its shortest word. */
const TEXT_MARGIN = 40;
/**
 * Characters to replace in a drawn text, because the engine's Unicode lacks them and ours may be
 * newer.
 */
const UNKNOWN = /[\p{Cn}\p{Cs}]/gu;

/**
 * Returns an arbitrary for the words of these lengths. It never filters, and it shrinks within the
 * language. Throws RangeError if there is no word. The words may be selected by length, but not by
 * `lower`, `upper`, a slice or a shard.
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
  const stretches = fc.oneof(
    { withCrossShrink: true },
    { weight: 6, arbitrary: fc.constant(0) },
    { weight: 2, arbitrary: fc.nat(NEAR) },
    { weight: 2, arbitrary: fc.nat(FAR) },
  );
  return fc.tuple(stretches, maker.texts()).map(
    (draw) => maker.word(draw),
    (word) => maker.drawOf(word),
  );
}

/** Makes a word of what fast-check has drawn. */
class Maker<Bytes extends boolean> {
  readonly #selected: Words<Bytes>;
  readonly #start: Completion<Bytes>;
  readonly #plainest: Word<Bytes>;
  readonly #least: number;
  readonly #starts = new Map<number, Completion<Bytes> | undefined>();
  #longest: Word<Bytes> | undefined;
  #greatest: number | undefined;

  constructor(selected: Words<Bytes>) {
    this.#selected = selected;
    this.#start = selected.complete();
    // With no word, `sample` throws an error that says why.
    this.#plainest = this.#start.repair(this.#start.text) ?? (selected.sample(1)[0] as Word<Bytes>);
    this.#least = lengthOf(this.#plainest);
  }

  texts(): fc.Arbitrary<string | Uint8Array> {
    const maxLength = this.#maxTextLength();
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

  word([stretch, text]: Draw): Word<Bytes> {
    // A word is stretched only once it is made, so that it shrinks back to that word.
    const word = this.#start.repair(text as Word<Bytes>) as Word<Bytes>;
    if (stretch === 0) return word;
    const length = Math.min(this.#least + stretch, (this.#greatest ??= this.#findGreatest()));
    if (length <= lengthOf(word)) return word;
    // The test may change the bytes that it is given, so each word is a copy.
    const isSlow = length > this.#least + NEAR && length * this.#greatest > LONG ** 2;
    if (isSlow) return this.#longestWord().slice() as Word<Bytes>;
    return this.#startFrom(length)?.repair(word) ?? word;
  }

  /** Returns a draw for `word`, so that fast-check can shrink an example that the user gave. */
  drawOf(word: unknown): Draw {
    if (!this.#selected.has(word as Word<Bytes>)) throw new RangeError("it is not a word");
    // A text has a greatest length, so the rest of a long word is taken for a stretch.
    const symbols = typeof word === "string" ? Array.from(word) : (word as Uint8Array);
    const text = symbols.slice(0, this.#maxTextLength());
    const stretch = text.length < symbols.length ? symbols.length - this.#least : 0;
    return [stretch, Array.isArray(text) ? text.join("") : text];
  }

  #maxTextLength(): number {
    return Math.min(this.#least, LONG) + TEXT_MARGIN;
  }

  /** An empty completion for the words of at least this length, if there are any. */
  #startFrom(minLength: number): Completion<Bytes> | undefined {
    if (!this.#starts.has(minLength)) {
      const start = unlessRefused(() => this.#selected.select({ minLength }).complete());
      this.#starts.set(minLength, start?.status === "dead" ? undefined : start);
    }
    return this.#starts.get(minLength);
  }

  /** The greatest length, or if there is none, the greatest to stretch to. */
  #findGreatest(): number {
    const length = lengthOf(this.#longestWord());
    const isUnbounded = length <= LONG && this.#startFrom(length + 1) !== undefined;
    return isUnbounded ? Math.max(length, this.#least + NEAR) : length;
  }

  #longestWord(): Word<Bytes> {
    return (this.#longest ??= (unlessRefused(() => this.#selected.examples().valid) ?? []).reduce(
      (longest, { word }) => (lengthOf(word) > lengthOf(longest) ? word : longest),
      this.#plainest,
    ));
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
