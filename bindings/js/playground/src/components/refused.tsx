import type { JSX } from "preact";

import type { Refusal } from "../engine/messages";
import { Notes } from "./notes";

const TEXTS = {
  input: ["This cannot be read", "The words will appear when the fault is mended."],
  limit: [
    "Too large to build",
    "The page keeps to the default limits. The command and the libraries can raise them.",
  ],
  network: ["Not loaded", "The words will appear when the connection is back."],
};

/** Stands in place of the results. A fault in a field is told under that field. */
export function Refused({ refusal }: { refusal: Refusal }): JSX.Element {
  const [title, explanation] = TEXTS[refusal.cause];
  return (
    <section class="card refused">
      <h2>{title}</h2>
      <p class="muted">{explanation}</p>
      {!refusal.field && <Notes notes={[refusal]} areFaults />}
    </section>
  );
}
