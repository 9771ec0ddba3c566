/**
 * Converts a string or a RegExp to the text that the library reads, and maps the position of an
 * error back to the original.
 */

import { typeOf, wrongType } from "./checks";
import { amended, InputError, ShortlexError, type Span } from "./errors";
import { Handle } from "./handles";
import type { Arguments } from "./instance";
import type { Notes } from "./notes";
import type { Pattern } from "./options";
import { LONE_SURROGATE } from "./utf8";

export function isPattern(value: unknown): value is Pattern {
  return typeof value === "string" || typeOf(value) === "RegExp";
}

/** Returns `options`, less what a RegExp says by itself or cannot use. */
export function settled(pattern: Pattern, options: Arguments): Arguments {
  if (typeof pattern === "string") return options;
  return { ...options, ...NOT_OF_MASK, syntax: "js", delimited: false, unicode: false };
}

export const NOT_OF_MASK = { wordLists: undefined, increment: false };

/** Checks a pattern that has options of its own, and not those of another language. */
export function checkPattern(pattern: unknown, options: Arguments): void {
  if (!isPattern(pattern)) throw wrongType("a pattern", "a string or a RegExp", pattern);
  if (typeof pattern === "string") return;
  const { syntax = "js", delimited, wordLists, increment, unicode } = options;
  if (syntax !== "js" || delimited || wordLists || increment) {
    throw new TypeError("a RegExp is in JavaScript's syntax, and is not delimited or a mask");
  }
  // With that option, there would be words that the RegExp rejects.
  if (unicode) {
    throw new TypeError('in place of unicode, give a RegExp the flag u and { alphabet: "any" }');
  }
}

export function read(
  maker: "from_pattern" | "from_matches",
  pattern: Pattern,
  options: Arguments,
  notes: Notes,
): Handle {
  const args = settled(pattern, options);
  const [source, opening, closing] =
    typeof pattern === "string" ? [pattern, "", ""] : [pattern.source, "/", `/${pattern.flags}`];
  const half = source.search(LONE_SURROGATE);
  if (half >= 0 && args.syntax !== "js") {
    throw new InputError("half of a surrogate pair is no character", { span: [half, half + 1] });
  }
  const text = opening + withHalvesEscaped(source) + closing;
  const isRegExp = typeof pattern !== "string";
  const delimited = isRegExp || args.delimited;
  try {
    return Handle.make(maker, { ...args, pattern: text, delimited, isRegExp }, notes);
  } catch (error) {
    if (!(error instanceof ShortlexError && error.span)) throw error;
    const [start, end] = error.span.map((at) => placeIn(source, at - opening.length));
    throw amended(error, error.message, [start, end] as Span);
  }
}

const ESCAPE_OR_HALF = /\\[^]|\p{Cs}/gu;

/** UTF-8 cannot hold half of a surrogate pair, which JavaScript reads as it does its escape. */
function escaped(token: string): string {
  const half = LONE_SURROGATE.exec(token)?.[0];
  return half === undefined ? token : `\\u${half.charCodeAt(0).toString(16)}`;
}

function withHalvesEscaped(source: string): string {
  return source.replace(ESCAPE_OR_HALF, escaped);
}

/** The place in `source` that comes to `at` once its halves are escaped. */
function placeIn(source: string, at: number): number {
  for (const { 0: token, index } of source.matchAll(ESCAPE_OR_HALF)) {
    if (at > index) at = Math.max(index + 1, at - (escaped(token).length - token.length));
  }
  return Math.min(Math.max(at, 0), source.length);
}
