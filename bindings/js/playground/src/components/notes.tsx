import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import type { Refusal } from "../engine/messages";
import { remedyFor } from "../remedies";
import { Page } from "./page";
import { Prose } from "./prose";

interface Props {
  notes: Pick<Refusal, "message" | "setting" | "field">[];
  areFaults?: boolean;
  id?: string;
}

/** Each has a button for the option that it names, if the page has that option. */
export function Notes({ notes, areFaults, id }: Props): JSX.Element {
  const { state, change } = useContext(Page);
  return (
    <div id={id} class="notes" aria-live="polite">
      {notes.map(({ message, setting, field }) => {
        const remedy = remedyFor(
          setting,
          state,
          field === "right" || message.startsWith("the right pattern"),
        );
        return (
          <p key={message} class={areFaults ? "note fault" : "note"}>
            <span>
              <Prose text={message} />
            </span>
            {remedy && <button onClick={() => change(remedy.changes)}>{remedy.label}</button>}
          </p>
        );
      })}
    </div>
  );
}
