import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { SYNTAXES } from "../state";
import { Page } from "./page";

interface Props {
  field: "syntax" | "rightSyntax";
  label: string;
}

export function SyntaxField({ field, label }: Props): JSX.Element {
  const { state, change } = useContext(Page);
  return (
    <div class="field">
      <label for={field}>{label}</label>
      <select
        id={field}
        value={state[field]}
        onChange={(event) => change({ [field]: event.currentTarget.value })}
      >
        {Object.entries(SYNTAXES).map(([syntax, name]) => (
          <option key={syntax} value={syntax}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
