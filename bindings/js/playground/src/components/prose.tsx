import type { JSX } from "preact";

/** A sentence of the library's, which puts pieces of a pattern between backticks. */
export function Prose({ text }: { text: string }): JSX.Element {
  const parts = text.split(/(?<![^\s(])`(.+?)`(?![^\s,;:.)])/);
  return (
    <>
      {parts.map((part, at) =>
        at % 2 === 1 ? <code key={at}>{part.replaceAll(" ", "␣")}</code> : part,
      )}
    </>
  );
}
