import type { JSX } from "preact";

import type { Row } from "../engine/paging";
import { textOf } from "../format";
import { CopyButton } from "./copy-button";

/** The list may show only a part of a word or of a rank. These buttons copy the whole. */
export function MarkedWord({ row: { word, rank } }: { row: Row }): JSX.Element {
  return (
    <div class="row">
      <CopyButton name="marked word" label="Copy the marked word" text={() => textOf(word)} />
      {rank !== undefined && (
        <CopyButton name="rank" label="Copy the rank" text={() => rank.toString()} />
      )}
    </div>
  );
}
