/** The change that a note or an error suggests, by the setting that it names. */

import { type Job, type State, SYNTAXES } from "./state";

interface Remedy {
  label: string;
  changes: Partial<State>;
}

const ANY_ALPHABET = { label: "Use every character", changes: { alphabet: "any" } };

const REMEDIES: Record<string, Remedy> = {
  alphabet: ANY_ALPHABET,
  anyAlphabet: ANY_ALPHABET,
  unicode: { label: "Use Unicode", changes: { unicode: true } },
  delimited: { label: "Read the slashes and flags", changes: { delimited: true } },
  search: { label: "Match anywhere", changes: { search: true } },
  split: { label: "Allow several patterns", changes: { single: false } },
  bytes: { label: "Use bytes", changes: { bytes: true } },
};
for (const [syntax, name] of Object.entries(SYNTAXES) as [Job["syntax"], string][]) {
  if (syntax) REMEDIES[syntax] = { label: `Read as ${name}`, changes: { syntax } };
}

/** There is none if it would change nothing. The second pattern has a syntax of its own. */
export function remedyFor(
  setting: string | undefined,
  state: State,
  isOfRight: boolean,
): Remedy | undefined {
  let remedy = REMEDIES[setting ?? ""];
  if (isOfRight && remedy?.changes.syntax) {
    remedy = { ...remedy, changes: { rightSyntax: remedy.changes.syntax } };
  }
  const changes = Object.entries(remedy?.changes ?? {});
  return changes.some(([key, value]) => state[key as keyof State] !== value) ? remedy : undefined;
}
