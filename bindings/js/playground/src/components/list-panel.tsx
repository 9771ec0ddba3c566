import type { JSX } from "preact";
import { useContext, useState } from "preact/hooks";

import { engineFor } from "../engine/engine";
import type { Anchor, Row } from "../engine/paging";
import { useAnswer } from "../engine/use-answer";
import type { TextFile } from "../format";
import { Answered } from "./answered";
import { Export } from "./export";
import { Jump, type Target } from "./jump";
import { MarkedWord } from "./marked-word";
import { Notes } from "./notes";
import { Page } from "./page";
import { Slider } from "./slider";
import { WordList } from "./word-list";

const EXPORTED = 10_000;

function absent(text: string): string {
  const hint = /^-?[\d.,]+(e.*)?$/i.test(text) ? " A rank is a whole number, from 0." : "";
  return `\`${text}\` is not in the list, so the next word is marked.${hint}`;
}

/** `total` is the number of words, if that is known. */
export function ListPanel({ total }: { total: bigint | undefined }): JSX.Element {
  const { state, job, change } = useContext(Page);
  // Jumps are counted, since one may go where the last did.
  const [jumps, setJumps] = useState(0);
  const [scrolled, setScrolled] = useState<{ visit: string; anchor: Anchor }>();
  const [topRank, setTopRank] = useState<bigint>();
  const [marked, setMarked] = useState<Row>();
  const visit = JSON.stringify([job, state.rank, state.word, jumps]);
  const target = state.word ? { word: state.word } : { rank: BigInt(state.rank) };
  const page = useAnswer("page", job, scrolled?.visit === visit ? scrolled.anchor : target);

  function jump({ rank, word = "" }: Target, gesture?: "dragging"): void {
    setJumps(jumps + 1);
    setTopRank(rank);
    change({ rank: rank ? rank.toString() : "", word }, gesture);
  }

  function jumpByKey(event: KeyboardEvent): void {
    const rank = { Home: 0n, End: total && total - 1n }[event.key];
    if (rank === undefined) return;
    event.preventDefault();
    jump({ rank });
  }

  const firstWords = () =>
    new Promise<TextFile>((resolve, reject) => {
      engineFor("file").ask("file", [job, EXPORTED], ({ value, refusal }) => {
        if (value) resolve(value);
        else reject(new Error(refusal.message));
      });
    });

  return (
    <>
      <Jump onJump={jump} />
      <Answered answer={page}>
        {(value) => (
          <>
            {value.isPastEnd ? (
              <Notes notes={[{ message: "That is past the last word." }]} />
            ) : (
              value.isAbsent && <Notes notes={[{ message: absent(state.word) }]} />
            )}
            <WordList
              page={value}
              isStale={page.isStale}
              visit={visit}
              onMove={setTopRank}
              onNearEnd={(anchor) => setScrolled({ visit, anchor })}
              onKeyDown={jumpByKey}
              marked={marked}
              onMark={setMarked}
            />
            {marked && <MarkedWord row={marked} />}
          </>
        )}
      </Answered>
      <div class="row">
        {total !== undefined && total > 1n && (
          <Slider
            total={total}
            rank={topRank ?? 0n}
            onJump={(target) => jump(target, "dragging")}
          />
        )}
        <Export
          key={JSON.stringify(job)}

          name="words"
          file={firstWords}
          caption={(total ?? Infinity) > EXPORTED ? "The first 10,000" : undefined}
        />
      </div>
    </>
  );
}
