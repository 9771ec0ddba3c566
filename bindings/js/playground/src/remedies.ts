/** What the page makes of a note or an error: its words, and the change that it suggests. */

import { type Job, rightSyntaxOf, type State, SYNTAXES } from "./state";

export interface Remedy {
  label: string;
  changes: Partial<State>;
}

export const SWITCH_LABELS = {
  unicode: "Unicode",
  search: "Match anywhere",
  delimited: "/pattern/flags",
  bytes: "Bytes",
};

const PRINTABLE = { label: "Use only printable ASCII", changes: { alphabet: "[ -~]" } };

/** By the setting that the library names. */
const REMEDIES: Record<string, Remedy> = {
  alphabet: PRINTABLE,
  printableAlphabet: PRINTABLE,
  anyAlphabet: { label: "Use every character", changes: { alphabet: "any" } },
  unicode: { label: "Use Unicode", changes: { unicode: true } },
  delimited: { label: "Read the slashes and flags", changes: { delimited: true } },
  search: { label: "Match anywhere", changes: { search: true } },
  split: { label: "Allow several patterns", changes: { single: false } },
  bytes: { label: "Use bytes", changes: { bytes: true } },
};

/** The page's control for each option that a message of the library may name. */
const CONTROLS = new Map([
  ["{ alphabet }", "“Alphabet”"],
  ['{ alphabet: "any" }', "the alphabet `any`"],
  ['{ alphabet: "[ -~]" }', "the alphabet `[ -~]`"],
  ["maxLength", "“Max length”"],
  ["intersection()", "“Must also match”"],
  ["difference()", "“Must not match”"],
  ["toPatterns()", "allowing several patterns"],
  ...Object.entries(SWITCH_LABELS).map(
    ([name, label]) => [`{ ${name}: true }`, `“${label}”`] as const,
  ),
]);

for (const [syntax, name] of Object.entries(SYNTAXES) as [Job["syntax"], string][]) {
  if (syntax) REMEDIES[syntax] = { label: `Read as ${name}`, changes: { syntax } };
  CONTROLS.set(`{ syntax: "${syntax}" }`, `the syntax “${name}”`);
}

const LIMITS = /limits\.max\w+( or limits\.max\w+)?/g;
/** How the library writes an option or a method. */
const LIBRARY_NAME = /\{ \w+(: \S+)? \}|\w\(\)|limits\.max/;

/** A message has its cause first, and then advice. Advice that the page has no control for is left out. */
export function inPageWords(message: string): string {
  // What stands between backticks is the user's own text.
  const pieces = message
    .split(/((?<![^\s(])`.+?`(?![^\s,;:.)]))/)
    .map((piece, at) =>
      at % 2 === 1
        ? piece
        : [...CONTROLS].reduce((text, names) => text.replaceAll(...names), piece),
    );
  const [cause = "", ...advice] = pieces.join("").split("; ");
  const usable = advice.filter((clause) => !LIBRARY_NAME.test(clause.replace(/`.+?`/g, "")));
  return [cause.replace(LIMITS, "the page"), ...usable].join("; ");
}

/** There is none if it would change nothing. The second pattern has a syntax of its own. */
export function remedyFor(
  setting: string | undefined,
  state: State,
  isOfRight: boolean,
): Remedy | undefined {
  // The user's own alphabet is either at fault or already small.
  if (setting === "alphabet" && state.alphabet && state.alphabet !== "any") return undefined;
  let remedy = REMEDIES[setting ?? ""];
  if (isOfRight && remedy?.changes.syntax) {
    remedy = { ...remedy, changes: { rightSyntax: remedy.changes.syntax } };
  }
  return remedy && !isApplied(remedy, state) ? remedy : undefined;
}

export function isApplied({ changes }: Remedy, state: State): boolean {
  const now = { ...state, rightSyntax: rightSyntaxOf(state) };
  return Object.entries(changes).every(([key, value]) => now[key as keyof State] === value);
}

/** White space at the end of a pattern, which a paste often brings. An escaped space is meant. */
export const STRAY_SPACE = /(?<!\\)\s+$/;

/** Whether the library's advice on `pattern` would be about a space that nobody meant. */
export function isMisread(pattern: string): boolean {
  return /[\r\n]$|(\$|^\/.*\/[a-z]*)\s+$/s.test(pattern);
}
