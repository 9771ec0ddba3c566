import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { isApplied, type Remedy } from "../remedies";
import type { State } from "../state";
import { Page } from "./page";

export interface Applied {
  remedy: Remedy;
  before: State;
}

/** The way back from a note's button, for as long as the button's change stands. */
export function Undo({
  applied,
  onClose,
}: {
  applied: Applied;
  onClose: () => void;
}): JSX.Element | null {
  const { state, change } = useContext(Page);
  const { remedy, before } = applied;
  if (!isApplied(remedy, state)) return null;
  const earlier = Object.entries(before).filter(([key]) => key in remedy.changes);
  return (
    <p class="undo" role="status">
      Done: {remedy.label}
      <button onClick={() => change(Object.fromEntries(earlier))}>Undo</button>
      <button onClick={onClose}>Keep</button>
    </p>
  );
}
