import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { SWITCH_LABELS } from "../remedies";
import { SWITCHES } from "../state";
import { Page } from "./page";
import { VERBATIM } from "./pattern-field";
import { Switch } from "./switch";

export function MoreOptions(): JSX.Element {
  const { state, change } = useContext(Page);
  const inUse = [
    ...(state.alphabet ? ["Alphabet"] : []),
    ...SWITCHES.filter((name) => state[name]).map((name) => SWITCH_LABELS[name]),
  ];
  return (
    <details>
      <summary>More options{inUse.length > 0 && `: ${inUse.join(", ")}`}</summary>
      <div class="row">
        <label class="field">
          Alphabet, for . and [^…]
          <input
            {...VERBATIM}
            class="text"
            placeholder="printable ASCII"
            value={state.alphabet}
            onInput={(event) => change({ alphabet: event.currentTarget.value }, "typing")}
          />
        </label>
        {SWITCHES.map((name) => (
          <Switch key={name} field={name} label={SWITCH_LABELS[name]} />
        ))}
      </div>
    </details>
  );
}
