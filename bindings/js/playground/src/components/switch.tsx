import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import type { SWITCHES } from "../state";
import { Page } from "./page";

interface Props {
  field: (typeof SWITCHES)[number] | "byLength" | "single";
  label: string;
}

export function Switch({ field, label }: Props): JSX.Element {
  const { state, change } = useContext(Page);
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={state[field]}
        onChange={(event) => change({ [field]: event.currentTarget.checked })}
      />
      {label}
    </label>
  );
}
