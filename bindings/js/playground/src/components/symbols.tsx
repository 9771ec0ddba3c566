import type { ComponentChildren, JSX } from "preact";

import { symbolsOf } from "../format";

/** Symbols as text, in which each one that could not be seen is an escape. */
export function Symbols({ symbols }: { symbols: (string | number)[] }): JSX.Element {
  const shown: ComponentChildren[] = [];
  let run = "";
  for (const { text, isEscape } of symbolsOf(symbols)) {
    if (isEscape) shown.push(run, <span class="escape">{text}</span>);
    run = isEscape ? "" : run + text;
  }
  return (
    <>
      {shown}
      {run}
    </>
  );
}
