import type { ComponentChildren, JSX } from "preact";

import type { Refusal } from "../engine/messages";
import { Notes } from "./notes";
import { IsStale } from "./page";

interface Props<T> {
  answer: { value?: T | undefined; refusal?: Refusal | undefined; isStale: boolean };
  children: (value: T) => ComponentChildren;
}

/** Shows an answer or its refusal, faded while the next is worked out. */
export function Answered<T>({ answer, children }: Props<T>): JSX.Element {
  const { value, refusal, isStale } = answer;
  return (
    <div class="answer" aria-busy={isStale}>
      <IsStale.Provider value={isStale}>{value !== undefined && children(value)}</IsStale.Provider>
      <Notes notes={refusal && !refusal.field ? [refusal] : []} areFaults />
    </div>
  );
}
