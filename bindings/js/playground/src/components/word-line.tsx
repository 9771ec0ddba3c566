import type { JSX } from "preact";

import type { Row } from "../engine/paging";
import { Symbols } from "./symbols";

/** So many symbols before the focus, and after it, are always in view. */
const [BEFORE, AFTER] = [6, 4];
/** More than this of the start, or of the rest, would not fit in any line. */
const MAX_SHOWN = 120;
/** A longer word has its length beside it, since its neighbours may differ in nothing else. */
const MAX_PLAIN = 100;

/** A word on one line. If the line is too short, the start and the rest give way to the part that differs. */
export function WordLine({ row: { word, focus } }: { row: Row }): JSX.Element {
  if (word.length === 0)
    return (
      <span>
        <span class="escape">empty word</span>
      </span>
    );
  const symbols = Array.from<string | number>(word);
  const start = Math.max(Math.min(focus, symbols.length - AFTER) - BEFORE, 0);
  const end = start + BEFORE + AFTER;
  return (
    <bdo class="word line" dir="ltr">
      <span class="gives-way">
        <Symbols symbols={symbols.slice(0, Math.min(start, MAX_SHOWN))} />
        {start > MAX_SHOWN && "…"}
      </span>
      <span>
        <Symbols symbols={symbols.slice(start, end)} />
      </span>
      <span class="gives-way">
        <Symbols symbols={symbols.slice(end, end + MAX_SHOWN)} />
        {symbols.length > end + MAX_SHOWN && "…"}
      </span>
      {symbols.length > MAX_PLAIN && (
        <span class="escape">{symbols.length.toLocaleString("en")} long</span>
      )}
    </bdo>
  );
}
