import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { useAnswer } from "../engine/use-answer";
import { Answered } from "./answered";
import { Page } from "./page";
import { VERBATIM } from "./pattern-field";
import { TrialView } from "./trial-view";

export function TryPanel(): JSX.Element {
  const { state, job, change } = useContext(Page);
  const answer = useAnswer("complete", job, state.text);
  return (
    <>
      <label class="field">
        Type a string
        <input
          {...VERBATIM}
          class="text large"
          value={state.text}
          onInput={(event) => change({ text: event.currentTarget.value })}
        />
      </label>
      <Answered answer={answer}>{(trial) => <TrialView trial={trial} />}</Answered>
    </>
  );
}
