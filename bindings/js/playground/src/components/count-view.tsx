import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import type { Count } from "../engine/questions";
import { brief } from "../format";
import { Export } from "./export";
import { Notes } from "./notes";
import { Page } from "./page";

const MAX_SHOWN_DIGITS = 120;
/** The bound that is offered for an infinite language is so far past its shortest word. */
const OFFERED_LENGTHS = 10;

export function CountView({ count }: { count: Count }): JSX.Element {
  const { change } = useContext(Page);
  switch (count.kind) {
    case "exact": {
      const [digits, full] = [count.count.toString(), count.count.toLocaleString("en")];
      const short = brief(count.count);
      return (
        <>
          <h2 class="count">
            {short} <small>{count.count === 1n ? "word" : "words"}</small>
          </h2>
          {short !== full && (
            <>
              <p class="muted">
                {digits.length <= MAX_SHOWN_DIGITS
                  ? ["Exactly ", ...full.split(/(?<=,)/).flatMap((group) => [group, <wbr />])]
                  : `The exact count has ${digits.length.toLocaleString("en")} digits.`}
              </p>
              <Export name="count" file={() => ({ extension: "txt", text: digits })} />
            </>
          )}
        </>
      );
    }
    case "empty":
      return (
        <>
          <h2 class="count">No words</h2>
          <Notes notes={count.notes} />
        </>
      );
    case "infinite": {
      const maxLength = String(count.shortest + OFFERED_LENGTHS);
      return (
        <>
          <h2 class="count">
            Infinitely many <small>words</small>
          </h2>
          <button onClick={() => change({ maxLength })}>Count up to length {maxLength}</button>
        </>
      );
    }
    case "uncountable":
      return (
        <>
          <h2 class="count">
            {count.estimate === undefined ? "Too hard to count" : `About ${brief(count.estimate)}`}
          </h2>
          <p class="muted">
            These words cannot be counted exactly within the limits, but they can still be listed. A
            lower max length needs less.
          </p>
          <Notes notes={count.notes} />
        </>
      );
  }
}
