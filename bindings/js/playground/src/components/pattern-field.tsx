import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import type { Refusal } from "../engine/messages";
import type { Field } from "../engine/reading";
import { STRAY_SPACE } from "../remedies";
import { Notes } from "./notes";
import { Page } from "./page";

/** Keeps a browser from correcting what is typed. */
export const VERBATIM = {
  spellcheck: false,
  autocapitalize: "off",
  autocomplete: "off",
  autoCorrect: "off",
} as const;

interface Props {
  field: Field;
  label: string;
  answer: { refusal?: Refusal | undefined; isStale: boolean };
}

/** A copy of the text lies under the box. It holds the underline, and gives the box its height. */
export function PatternField({ field, label, answer }: Props): JSX.Element {
  const { state, change } = useContext(Page);
  const text = state[field];
  const refusal = answer.refusal?.field === field ? answer.refusal : undefined;
  const span = answer.isStale ? undefined : refusal?.span;
  const stray = {
    message: `The pattern ends in a ${/[\r\n]/.test(text.slice(text.trimEnd().length)) ? "line break" : "space"}, which counts as a character.`,
    remedy: { label: "Remove it", changes: { [field]: text.replace(STRAY_SPACE, "") } },
  };
  return (
    <div class={`field field-${field}`}>
      <label for={field}>{label}</label>
      <div class="underlined text">
        <div aria-hidden="true">
          {text.slice(0, span?.[0])}
          {span && <mark>{text.slice(span[0], Math.max(span[1], span[0] + 1)) || " "}</mark>}
          {span && text.slice(Math.max(span[1], span[0] + 1))}{" "}
        </div>
        <textarea
          {...VERBATIM}
          id={field}
          rows={1}
          value={text}
          aria-invalid={refusal !== undefined}
          aria-describedby={`${field}-fault`}
          onInput={(event) => change({ [field]: event.currentTarget.value }, "typing")}
          onKeyDown={(event) => {
            // A line break would be a symbol, and is seldom meant.
            if (event.key === "Enter" && !event.shiftKey) event.preventDefault();
          }}
        />
      </div>
      <Notes id={`${field}-fault`} notes={refusal ? [refusal] : []} areFaults />
      <Notes notes={STRAY_SPACE.test(text) ? [stray] : []} />
    </div>
  );
}
