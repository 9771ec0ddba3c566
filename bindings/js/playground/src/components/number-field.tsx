import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { Page } from "./page";

interface Props {
  field: "minLength" | "maxLength";
  label: string;
  placeholder: string;
}

export function NumberField({ field, label, placeholder }: Props): JSX.Element {
  const { state, change } = useContext(Page);
  const digitsOf = (text: string) => text.replace(/\D/g, "").replace(/^0+(?=\d)/, "");
  return (
    <label class="field">
      {label}
      <input
        inputMode="numeric"
        maxLength={9}
        placeholder={placeholder}
        value={state[field]}
        onInput={(event) => change({ [field]: digitsOf(event.currentTarget.value) })}
      />
    </label>
  );
}
