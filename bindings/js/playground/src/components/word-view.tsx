import type { JSX } from "preact";

import type { Word } from "../format";
import { Symbols } from "./symbols";

/** Of a long word, so many symbols are shown at each end. */
const END = 80;

/** A word that may wrap over several lines. */
export function WordView({ word }: { word: Word }): JSX.Element {
  if (word.length === 0) return <span class="escape">empty word</span>;
  const symbols = Array.from<string | number>(word);
  const hidden = Math.max(symbols.length - 2 * END, 0);
  return (
    <bdo class="word" dir="ltr">
      <Symbols symbols={symbols.slice(0, END)} />
      {hidden > 0 && <span class="escape">{hidden.toLocaleString("en")} more</span>}
      <Symbols symbols={symbols.slice(END + hidden)} />
    </bdo>
  );
}
