import type { JSX } from "preact";
import { useState } from "preact/hooks";

import { parseRank } from "../format";
import { VERBATIM } from "./pattern-field";

export interface Target {
  rank?: bigint | undefined;
  word?: string;
}

/** A word may be digits too, so the user says which is meant. */
export function Jump({ onJump }: { onJump: (target: Target) => void }): JSX.Element {
  const [text, setText] = useState("");
  const rank = parseRank(text);
  return (
    <form
      class="row"
      onSubmit={(event) => {
        event.preventDefault();
        onJump(rank === undefined ? { word: text } : { rank });
      }}
    >
      <input
        {...VERBATIM}
        class="text grow"
        aria-label="A rank or a word to jump to"
        placeholder="Jump to a word, or to a rank such as 1e6"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button type="button" disabled={rank === undefined} onClick={() => onJump({ rank })}>
        To rank
      </button>
      <button type="button" onClick={() => onJump({ word: text })}>
        To word
      </button>
    </form>
  );
}
