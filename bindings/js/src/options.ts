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

/** Bounds on what a language may take. An error names the one to raise. */
export interface Limits {
  /** Bytes for each of building, listing, counting and sampling. */
  readonly maxMemory?: number | undefined;
  /**
   * Steps for each count, rank, sample, comparison or table of examples. A step takes a few nanoseconds.
   * The default, 2 ** 32, is also the most that has an effect.
   */
  readonly maxWork?: number | undefined;
  readonly maxStates?: number | undefined;
  /** It bounds the work of building too. */
  readonly maxTransitions?: number | undefined;
  readonly maxNesting?: number | undefined;
  /** Bytes of a pattern or a file. */
  readonly maxInput?: number | undefined;
}

/** The syntaxes that a language can be written in. */
export type Target = Exclude<Syntax, "glob" | "path" | "mask">;

export interface LanguageOptions<Bytes extends boolean = false> {
  /** Make the words bytes, in which a character is its UTF-8. So does `?b` in a mask. */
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
   * The class that `.` and negated classes keep to, or "any". By default they match any character,
   * and list only printable ASCII.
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
  /** The default is an automaton or an image, told from the content. */
  readonly format?: "mata" | "att" | "jflap" | "timbuk" | "words" | "patterns" | undefined;
  /** Read integer labels as code points, or as bytes. */
  readonly labelsAsChars?: boolean | undefined;
  /** The one label that reads nothing, or false for none. */
  readonly epsilon?: string | false | undefined;
  /** The content of an OpenFst symbol table that names integer labels. */
  readonly symbols?: string | Uint8Array | undefined;
  /** Which of several in the file, from 1. */
  readonly automaton?: number | undefined;
}

/** A length counts characters, so one past U+FFFF is 1 here and 2 in a string's `length`. */
export interface Lengths {
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}

export interface Selection<Bytes extends boolean = false> extends Lengths {
  readonly length?: number | undefined;
  /** The low end, which need not be a word. */
  readonly lower?: Word<Bytes> | undefined;
  /** The high end, which need not be a word. */
  readonly upper?: Word<Bytes> | undefined;
  readonly excludeLower?: boolean | undefined;
  readonly excludeUpper?: boolean | undefined;
  /**
   * With "dictionary", finitely many words are sorted symbol by symbol and not by length first, so
   * each has the index that a packed DFA gives. The ends are in that order too.
   */
  readonly order?: "shortlex" | "dictionary" | undefined;
}

/** With neither option, the system's random source is used. */
export interface RandomOptions {
  /** From 0 to 2 ** 64 - 1. It gives the words that the command gives for it. */
  readonly seed?: number | bigint | undefined;
  /** A function like `Math.random`. It is called eight times, for the key of a generator. */
  readonly random?: (() => number) | undefined;
}

export interface SampleOptions extends RandomOptions {
  /** Draw a length first, as is always done, with a note, if the words are infinite. */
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
