/** The change that a note or an error suggests, by the setting that it names. */

import { type Job, SWITCHES, SYNTAXES } from "./state";

interface Remedy {
  label: string;
  changes: Partial<Job>;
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

/** There is none if it would change nothing. */
export function remedyFor(setting: string | undefined, job: Job): Remedy | undefined {
  const remedy = REMEDIES[setting ?? ""];
  const changes = Object.entries(remedy?.changes ?? {});
  return changes.some(([key, value]) => job[key as keyof Job] !== value) ? remedy : undefined;
}
