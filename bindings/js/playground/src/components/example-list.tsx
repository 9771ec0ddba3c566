import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Example } from "shortlex";

import { Prose } from "./prose";
import { WordView } from "./word-view";

const TITLES = { valid: "Valid", invalid: "Invalid" };

const FIRST_SHOWN = 5;

interface Props {
  kind: keyof typeof TITLES;
  examples: Example<boolean>[];
}

export function ExampleList({ kind, examples }: Props): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <div>
      <h3 class={kind}>
        {TITLES[kind]} <span class="muted">{examples.length}</span>
      </h3>
      <ul class="examples" aria-label={`${TITLES[kind]} examples`}>
        {examples.slice(0, showsAll ? undefined : FIRST_SHOWN).map(({ word, why }, at) => (
          <li key={at}>
            <WordView word={word} />
            <span class="muted">
              <Prose text={why} />
            </span>
          </li>
        ))}
      </ul>
      {examples.length > FIRST_SHOWN && (
        <button aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer" : `Show all ${examples.length} ${kind}`}
        </button>
      )}
    </div>
  );
}
