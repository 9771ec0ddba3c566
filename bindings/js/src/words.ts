import type { Maker, Text } from "./calls";
import * as check from "./checks";
import { Completion } from "./completion";
import { call, containsShortText, Handle } from "./handles";
import type { Arguments } from "./instance";
import { list } from "./listing";
import { type Note, Notes } from "./notes";
import type { RandomOptions, SampleOptions, Selection, Target, Word } from "./options";
import { checkedRandom } from "./random";
import { hasHalfPair } from "./utf8";

/** `Uint8Array<ArrayBuffer>`, as TypeScript before 5.7 can read it too. */
type OwnedBytes = ReturnType<Uint8Array["slice"]>;

/** A string to test with. */
export interface Example<Bytes extends boolean = false> {
  readonly word: Word<Bytes>;
  /**
   * A short explanation, for people, of what the string tests. The wording may change from one
   * release to the next.
   */
  readonly why: string;
}

/**
 * Valid and invalid test strings, chosen to catch a mistake in any part of a pattern. The most
 * useful come first.
 */
export interface Examples<Bytes extends boolean = false> {
  /**
   * Words of the language that together cover each branch, both ends of each range, and the least
   * and greatest length.
   */
  readonly valid: Example<Bytes>[];
  /**
   * Strings that the pattern's engine rejects. Each is one edit away from a valid string, or one
   * symbol outside a bound on length.
   */
  readonly invalid: Example<Bytes>[];
  /** What was left out, or why there is no word. */
  readonly notes: Note[];
}

/** A rule as several patterns, each of them anchored. */
export interface Patterns {
  /** The patterns that must all match a text. There is at least one. */
  readonly all: string[];
  /** The patterns that must not match it. */
  readonly none: string[];
}

/** @internal */
export class State {
  constructor(
    readonly handle: Handle,
    readonly notes: Notes,
    /** The options of the language, with its limits. */
    readonly options: Arguments,
  ) {}
}

const SHOWN = 3;

const SELECTION = {
  ...check.LENGTHS,
  length: check.size,
  lower: check.text,
  upper: check.text,
  excludeLower: check.flag,
  excludeUpper: check.flag,
  order(value: unknown, name: string): boolean {
    if (value === "shortlex" || value === "dictionary") return value === "dictionary";
    throw new RangeError(`${name} must be "shortlex" or "dictionary"`);
  },
};

/**
 * Words of a language, as a lazy array sorted by length and then by symbol. It never changes. It
 * may be infinite, and its indexes may have any size.
 *
 * A `Language` is a `Words`, and so are its selections, its slices and its shards.
 */
export class Words<Bytes extends boolean = false> implements Iterable<Word<Bytes>> {
  readonly #state: State;

  /** @internal */
  constructor(state: State) {
    if (!(state instanceof State)) throw new TypeError("Words come from a Language");
    this.#state = state;
  }

  /** @internal */
  get state(): State {
    return this.#state;
  }

  /** The notes on reading the language, and on the questions put to it or its parts so far. */
  get notes(): Note[] {
    return this.#state.notes.all;
  }

  [Symbol.iterator](): Generator<Word<Bytes>, undefined, unknown> {
    return list(this.#state.handle, false) as Generator<Word<Bytes>, undefined, unknown>;
  }

  /** Returns an iterator that starts at the last word. */
  reversed(): Generator<Word<Bytes>, undefined, unknown> {
    return list(this.#state.handle, true) as Generator<Word<Bytes>, undefined, unknown>;
  }

  /** Returns the number of words, exactly. */
  count(): bigint {
    return call("count", { words: this.#state.handle });
  }

  /** Counts the words if that is quick. Otherwise it estimates, with a note that says how well. */
  approximateCount(options: RandomOptions = {}): bigint {
    const { handle, notes } = this.#state;
    return call("approximate_count", { ...checkedRandom(options), words: handle }, notes);
  }

  /** Returns the bytes that the words take in a file, as UTF-8 and with a newline after each. */
  textSize(): bigint {
    return call("text_size", { words: this.#state.handle });
  }

  /** Returns whether `word` matches. It may match and not be listed, as `é` does for `.`. */
  has(word: Word<Bytes>): boolean {
    const { handle, notes } = this.#state;
    return (
      (typeof word === "string" ? containsShortText(handle, word) : undefined) ??
      (check.isText(word) && call("contains", { words: handle, text: word }, notes))
    );
  }

  /** Returns the word at `index`, if there is one. A negative index counts from the end. */
  at(index: bigint | number): Word<Bytes> | undefined {
    const rank = this.#rank(index, "index");
    if (rank < 0n) return undefined;
    return call("unrank", { words: this.#state.handle, rank }) as Word<Bytes> | undefined;
  }

  /**
   * Returns the index of `word`, or `-1n` if it does not match. Throws InputError if it matches but
   * is not listed, as `é` does for `.`.
   */
  indexOf(word: Word<Bytes>): bigint {
    const { handle, notes } = this.#state;
    return check.isText(word) ? (call("rank", { words: handle, text: word }, notes) ?? -1n) : -1n;
  }

  /** Returns the words from index `start` to before `end`, as an array's `slice` does. */
  slice(start: bigint | number = 0n, end?: bigint | number): Words<Bytes> {
    const clamped = (rank: bigint) => (rank < 0n ? 0n : rank);
    return this.#part("slice", {
      start: clamped(this.#rank(start, "start")),
      end: end === undefined || end === Infinity ? undefined : clamped(this.#rank(end, "end")),
    });
  }

  /** Returns the words of these lengths, from `lower` to `upper`. */
  select(selection: Selection<Bytes>): Words<Bytes> {
    const { length, order, ...rest } = check.checked(selection, SELECTION);
    const args = { ...rest, isDictionaryOrder: order };
    check.checkLengths(args);
    if (length === undefined) return this.#part("select", args);
    if ("minLength" in args || "maxLength" in args) {
      throw new TypeError("length cannot go with minLength or maxLength");
    }
    return this.#part("select", { ...args, minLength: length, maxLength: length });
  }

  /**
   * Splits the words into `parts` consecutive parts, and returns part number `part`, from 0. The
   * sizes of the parts differ by one at most, unless a note says that the words cannot be counted.
   */
  shard(part: number, parts: number): Words<Bytes> {
    if (check.size(part, "part") >= check.size(parts, "parts")) {
      throw new RangeError("part must be from 0 to parts - 1");
    }
    return this.#part("shard", { part, parts });
  }

  /** Returns the words that start with `prefix`. */
  startingWith(prefix: Word<Bytes>): Words<Bytes> {
    if (hasHalfPair(prefix)) return this.#part("from_words", { ...this.#state.options, list: [] });
    const text = check.text(prefix, "prefix");
    return this.#part("starting_with", { ...this.#state.options, text });
  }

  /**
   * Returns a `Completion`, which tells what may follow `text`. The words may be selected by
   * length, but not by `lower`, `upper`, a slice or a shard.
   */
  complete(text?: Word<Bytes>): Completion<Bytes> {
    return new Completion(this, text ?? "");
  }

  /**
   * Returns `count` random words, each as likely as any other. Throws RangeError if there are too
   * few words to draw from.
   */
  sample(count: number, options?: SampleOptions): Word<Bytes>[] {
    const { handle, notes } = this.#state;
    const args = { words: handle, count: check.size(count, "count") };
    const given =
      options === undefined
        ? undefined
        : checkedRandom(options, { byLength: check.flag, distinct: check.flag });
    const drawn = call("sample", given ? { ...given, ...args } : args, notes);
    if (drawn.length === count) return drawn as Word<Bytes>[];
    if (drawn.length > 0) throw new RangeError(`there are only ${drawn.length} words to draw`);
    const why = new Notes();
    call("why_empty", args, why);
    throw new RangeError(why.all[0]?.message);
  }

  /**
   * Returns a few valid and invalid strings that test every part of the language, at most `limit`
   * in all. With no `limit`, there are at most 200, and a note says if some were left out. The
   * words may be selected by length, but not by `lower`, `upper`, a slice or a shard.
   */
  examples(options: { readonly limit?: number | undefined } = {}): Examples<Bytes> {
    const args = check.checked(options, { limit: check.sizeOrInfinity });
    const notes = new Notes();
    const [valid, invalid] = call("examples", { ...args, words: this.#state.handle }, notes);
    const example = ([word, why]: [Text, string]) => ({ word: word as Word<Bytes>, why });
    return { valid: valid.map(example), invalid: invalid.map(example), notes: notes.all };
  }

  /**
   * Returns a pattern in `syntax` that is proved to match the same strings. It is anchored, has no
   * look-around and no backreference, and keeps no capture. The words may be selected by length,
   * but not by `lower`, `upper`, a slice or a shard. Throws LimitError if the pattern would be too
   * long; `toPatterns` may then succeed.
   */
  toPattern(syntax: Target): string {
    return call("to_pattern", {
      syntax: check.string(syntax, "syntax"),
      words: this.#state.handle,
    });
  }

  /**
   * Returns a few short patterns that must all match or must not match. Use it where `toPattern`
   * gives a long pattern or fails.
   */
  toPatterns(syntax: Target): Patterns {
    const args = { syntax: check.string(syntax, "syntax"), words: this.#state.handle };
    const [all, none] = call("to_patterns", args);
    return { all, none };
  }

  /**
   * Returns an image of these words, which firmware uses in place and `Language.fromFileBytes`
   * reads. With `index` it can count, rank and sample too. With `tableLength` its tables and its
   * index reach only that length; an infinite language needs that option. Throws InputError if the
   * pattern has `.` or a similar class, and no alphabet was given. With `dfa` it returns a packed
   * DFA, which is far smaller and can hold an infinite language.
   */
  compile(
    options: {
      readonly dfa?: boolean | undefined;
      readonly index?: boolean | undefined;
      readonly tableLength?: number | undefined;
    } = {},
  ): OwnedBytes {
    const args = check.checked(options, {
      dfa: check.flag,
      index: check.flag,
      tableLength: check.size,
    });
    if (args["dfa"] && "tableLength" in args) {
      throw new TypeError("a packed DFA has no tables, so it takes no tableLength");
    }
    return call("compile", { ...args, words: this.#state.handle });
  }

  /**
   * Frees this object's memory now. Calling this is optional, and the object still works
   * afterwards.
   */
  [Symbol.dispose](): void {
    this.#state.handle.release();
  }

  /** @internal Node shows the first few words. */
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    const shown: string[] = [];
    for (const word of this) {
      if (shown.push(shown.length < SHOWN ? inspect(word, options) : "...") > SHOWN) break;
    }
    return `${this.constructor.name} [${shown.join(", ")}]`;
  }

  #rank(index: unknown, name: string): bigint {
    const rank = check.integer(index, name);
    return rank < 0n ? rank + this.count() : rank;
  }

  #part(maker: Maker, args: Arguments): Words<Bytes> {
    const { handle, notes, options } = this.#state;
    const part = Handle.make(maker, { ...args, words: handle }, notes);
    return new Words(new State(part, notes, options));
  }
}
