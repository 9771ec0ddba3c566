/**
 * Where a fault is in a pattern: `pattern.slice(start, end)`, or that slice of a RegExp's `source`.
 */
export type Span = readonly [start: number, end: number];

interface Details {
  readonly setting?: string | undefined;
  readonly span?: Span | undefined;
  readonly line?: number | undefined;
}

/** The library has refused an input or a question. */
export class ShortlexError extends Error {
  /** The option that would help, such as "maxStates", "maxLength", "unicode" or the syntax "pcre". */
  readonly setting: string | undefined;
  readonly span: Span | undefined;
  /** The line of the file that is at fault, from 1. */
  readonly line: number | undefined;

  constructor(message: string, { setting, span, line }: Details = {}) {
    super(message);
    this.setting = setting;
    this.span = span;
    this.line = line;
  }
}

/** A pattern, a file or a text is malformed, or asks for what an automaton cannot do. */
export class InputError extends ShortlexError {
  override readonly name = "InputError";
}

/** The work is past one of the `limits`, or the system has no more memory. */
export class LimitError extends ShortlexError {
  override readonly name = "LimitError";
}

/** The operation needs finitely many words, but there are infinitely many. */
export class InfiniteError extends ShortlexError {
  override readonly name = "InfiniteError";
}

/** @internal */
export class OutOfMemoryError extends LimitError {}

/** @internal The class for each kind that `native/src/failure.rs` names. */
export const ERROR_CLASSES = {
  input: InputError,
  limit: LimitError,
  infinite: InfiniteError,
  memory: OutOfMemoryError,
};

/** @internal Returns an error of the same class, with another message or span. */
export function amended(error: ShortlexError, message: string, span?: Span): ShortlexError {
  const Class = error.constructor as typeof ShortlexError;
  return new Class(message, { setting: error.setting, span, line: error.line });
}
