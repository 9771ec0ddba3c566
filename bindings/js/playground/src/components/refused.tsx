import type { JSX } from "preact";

import type { Refusal } from "../engine/messages";
import { Notes } from "./notes";

/** Stands in place of the results. A fault in a field is told under that field. */
export function Refused({ refusal }: { refusal: Refusal }): JSX.Element {
  return (
    <section class="card refused">
      <h2>{refusal.isOverLimit ? "Too large to build" : "This cannot be read"}</h2>
      <p class="muted">
        {refusal.isOverLimit
          ? "The page keeps to the default limits. The command and the libraries can raise them."
          : "The words will appear when the fault is mended."}
      </p>
      {!refusal.field && <Notes notes={[refusal]} areFaults />}
    </section>
  );
}
