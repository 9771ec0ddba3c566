import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import type { Refusal } from "../engine/messages";
import { inPageWords, isMisread, type Remedy, remedyFor } from "../remedies";
import { Page } from "./page";
import { Prose } from "./prose";

interface Props {
  /** A note of the page's own brings its remedy. */
  notes: (Pick<Refusal, "message" | "setting" | "field"> & { remedy?: Remedy })[];
  areFaults?: boolean;
  id?: string;
}

/** Each has a button for the option that it names, if the page has that option. */
export function Notes({ notes, areFaults, id }: Props): JSX.Element {
  const { state, apply } = useContext(Page);
  const shown = notes.filter(({ setting }) => areFaults ?? !(setting && isMisread(state.pattern)));
  return (
    <div id={id} class="notes" aria-live="polite">
      {shown.map(({ message, setting, field, remedy }) => {
        remedy ??= remedyFor(
          setting,
          state,
          field === "right" || message.startsWith("the right pattern"),
        );
        return (
          <p key={message} class={areFaults ? "note fault" : "note"}>
            <span>
              <Prose text={inPageWords(message)} />
            </span>
            {remedy && <button onClick={() => apply(remedy)}>{remedy.label}</button>}
          </p>
        );
      })}
    </div>
  );
}
