/// <reference lib="esnext.disposable" preserve="true" />

export type { Comparison } from "./comparison";
export type { Completion } from "./completion";
export { InfiniteError, InputError, LimitError, ShortlexError, type Span } from "./errors";
export { compare, examples, words } from "./functions";
export { Language, type Operand } from "./language";
export type { Note } from "./notes";
export type * from "./options";
export { type Example, type Examples, type Patterns, Words } from "./words";
