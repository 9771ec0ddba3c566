import type { ComponentChildren, JSX } from "preact";

import { symbolsOf, type Word } from "../format";

const MAX_SHOWN = 160;

/** A word in which every symbol can be seen. Of a long one, only the start is shown. */
export function WordView({ word }: { word: Word }): JSX.Element {
  if (word.length === 0) return <span class="escape">empty word</span>;
  const shown: ComponentChildren[] = [];
  let [length, run] = [0, ""];
  for (const { text, isEscape } of symbolsOf(word)) {
    if (++length > MAX_SHOWN) break;
    if (isEscape) shown.push(run, <span class="escape">{text}</span>);
    run = isEscape ? "" : run + text;
  }
  return (
    <bdo class="word" dir="ltr">
      {shown}
      {run}
      {length > MAX_SHOWN && <span class="escape">and more</span>}
    </bdo>
  );
}
