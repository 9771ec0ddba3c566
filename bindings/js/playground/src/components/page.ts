import { createContext } from "preact";

import type { Remedy } from "../remedies";
import { BLANK, type Change, type Job, type State } from "../state";

interface Choices {
  state: State;
  job: Job;
  change: Change;
  /** Makes the change of a remedy, and offers to undo it. */
  apply: (remedy: Remedy) => void;
}

/** The user's choices, which nearly every component reads or changes. */
export const Page = createContext<Choices>({
  state: BLANK,
  job: BLANK,
  change: () => undefined,
  apply: () => undefined,
});

/** Whether the answer around a component is to an earlier question. Nothing of such an answer may be handed out. */
export const IsStale = createContext(false);
