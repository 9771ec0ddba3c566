import { createContext } from "preact";

import { BLANK, type Change, type Job, type State } from "../state";

/** The user's choices, which nearly every component reads or changes. */
export const Page = createContext<{ state: State; job: Job; change: Change }>({
  state: BLANK,
  job: BLANK,
  change: () => undefined,
});
