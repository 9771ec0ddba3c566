/** What passes between the page and a worker. */

import type { Span } from "shortlex";

import type { QUESTIONS } from "./questions";
import type { Field } from "./reading";

export type Questions = typeof QUESTIONS;
export type Name = keyof Questions;

export interface Question {
  name: Name;
  args: unknown[];
}

export interface Refusal {
  message: string;
  cause: "input" | "limit" | "network";
  setting?: string | undefined;
  field?: Field | undefined;
  span?: Span | undefined;
}

export type Answer<N extends Name = Name> =
  | { value: ReturnType<Questions[N]>; refusal?: undefined }
  | { value?: undefined; refusal: Refusal };
