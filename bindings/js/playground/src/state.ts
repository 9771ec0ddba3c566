/** What the user has chosen. The address holds it, after the `#`, which no server is sent. */

import { useEffect, useRef, useState } from "preact/hooks";
import type { Syntax, Target } from "shortlex";

import { PRESETS } from "./presets";

export const SYNTAXES: Record<Syntax | "", string> = {
  "": "Default",
  js: "JavaScript",
  "json-schema": "JSON Schema",
  python: "Python",
  pcre: "PCRE2",
  java: "Java",
  re2: "RE2 and Go",
  rust: "Rust",
  xsd: "XML Schema",
  posix: "POSIX",
  glob: "Glob",
  path: "Path glob",
  mask: "hashcat mask",
};

export const TARGETS: Target[] = [
  "re2",
  "rust",
  "js",
  "json-schema",
  "python",
  "pcre",
  "java",
  "xsd",
  "posix",
];

export const TABS = {
  list: "Words",
  sample: "Samples",
  examples: "Examples",
  complete: "Try",
  compare: "Compare",
  convert: "Convert",
  automaton: "Automaton",
};

/** Each is known by the extension of its files. */
export const CODE_LANGUAGES = { sh: "Shell", c: "C", py: "Python", mjs: "JavaScript" };

export const SWITCHES = ["unicode", "search", "delimited", "bytes"] as const;

/** What decides the words. A length is as the user typed it; `isLength` tells whether it is sound. */
export interface Job extends Record<(typeof SWITCHES)[number], boolean> {
  pattern: string;
  syntax: keyof typeof SYNTAXES;
  alphabet: string;
  minLength: string;
  maxLength: string;
  and: string;
  not: string;
}

export interface State extends Job {
  tab: keyof typeof TABS;
  /** Where the list has jumped to: a rank, or else a word. */
  rank: string;
  word: string;
  seed: string;
  byLength: boolean;
  text: string;
  right: string;
  /** Until the user sets it, the second pattern has the syntax of the first. */
  rightSyntax: keyof typeof SYNTAXES | "same";
  /** The syntax to convert to, and whether the result must be one pattern. */
  to: Target;
  single: boolean;
  code: keyof typeof CODE_LANGUAGES;
}

/** One step for Back covers a burst of typing in one field, or any run of drags of the slider. */
export type Change = (changes: Partial<State>, gesture?: "typing" | "dragging") => void;

const BLANK_JOB: Job = {
  pattern: "",
  syntax: "",
  alphabet: "",
  minLength: "",
  maxLength: "",
  and: "",
  not: "",
  unicode: false,
  search: false,
  delimited: false,
  bytes: false,
};

export const BLANK: State = {
  ...BLANK_JOB,
  tab: "list",
  rank: "",
  word: "",
  seed: "1",
  byLength: false,
  text: "",
  right: "",
  rightSyntax: "same",
  to: "re2",
  single: false,
  code: "sh",
};

export function jobOf(state: State): Job {
  const entries = Object.entries(state).filter(([key]) => key in BLANK_JOB);
  return { ...BLANK_JOB, ...Object.fromEntries(entries) };
}

export function rightSyntaxOf({ syntax, rightSyntax }: State): Job["syntax"] {
  return rightSyntax === "same" ? syntax : rightSyntax;
}

const isSmallNumber = (value: string) => /^(0|[1-9]\d{0,8})$/.test(value);

export function isLength(text: string): boolean {
  return text === "" || isSmallNumber(text);
}

/** Anyone can write an address, and these go into generated code unquoted. */
const ALLOWED: Partial<Record<string, (value: string) => boolean>> = {
  syntax: (value) => Object.hasOwn(SYNTAXES, value),
  rightSyntax: (value) => Object.hasOwn(SYNTAXES, value),
  to: (value) => TARGETS.includes(value as Target),
  code: (value) => Object.hasOwn(CODE_LANGUAGES, value),
  tab: (value) => Object.hasOwn(TABS, value),
  minLength: isSmallNumber,
  maxLength: isSmallNumber,
  rank: (value) => /^\d+$/.test(value),
  seed: isSmallNumber,
};

function fromAddress(): State {
  if (location.hash.length <= 1) return { ...BLANK, ...PRESETS[0]?.state };
  const given = new URLSearchParams(location.hash.slice(1));
  const entries = Object.entries(BLANK).map(([key, blank]: [string, string | boolean]) => {
    const value = given.get(key);
    if (value === null || ALLOWED[key]?.(value) === false) return [key, blank];
    return [key, typeof blank === "boolean" ? value === "true" : value];
  });
  return Object.fromEntries(entries) as State;
}

function toAddress(state: State): string {
  const given = new URLSearchParams();
  for (const [key, value] of Object.entries(state)) {
    if (key === "pattern" || value !== BLANK[key as keyof State]) given.set(key, String(value));
  }
  return `#${given.toString()}`;
}

/** Keystrokes in one field with less than this between them are one step for Back. */
const BURST_MS = 1500;

export function useAddress(): [State, Change] {
  const [state, setState] = useState(fromAddress);
  // `step` names the gesture that made the newest entry of the history.
  const last = useRef({ state, step: "", time: 0 });

  useEffect(() => {
    const follow = () => {
      last.current = { state: fromAddress(), step: "", time: 0 };
      setState(last.current.state);
    };
    addEventListener("popstate", follow);
    return () => {
      removeEventListener("popstate", follow);
    };
  }, []);

  const change: Change = (changes, gesture) => {
    const isNewJob = Object.keys(changes).some((key) => key in BLANK_JOB);
    const next = { ...last.current.state, ...(isNewJob && { rank: "", word: "" }), ...changes };
    if (toAddress(next) === toAddress(last.current.state)) return;
    const [step, time] = [
      gesture ? [gesture, ...Object.keys(changes)].join() : "",
      performance.now(),
    ];
    const isSoon = gesture === "dragging" || time - last.current.time < BURST_MS;
    const isSameStep = step !== "" && step === last.current.step && isSoon;
    last.current = { state: next, step, time };
    setState(next);
    history[isSameStep ? "replaceState" : "pushState"](null, "", toAddress(next));
  };
  return [state, change];
}
