import type { JSX } from "preact";

import type { Trial } from "../engine/questions";
import { Notes } from "./notes";
import { WordView } from "./word-view";

const VERDICTS = {
  word: ["A word", "The pattern matches it."],
  incomplete: ["Incomplete", "It can still become a word."],
  dead: ["Dead", "No word starts with it."],
};

/** A Unicode class has hundreds. */
const MAX_RANGES = 40;

export function TrialView({ trial }: { trial: Trial }): JSX.Element {
  const { status, nextSymbols, forced, words, alive, notes } = trial;
  const [verdict, meaning] = VERDICTS[status];
  return (
    <>
      <p class="verdict" role="status">
        <strong class={`badge badge-${status}`}>{verdict}</strong> {meaning}
      </p>
      <Notes notes={notes} />
      <dl class="facts">
        {status === "dead" && alive && (
          <div>
            <dt>Fine up to</dt>
            <dd>
              <WordView word={alive} />
            </dd>
          </div>
        )}
        {status !== "dead" && (
          <div>
            <dt>May follow</dt>
            <dd class="keys">
              {nextSymbols.slice(0, MAX_RANGES).map(([first, last], at) => (
                <kbd key={at}>
                  <WordView word={first} />
                  {String(first) !== String(last) && [" to ", <WordView key="last" word={last} />]}
                </kbd>
              ))}
              {nextSymbols.length > MAX_RANGES && `and ${nextSymbols.length - MAX_RANGES} more`}
              {nextSymbols.length === 0 && "Nothing"}
            </dd>
          </div>
        )}
        {forced.length > 0 && (
          <div>
            <dt>Must follow</dt>
            <dd>
              <WordView word={forced} />
            </dd>
          </div>
        )}
        {words.length > 0 && (
          <div>
            <dt>First words</dt>
            {words.map((word, at) => (
              <dd key={at}>
                <WordView word={word} />
              </dd>
            ))}
          </div>
        )}
      </dl>
    </>
  );
}
