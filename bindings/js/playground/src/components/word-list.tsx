import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

import type { Anchor, Page } from "../engine/questions";
import { WordView } from "./word-view";

/** The next page is asked for when the view is this many rows from an end. */
const MARGIN = 40;
const MAX_RANK_DIGITS = 15;

interface Props {
  page: Page;
  isStale: boolean;
  /** It changes with each jump, and not when the user scrolls on to another page. */
  visit: string;
  onNearEnd: (anchor: Anchor) => void;
}

/** Of a long rank, the last digits are what tells one row from the next. */
function shortened(rank: bigint): string {
  const full = rank.toLocaleString("en");
  return rank < 10n ** BigInt(MAX_RANK_DIGITS) ? full : `${full.slice(0, 5)}…${full.slice(-7)}`;
}

/** It holds one page, and swaps that for the next under the view, so that it scrolls without end. */
export function WordList({ page, isStale, visit, onNearEnd }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  // `row` is the one that the next page is anchored on.
  const shown = useRef({ visit: "", row: 0 });
  // A shorter page would cut `scrollTop` before it could be read.
  const top = useRef(0);
  const rowHeight = () => box.current?.querySelector("li")?.getBoundingClientRect().height ?? 1;

  useLayoutEffect(() => {
    if (!box.current || isStale) return;
    const isScrolling = shown.current.visit === visit;
    const offset = isScrolling ? top.current - shown.current.row * rowHeight() : 0;
    box.current.scrollTop = page.anchor * rowHeight() + offset;
    shown.current = { visit, row: page.anchor };
  }, [page, isStale, visit]);

  function follow({ scrollTop, clientHeight }: HTMLElement): void {
    top.current = scrollTop;
    const row = Math.round(scrollTop / rowHeight());
    const below = page.words.length - row - clientHeight / rowHeight();
    const isNearEnd = (page.hasEarlier && row < MARGIN) || (page.hasLater && below < MARGIN);
    const word = page.words[row];
    if (isStale || !isNearEnd || word === undefined || row === page.anchor) return;
    shown.current.row = row;
    onNearEnd({ word, rank: page.rank === undefined ? undefined : page.rank + BigInt(row) });
  }

  if (page.words.length === 0) return <p class="nothing">There is no word to list.</p>;
  return (
    <div
      ref={box}
      class="list"
      role="region"
      aria-label="The words in order"
      tabIndex={0}
      onScroll={(event) => follow(event.currentTarget)}
    >
      <ol>
        {page.words.map((word, row) => {
          const rank = page.rank === undefined ? undefined : page.rank + BigInt(row);
          return (
            <li key={row}>
              <span class="rank" title={rank?.toLocaleString("en")}>
                {rank !== undefined && shortened(rank)}
              </span>
              <WordView word={word} />
            </li>
          );
        })}
      </ol>
    </div>
  );
}
