import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { useAnswer } from "../engine/use-answer";
import { Answered } from "./answered";
import { Page } from "./page";
import { VERBATIM } from "./pattern-field";
import { TrialView } from "./trial-view";

const MAX_ROWS = 8;

export function TryPanel(): JSX.Element {
  const { state, job, change } = useContext(Page);
  const answer = useAnswer("complete", job, state.text);
  return (
    <>
      <div class="field">
        <label for="text">Type a string</label>
        <textarea
          id="text"
          {...VERBATIM}
          class="text large"
          rows={Math.min(state.text.split("\n").length, MAX_ROWS)}
          value={state.text}
          onInput={(event) => change({ text: event.currentTarget.value }, "typing")}
        />
      </div>
      <Answered answer={answer}>{(trial) => <TrialView trial={trial} />}</Answered>
    </>
  );
}
