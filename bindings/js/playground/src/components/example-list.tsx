import type { JSX } from "preact";
import type { Example } from "shortlex";

import { Prose } from "./prose";
import { WordView } from "./word-view";

const TITLES = { valid: "Valid", invalid: "Invalid" };

interface Props {
  kind: keyof typeof TITLES;
  examples: Example<boolean>[];
}

export function ExampleList({ kind, examples }: Props): JSX.Element {
  return (
    <div>
      <h3 class={kind}>
        {TITLES[kind]} <span class="muted">{examples.length}</span>
      </h3>
      <ul class="examples" aria-label={`${TITLES[kind]} examples`} tabIndex={0}>
        {examples.map(({ word, why }, at) => (
          <li key={at}>
            <WordView word={word} />
            <span class="muted">
              <Prose text={why} />
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
