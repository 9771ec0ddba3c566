import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { useAnswer } from "../engine/use-answer";
import { rightSyntaxOf } from "../state";
import { Answered } from "./answered";
import { ComparisonView } from "./comparison-view";
import { Page } from "./page";
import { PatternField } from "./pattern-field";
import { SyntaxField } from "./syntax-field";

export function ComparePanel(): JSX.Element {
  const { state, job } = useContext(Page);
  const answer = useAnswer("compare", job, state.right, rightSyntaxOf(state));
  return (
    <>
      <div class="row top">
        <PatternField field="right" label="Second pattern" answer={answer} />
        <SyntaxField field="rightSyntax" label="Its syntax" />
      </div>
      <Answered answer={answer}>{(value) => <ComparisonView comparison={value} />}</Answered>
      <p class="muted">
        Each part shows a shortest word. Both patterns are read as their engines read them, over{" "}
        {job.alphabet ? "the alphabet" : "every character"}. The lengths apply, and the filters do
        not.
      </p>
    </>
  );
}
