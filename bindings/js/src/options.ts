import type { Language } from "./language";

/** A word is a string, unless the language was made with `bytes: true`. */
export type Word<Bytes extends boolean = false> = Bytes extends true ? Uint8Array : string;

/** A RegExp is read as JavaScript reads it, with its flags. */
export type Pattern = string | RegExp;

export type Syntax =
  | "pcre"
  | "python"
  | "js"
  | "json-schema"
  | "java"
  | "re2"
  | "rust"
  | "xsd"
  | "posix"
  | "glob"
  | "path"
  | "mask";

export type Relation = "equal" | "subset" | "superset" | "overlap" | "disjoint";

/** Limits on the memory and work that a language may use. An error names the limit to raise. */
export interface Limits {
  /**
   * The limit on memory in bytes, applied separately to building, listing, counting and sampling.
   */
  readonly maxMemory?: number | undefined;
  /**
   * The limit on steps of work for each count, rank, sample, comparison or table of examples. A
   * step takes a few nanoseconds. The default, 2 ** 32, is also the most that has an effect.
   */
  readonly maxWork?: number | undefined;
  readonly maxStates?: number | undefined;
  /** The limit on transitions, which also bounds the work of building the automaton. */
  readonly maxTransitions?: number | undefined;
  readonly maxNesting?: number | undefined;
  /** The limit on the size of a pattern or a file, in bytes. */
  readonly maxInput?: number | undefined;
}

/** The syntaxes that a language can be written in. */
export type Target = Exclude<Syntax, "glob" | "path" | "mask">;

export interface LanguageOptions<Bytes extends boolean = false> {
  /**
   * Make the words bytes; a character then stands for its UTF-8. `?b` in a mask also makes the
   * words bytes.
   */
  readonly bytes?: Bytes | undefined;
  readonly limits?: Limits | undefined;
}

export interface PatternOptions<Bytes extends boolean = false> extends LanguageOptions<Bytes> {
  /**
   * Read a string as this engine does, or as a glob or a hashcat mask. The default reads what most
   * engines agree on, with a note where they disagree.
   */
  readonly syntax?: Syntax | undefined;
  /**
   * The characters that `.` and negated classes may match: a class, or `"any"`. By default they
   * match any character, and list only printable ASCII.
   */
  readonly alphabet?: string | undefined;
  /** Draw from all of Unicode, and give `\d`, `\w`, `\s` and `\b` the syntax's Unicode meaning. */
  readonly unicode?: boolean | undefined;
  /** Read `/PATTERN/FLAGS`. */
  readonly delimited?: boolean | undefined;
  /** Take the strings in which the pattern finds a match, and not those that it matches whole. */
  readonly search?: boolean | undefined;
  /** The languages that `?w1` to `?w9` stand for in a mask. */
  readonly wordLists?: readonly Language<boolean>[] | undefined;
  /** Add the words of each prefix of a mask. */
  readonly increment?: boolean | undefined;
}

/** The options of a pattern apply to the format "patterns". */
export interface FileOptions<Bytes extends boolean = false> extends PatternOptions<Bytes> {
  /** The file's format. By default, an automaton or an image is detected from the content. */
  readonly format?: "mata" | "att" | "jflap" | "timbuk" | "words" | "patterns" | undefined;
  /** Read integer labels as code points, or as bytes. */
  readonly labelsAsChars?: boolean | undefined;
  /** The label that stands for epsilon (a transition that reads nothing), or false for none. */
  readonly epsilon?: string | false | undefined;
  /** The content of an OpenFst symbol table that names integer labels. */
  readonly symbols?: string | Uint8Array | undefined;
  /** Which automaton to read from a file that holds several, counting from 1. */
  readonly automaton?: number | undefined;
}

/**
 * A length counts characters, so a character past U+FFFF is 1 here and 2 in a string's `length`.
 */
export interface Lengths {
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}

export interface Selection<Bytes extends boolean = false> extends Lengths {
  readonly length?: number | undefined;
  /** The lower bound, which need not be a word. */
  readonly lower?: Word<Bytes> | undefined;
  /** The upper bound, which need not be a word. */
  readonly upper?: Word<Bytes> | undefined;
  readonly excludeLower?: boolean | undefined;
  readonly excludeUpper?: boolean | undefined;
  /**
   * With "dictionary", finitely many words are sorted symbol by symbol and not by length first, so
   * each has the index that a packed DFA gives. `lower` and `upper` are in that order too.
   */
  readonly order?: "shortlex" | "dictionary" | undefined;
}

/** With neither option, the system's random source is used. */
export interface RandomOptions {
  /** A seed from 0 to 2 ** 64 - 1. It gives the same words as the command does with that seed. */
  readonly seed?: number | bigint | undefined;
  /** A function like `Math.random`. It is called eight times, for the key of a generator. */
  readonly random?: (() => number) | undefined;
}

export interface SampleOptions extends RandomOptions {
  /**
   * Draw a length first, and then a word of that length. An infinite selection is always drawn this
   * way, with a note.
   */
  readonly byLength?: boolean | undefined;
  /** Never repeat a word. */
  readonly distinct?: boolean | undefined;
}

export interface CompareOptions extends Lengths {
  /**
   * Look only as far as it takes to tell whether this holds. "subset" and "superset" include equal,
   * and "overlap" is any common word.
   */
  readonly expect?: Relation | undefined;
}
