import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { useAnswer } from "../engine/use-answer";
import { asJson } from "../format";
import { Answered } from "./answered";
import { ExampleList } from "./example-list";
import { Export } from "./export";
import { Notes } from "./notes";
import { Page } from "./page";

export function ExamplesPanel(): JSX.Element {
  const answer = useAnswer("examples", useContext(Page).job);
  return (
    <Answered answer={answer}>
      {({ valid, invalid, notes }) => (
        <>
          <p class="muted">These few strings would catch a slip in any part of the pattern.</p>
          <Notes notes={notes} />
          <div class="columns">
            <ExampleList kind="valid" examples={valid} />
            <ExampleList kind="invalid" examples={invalid} />
          </div>
          <Export name="examples" file={() => asJson({ valid, invalid })} />
        </>
      )}
    </Answered>
  );
}
