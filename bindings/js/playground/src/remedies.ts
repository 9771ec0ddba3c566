/** The change that a note or an error suggests, by the setting that it names. */

import { type Job, type State, SWITCHES, SYNTAXES } from "./state";

interface Remedy {
  label: string;
  changes: Partial<State>;
}

const SWITCH_LABELS = {
  unicode: "Use Unicode",
  search: "Match anywhere",
  delimited: "Read the slashes and flags",
  bytes: "Use bytes",
};

const ANY_ALPHABET = { label: "Use every character", changes: { alphabet: "any" } };

const REMEDIES: Record<string, Remedy> = {
  "{ alphabet }": ANY_ALPHABET,
  '{ alphabet: "any" }': ANY_ALPHABET,
};
for (const name of SWITCHES) {
  REMEDIES[`{ ${name}: true }`] = { label: SWITCH_LABELS[name], changes: { [name]: true } };
}
for (const [syntax, name] of Object.entries(SYNTAXES) as [Job["syntax"], string][]) {
  REMEDIES[`{ syntax: "${syntax}" }`] = { label: `Read as ${name}`, changes: { syntax } };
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
