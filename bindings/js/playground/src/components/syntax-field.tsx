import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { SYNTAXES, TARGETS } from "../state";
import { Page } from "./page";

interface Props {
  field: "syntax" | "rightSyntax" | "to";
  label: string;
}

export function SyntaxField({ field, label }: Props): JSX.Element {
  const { state, change } = useContext(Page);
  const syntaxes = field === "to" ? TARGETS : (Object.keys(SYNTAXES) as (keyof typeof SYNTAXES)[]);
  return (
    <div class="field">
      <label for={field}>{label}</label>
      <select
        id={field}
        value={state[field]}
        onChange={(event) => change({ [field]: event.currentTarget.value })}
      >
        {field === "rightSyntax" && <option value="same">As the first</option>}
        {syntaxes.map((syntax) => (
          <option key={syntax} value={syntax}>
            {SYNTAXES[syntax]}
          </option>
        ))}
      </select>
    </div>
  );
}
