import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { type Latest, useAnswer } from "../engine/use-answer";
import { Answered } from "./answered";
import { CountView } from "./count-view";
import { Page } from "./page";
import { PlotView } from "./plot-view";

export function Summary({ count }: { count: Latest<"count"> }): JSX.Element {
  const plot = useAnswer("plot", useContext(Page).job);
  return (
    <section class="card summary" aria-label="How many words">
      <div role="status">
        <Answered answer={count}>{(value) => <CountView count={value} />}</Answered>
      </div>
      <Answered answer={plot}>
        {(value) => value.bars.length > 0 && <PlotView {...value} />}
      </Answered>
    </section>
  );
}
