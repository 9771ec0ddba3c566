import type { JSX } from "preact";
import type { Comparison } from "shortlex";

import { textOf } from "../format";
import { CopyButton } from "./copy-button";
import { Notes } from "./notes";
import { WordView } from "./word-view";

const VERDICTS = {
  equal: ["Equal", "They have the same words."],
  subset: ["Subset", "The second has every word of the first, and more."],
  superset: ["Superset", "The first has every word of the second, and more."],
  overlap: ["Overlap", "They share words, and each has words of its own."],
  disjoint: ["Disjoint", "They share no word."],
  unknown: ["Unknown", "A part is past the limits."],
};

const PARTS = [
  ["leftOnly", "Only the first"],
  ["both", "Both"],
  ["rightOnly", "Only the second"],
] as const;

export function ComparisonView({ comparison }: { comparison: Comparison<boolean> }): JSX.Element {
  const [verdict, meaning] = VERDICTS[comparison.relation ?? "unknown"];
  return (
    <>
      <p class="verdict" role="status">
        <strong class={`badge badge-${comparison.holds ? "word" : "incomplete"}`}>{verdict}</strong>{" "}
        {meaning}
      </p>
      <dl class="parts">
        {PARTS.map(([part, title]) => {
          const word = comparison[part];
          return (
            <div key={part} class={word === null || word === undefined ? "vacant" : ""}>
              <dt>{title}</dt>
              <dd>
                {word === null ? (
                  "No word"
                ) : word === undefined ? (
                  "Not known"
                ) : (
                  <WordView word={word} />
                )}
              </dd>
              {word !== null && word !== undefined && (
                <dd class="action">
                  <CopyButton name={`word of “${title}”`} text={() => textOf(word)} />
                </dd>
              )}
            </div>
          );
        })}
      </dl>
      <Notes notes={comparison.notes} />
    </>
  );
}
