import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { isLength } from "../state";
import { Page } from "./page";

interface Props {
  field: "minLength" | "maxLength";
  label: string;
  placeholder: string;
}

export function NumberField({ field, label, placeholder }: Props): JSX.Element {
  const { state, change } = useContext(Page);
  const tidied = (text: string) => text.trim().replace(/^0+(?=\d)/, "");
  return (
    <label class="field">
      {label}
      <input
        inputMode="numeric"
        aria-invalid={!isLength(state[field])}
        placeholder={placeholder}
        value={state[field]}
        onInput={(event) => change({ [field]: tidied(event.currentTarget.value) }, "typing")}
      />
    </label>
  );
}
