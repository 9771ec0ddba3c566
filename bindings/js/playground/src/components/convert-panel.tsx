import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { useAnswer } from "../engine/use-answer";
import { asJson } from "../format";
import { Answered } from "./answered";
import { Export } from "./export";
import { Page } from "./page";
import { PatternList } from "./pattern-list";
import { Switch } from "./switch";
import { SyntaxField } from "./syntax-field";

export function ConvertPanel(): JSX.Element {
  const { state, job } = useContext(Page);
  const answer = useAnswer("convert", job, state.to, state.single);
  return (
    <>
      <div class="row bottom">
        <SyntaxField field="to" label="Convert to" />
        <Switch field="single" label="One pattern, even if long" />
      </div>
      <Answered answer={answer}>
        {({ all, none }) => {
          const only = all.length + none.length === 1 ? all[0] : undefined;
          return (
            <>
              <PatternList
                title={only === undefined ? "Each must match" : "The pattern"}
                patterns={all}
              />
              {none.length > 0 && <PatternList title="None may match" patterns={none} />}
              <Export
                name="patterns"
                file={() =>
                  only === undefined ? asJson({ all, none }) : { extension: "txt", text: only }
                }
              />
            </>
          );
        }}
      </Answered>
      <p class="muted">
        The result is proved to match the same strings, with the filters and the lengths. It has no
        look-around, and it keeps no capture.
      </p>
    </>
  );
}
