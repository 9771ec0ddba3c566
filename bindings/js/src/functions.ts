/** Questions put straight to patterns. */

import * as check from "./checks";
import { COMPARE_OPTIONS, compareHandles, type Comparison } from "./comparison";
import { amended, ShortlexError } from "./errors";
import type { Handle } from "./handles";
import { checkedWithLimits, handleOf, Language, type Operand, PATTERN_OPTIONS } from "./language";
import { Notes } from "./notes";
import type { CompareOptions, Lengths, Pattern, PatternOptions, Syntax, Word } from "./options";
import { checkPattern, isPattern, NOT_OF_MASK, read } from "./pattern";
import type { Examples } from "./words";

/** Returns an iterator of the words of `pattern`, in order. */
export function words<Bytes extends boolean = false>(
  pattern: Pattern,
  options?: PatternOptions<Bytes>,
): Generator<Word<Bytes>, undefined, unknown> {
  return new Language(pattern, options)[Symbol.iterator]();
}

/** Returns a few valid and invalid strings that try every part of `pattern`; at most `limit` in all. */
export function examples<Bytes extends boolean = false>(
  pattern: Pattern,
  options: PatternOptions<Bytes> & Lengths & { readonly limit?: number | undefined } = {},
): Examples<Bytes> {
  const { minLength, maxLength, limit, ...others } = options;
  const language = new Language(pattern, others);
  const found = language.select({ minLength, maxLength }).examples({ limit });
  return { ...found, notes: [...language.notes, ...found.notes] };
}

/** Overrides `syntax` for one side only. */
interface Syntaxes {
  readonly leftSyntax?: Syntax | undefined;
  readonly rightSyntax?: Syntax | undefined;
}

const COMPARE_PATTERNS_OPTIONS = {
  ...PATTERN_OPTIONS,
  ...COMPARE_OPTIONS,
  leftSyntax: check.string,
  rightSyntax: check.string,
};

/** Returns how two patterns differ as their engines read them, over every character. */
export function compare<Bytes extends boolean = false>(
  left: Operand<Bytes>,
  right: Operand<Bytes>,
  options: PatternOptions<Bytes> & CompareOptions & Syntaxes = {},
): Comparison<Bytes> {
  const args = checkedWithLimits(options, COMPARE_PATTERNS_OPTIONS);
  const hasMask = [args.syntax, args.leftSyntax, args.rightSyntax].includes("mask");
  const notes = new Notes();

  function readSide(side: "left" | "right", operand: Operand<Bytes>): Handle {
    if (!isPattern(operand)) return handleOf(operand);
    const ownSyntax = args[`${side}Syntax`];
    checkPattern(operand, { syntax: ownSyntax, unicode: args.unicode });
    const syntax = typeof operand === "string" ? (ownSyntax ?? args.syntax) : "js";
    // The options of a mask are for the side that is one.
    const notOfMask = hasMask && syntax !== "mask" && NOT_OF_MASK;
    const [prefix, own] = [`the ${side} pattern: `, new Notes()];
    try {
      const handle = read("from_matches", operand, { ...args, syntax, ...notOfMask }, own);
      for (const note of own.all) notes.add({ ...note, message: prefix + note.message });
      return handle;
    } catch (error) {
      throw error instanceof ShortlexError
        ? amended(error, prefix + error.message, error.span)
        : error;
    }
  }

  return compareHandles([readSide("left", left), readSide("right", right)], args, notes);
}
