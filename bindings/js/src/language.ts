import type { Results } from "./calls";
import * as check from "./checks";
import { COMPARE_OPTIONS, compareHandles, type Comparison } from "./comparison";
import { LimitError } from "./errors";
import { call, Handle } from "./handles";
import type { Arguments } from "./instance";
import { Notes } from "./notes";
import type {
  CompareOptions,
  FileOptions,
  LanguageOptions,
  Pattern,
  PatternOptions,
  Relation,
  Word,
} from "./options";
import { checkPattern, isPattern, read, settled } from "./pattern";
import { State, Words } from "./words";

/**
 * The right side of an operation. A pattern is read with the options of the language on the left.
 */
export type Operand<Bytes extends boolean = false> = Language<Bytes> | Pattern;

const LIMITS = {
  maxMemory: check.limit,
  maxWork: check.limit,
  maxStates: check.limit,
  maxTransitions: check.limit,
  maxNesting: check.limit,
  maxInput: check.limit,
};

/** @internal */
export const PATTERN_OPTIONS = {
  bytes: check.flag,
  syntax: check.string,
  alphabet: check.string,
  unicode: check.flag,
  delimited: check.flag,
  search: check.flag,
  increment: check.flag,
  wordLists(lists: unknown, name: string): Handle[] {
    if (Array.isArray(lists) && lists.every((list) => list instanceof Language)) {
      return lists.map((list) => list.state.handle);
    }
    throw new TypeError(`${name} must be an array of languages; Language.fromWords makes one`);
  },
};

const FILE_OPTIONS = {
  ...PATTERN_OPTIONS,
  format: check.string,
  labelsAsChars: check.flag,
  epsilon: (label: unknown, name: string) => label !== false && check.string(label, name),
  symbols: check.text,
  automaton: check.size,
};

/** @internal Checks the options, and flattens `limits` into them. */
export function checkedWithLimits(
  options: LanguageOptions<boolean>,
  checks: Record<string, check.Check>,
): Arguments {
  const others = check.checked(options, { ...checks, limits: () => undefined });
  return { ...others, ...check.checked(options.limits ?? {}, LIMITS) };
}

/** @internal Returns the handle of an operand that is not a pattern. */
export function handleOf(operand: unknown): Handle {
  if (operand instanceof Language) return operand.state.handle;
  if (operand instanceof Words) {
    throw new TypeError("only whole languages combine or compare; select the words afterwards");
  }
  throw check.wrongType("an operand", "a Language or a pattern", operand);
}

function readWhole(pattern: Pattern, options: PatternOptions<boolean>): State {
  const [args, notes] = [checkedWithLimits(options, PATTERN_OPTIONS), new Notes()];
  checkPattern(pattern, args);
  return new State(read("from_pattern", pattern, args, notes), notes, settled(pattern, args));
}

/**
 * The words of a regular expression, a list or an automaton file.
 *
 * For `intersection`, `difference`, `isSubsetOf` and `isDisjointFrom`, a pattern on the right acts
 * as a filter: the `alphabet` of the left does not restrict its `.` and negated classes.
 *
 * `new Language("caf.").has("café")` is true, though only printable ASCII is listed for `.`.
 * Membership, completion, `seek` and comparing answer for every word that matches. Iterating,
 * counting, indexes and samples are about the listed words.
 */
export class Language<Bytes extends boolean = false> extends Words<Bytes> {
  /**
   * The pattern that the language was read from; undefined for a list, a file or a combination of
   * languages.
   */
  readonly pattern: Pattern | undefined;

  /**
   * Creates the language of the strings that `pattern` matches whole. Throws InputError if it is
   * refused.
   */
  constructor(pattern: Pattern, options?: PatternOptions<Bytes>);
  /** @internal */
  constructor(state: State);
  constructor(source: Pattern | State, options: PatternOptions<Bytes> = {}) {
    super(source instanceof State ? source : readWhole(source, options));
    this.pattern = source instanceof State ? undefined : source;
  }

  /** Creates a language of exactly these words, which may come in any order and may repeat. */
  static fromWords<Bytes extends boolean = false>(
    words: Iterable<string | Word<Bytes>>,
    options: LanguageOptions<Bytes> = {},
  ): Language<Bytes> {
    if (check.isText(words) || !(Symbol.iterator in Object(words))) {
      throw check.wrongType("words", "an iterable of words", words);
    }
    const list = Array.from(words, (word) => check.text(word, "a word"));
    const [args, notes] = [checkedWithLimits(options, { bytes: check.flag }), new Notes()];
    return new Language(
      new State(Handle.make("from_words", { ...args, list }, notes), notes, args),
    );
  }

  /** Reads the content of a Mata, Timbuk, AT&T or JFLAP file, of a list or of an image. */
  static fromFileBytes<Bytes extends boolean = false>(
    content: Uint8Array | string,
    options: FileOptions<Bytes> = {},
  ): Language<Bytes> {
    const { epsilon, ...args } = checkedWithLimits(options, FILE_OPTIONS);
    const file = check.text(content, "content");
    const labels = epsilon === false ? { noEpsilon: true } : { epsilon };
    const notes = new Notes();
    const handle = Handle.make("from_file_bytes", { ...args, ...labels, file }, notes);
    return new Language(new State(handle, notes, args));
  }

  get isFinite(): boolean {
    return this.longestLength !== undefined || this.shortestLength === undefined;
  }

  /** The length of the shortest word, or undefined if there is no word. */
  get shortestLength(): number | undefined {
    return this.#describe()[0];
  }

  /** The length of the longest word, or undefined if the language is empty or infinite. */
  get longestLength(): number | undefined {
    return this.#describe()[1];
  }

  /** The number of states in the automaton. */
  get stateCount(): number {
    return this.#describe()[2];
  }

  /** The number of transitions in the automaton. Each transition reads a range of symbols. */
  get transitionCount(): number {
    return this.#describe()[3];
  }

  /** Returns the automaton in Graphviz's DOT language. */
  dot(): string {
    return call("dot", { words: this.state.handle });
  }

  /**
   * Returns the key at which a scan of a store should continue from `key`, if the store sorts keys
   * by their UTF-8. That is `key` itself if it is a word. Otherwise it is a greater key with no
   * word between the two, if any word is above `key`.
   */
  seek(key: Word<Bytes>): Word<Bytes> | undefined {
    const args = { words: this.state.handle, text: check.text(key, "key") };
    return call("seek", args) as Word<Bytes> | undefined;
  }

  /** Returns the words that start with `prefix`. */
  override startingWith(prefix: Word<Bytes>): Language<Bytes> {
    return new Language(super.startingWith(prefix).state);
  }

  /** Returns the words that are in this language or in `other`. */
  union(other: Operand<Bytes>): Language<Bytes> {
    return this.#combine("union", other, false);
  }

  /** Returns the words that consist of a word of this language followed by a word of `other`. */
  concatenation(other: Operand<Bytes>): Language<Bytes> {
    return this.#combine("concatenation", other, false);
  }

  /** Returns the words that are in both this language and `other`. */
  intersection(other: Operand<Bytes>): Language<Bytes> {
    return this.#combine("intersection", other, true);
  }

  /** Returns the words that are not in `other`. */
  difference(other: Operand<Bytes>): Language<Bytes> {
    return this.#combine("difference", other, true);
  }

  /** Returns the words that are in exactly one of the two languages. */
  symmetricDifference(other: Operand<Bytes>): Language<Bytes> {
    const { handle, options } = this.state;
    const notes = new Notes();
    const right = this.#operand(other, false, notes);
    const make = (maker: "difference" | "union", words: Handle, other: Handle) =>
      Handle.make(maker, { ...options, words, other }, notes);
    const either = make(
      "union",
      make("difference", handle, right),
      make("difference", right, handle),
    );
    return new Language(new State(either, notes, options));
  }

  /**
   * Compares this language (the left) with `other` (the right), within the lengths in `options`.
   */
  compare(other: Operand<Bytes>, options: CompareOptions = {}): Comparison<Bytes> {
    return this.#compare(other, check.checked(options, COMPARE_OPTIONS), false);
  }

  /** Returns whether the two have the same words. `compare` shows a word that differs. */
  equals(other: Operand<Bytes>): boolean {
    return this.#holds("equal", other, false);
  }

  isSubsetOf(other: Operand<Bytes>): boolean {
    return this.#holds("subset", other, true);
  }

  isSupersetOf(other: Operand<Bytes>): boolean {
    return this.#holds("superset", other, false);
  }

  isDisjointFrom(other: Operand<Bytes>): boolean {
    return this.#holds("disjoint", other, true);
  }

  #describe(): Results["describe"] {
    return call("describe", { words: this.state.handle });
  }

  #operand(other: unknown, isTest: boolean, notes: Notes): Handle {
    if (!isPattern(other)) return handleOf(other);
    const { handle, options } = this.state;
    // A mask or an image may have made the words bytes, with no option.
    const bytes = call("has_bytes", { words: handle });
    const args = { ...options, bytes, words: isTest ? handle : undefined };
    return read("from_pattern", other, args, notes);
  }

  #combine(
    maker: "union" | "concatenation" | "intersection" | "difference",
    other: Operand<Bytes>,
    isTest: boolean,
  ): Language<Bytes> {
    const { handle, options } = this.state;
    const notes = new Notes();
    const args = { ...options, words: handle, other: this.#operand(other, isTest, notes) };
    return new Language(new State(Handle.make(maker, args, notes), notes, options));
  }

  #compare(other: Operand<Bytes>, args: Arguments, isTest: boolean): Comparison<Bytes> {
    const { handle, options } = this.state;
    const notes = new Notes();
    const right = this.#operand(other, isTest, notes);
    return compareHandles([handle, right], { ...options, ...args }, notes);
  }

  #holds(expect: Relation, other: Operand<Bytes>, isTest: boolean): boolean {
    const { holds, notes } = this.#compare(other, { expect }, isTest);
    for (const note of notes) this.state.notes.add(note);
    if (holds !== undefined) return holds;
    const why = notes.at(-1);
    throw new LimitError(why?.message ?? "the comparison is past the limits", why);
  }
}
