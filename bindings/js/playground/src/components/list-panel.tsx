import type { JSX } from "preact";
import { useContext, useState } from "preact/hooks";

import { engineFor } from "../engine/engine";
import type { Anchor } from "../engine/questions";
import { useAnswer } from "../engine/use-answer";
import { asLines, type TextFile } from "../format";
import { Answered } from "./answered";
import { Export } from "./export";
import { Jump } from "./jump";
import { Page } from "./page";
import { Slider } from "./slider";
import { WordList } from "./word-list";

const EXPORTED = 10_000;

interface Place {
  /** The job in whose words it is. */
  key: string;
  anchor: Anchor;
  /** Jumps are counted, since one may go where the last did. */
  jumps: number;
}

/** `total` is the number of words, if that is known. */
export function ListPanel({ total }: { total: bigint | undefined }): JSX.Element {
  const { job } = useContext(Page);
  const key = JSON.stringify(job);
  const [place, setPlace] = useState<Place>({ key, anchor: {}, jumps: 0 });
  const anchor = place.key === key ? place.anchor : {};
  const page = useAnswer("page", job, anchor);
  const jump = (anchor: Anchor) => setPlace({ key, anchor, jumps: place.jumps + 1 });

  const firstWords = () =>
    new Promise<TextFile>((resolve, reject) => {
      engineFor("first").ask("first", [job, EXPORTED], ({ value, refusal }) => {
        if (value) resolve(asLines(value));
        else reject(new Error(refusal.message));
      });
    });

  return (
    <>
      <Jump onJump={jump} />
      <Answered answer={page}>
        {(value) => (
          <WordList
            page={value}
            isStale={page.isStale}
            visit={`${place.jumps} ${key}`}
            onNearEnd={(anchor) => setPlace({ ...place, key, anchor })}
          />
        )}
      </Answered>
      <div class="row">
        {total !== undefined && total > 1n && (
          <Slider total={total} rank={anchor.rank ?? page.value?.rank ?? 0n} onJump={jump} />
        )}
        <Export
          name="words"
          file={firstWords}
          caption={(total ?? Infinity) > EXPORTED ? "The first 10,000" : undefined}
        />
      </div>
    </>
  );
}
