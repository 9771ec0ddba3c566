/** What the open tab does, for each language to write in its own way. */

import { type Job, rightSyntaxOf, type State, SWITCHES } from "../state";

export const SHOWN_WORDS = 20;

export type Task = Job & {
  /** The options of the pattern that are set, by their names in the libraries. */
  options: [name: string, value: string | true][];
  hasBytes: boolean;
} & (
    | { kind: "list"; rank: string; word: string }
    | { kind: "examples" }
    | { kind: "dot" }
    | { kind: "sample"; seed: string; byLength: boolean }
    | { kind: "complete"; text: string }
    | { kind: "convert"; to: State["to"]; single: boolean }
    | { kind: "compare"; right: string; rightSyntax: Job["syntax"] }
  );

export function taskOf(state: State, hasBytes: boolean): Task {
  const kind = state.tab === "automaton" ? "dot" : state.tab;
  // In a comparison each side has its own syntax.
  const texts = kind === "compare" ? (["alphabet"] as const) : (["syntax", "alphabet"] as const);
  const options = [...texts, ...SWITCHES].flatMap((name): Task["options"] => {
    const value = state[name];
    return value ? [[name, value]] : [];
  });
  // The lengths play no part in the automaton.
  const lengths = kind === "dot" && { minLength: "", maxLength: "" };
  return { ...state, ...lengths, kind, options, hasBytes, rightSyntax: rightSyntaxOf(state) };
}

/** Those that are set, as pairs. */
export function given(settings: Record<string, string | false>): [string, string][] {
  return Object.entries(settings).filter((pair): pair is [string, string] => Boolean(pair[1]));
}
