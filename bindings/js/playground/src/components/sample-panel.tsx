import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { SHOWN_WORDS } from "../code/task";
import { useAnswer } from "../engine/use-answer";
import { asLines } from "../format";
import { Answered } from "./answered";
import { Export } from "./export";
import { Notes } from "./notes";
import { Page } from "./page";
import { Switch } from "./switch";
import { WordView } from "./word-view";

export function SamplePanel(): JSX.Element {
  const { state, job, change } = useContext(Page);
  const seed = Number(state.seed);
  const answer = useAnswer("sample", job, SHOWN_WORDS, seed, state.byLength);
  return (
    <>
      <div class="row">
        <button class="primary" onClick={() => change({ seed: String(seed + 1) })}>
          Draw again
        </button>
        <Switch field="byLength" label="Each length equally often" />
        <span class="muted push">Seed {seed}</span>
      </div>
      <Answered answer={answer}>
        {([words, notes]) =>
          words.length === 0 ? (
            <p class="nothing">There is no word to draw.</p>
          ) : (
            <>
              <Notes notes={notes} />
              <ul class="samples" aria-label="Random words">
                {words.map((word, at) => (
                  <li key={at}>
                    <WordView word={word} />
                  </li>
                ))}
              </ul>
              <Export name="samples" file={() => asLines(words)} />
            </>
          )
        }
      </Answered>
    </>
  );
}
