import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { useAnswer } from "../engine/use-answer";
import { Answered } from "./answered";
import { Drawing } from "./drawing";
import { Export } from "./export";
import { Page } from "./page";

export function AutomatonPanel(): JSX.Element {
  const answer = useAnswer("automaton", useContext(Page).job);
  return (
    <Answered answer={answer}>
      {({ states, transitions, dot }) => {
        const size = `States: ${states.toLocaleString("en")}. Transitions: ${transitions.toLocaleString("en")}.`;
        if (states === 0) return <p class="nothing">There is no word, and so no state to draw.</p>;
        if (!dot) return <p class="nothing">It is too large to read as a drawing. {size}</p>;
        return (
          <>
            <p class="muted">
              {size} A word is a path from the arrow to a double circle. The lengths play no part.
            </p>
            <Drawing dot={dot} />
            <Export name="automaton" file={() => ({ extension: "dot", text: dot })} />
          </>
        );
      }}
    </Answered>
  );
}
