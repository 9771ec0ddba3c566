import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";

import type { Anchor, Page, Row } from "../engine/paging";
import { textOf } from "../format";
import { WordLine } from "./word-line";

/** The next page is asked for when the view is this many rows from an end. */
const MARGIN = 40;

interface Props {
  page: Page;
  isStale: boolean;
  /** It changes with each jump, and not when the user scrolls on to another page. */
  visit: string;
  /** It is told the rank of the row at the top. */
  onMove: (rank: bigint | undefined) => void;
  onNearEnd: (anchor: Anchor) => void;
  onKeyDown: (event: KeyboardEvent) => void;
  /** The marked row. A jump, a tap and the arrow keys each mark another. */
  marked: Row | undefined;
  onMark: (row: Row | undefined) => void;
}

/** It holds one page, and swaps that for the next under the view, so that it scrolls without end. */
export function WordList(props: Props): JSX.Element {
  const { page, isStale, visit, onMove, onNearEnd, onKeyDown, marked, onMark } = props;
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
    if (isScrolling) return;
    const row = page.rows[page.anchor] ?? page.rows.at(-1);
    onMove(row?.rank);
    onMark(row);
  }, [page, isStale, visit]);

  function follow({ scrollTop, clientHeight }: HTMLElement): void {
    top.current = scrollTop;
    const row = Math.round(scrollTop / rowHeight());
    const below = page.rows.length - row - clientHeight / rowHeight();
    const isNearEnd = (page.hasEarlier && row < MARGIN) || (page.hasLater && below < MARGIN);
    const topRow = page.rows[row];
    // The last rows cannot come to the top, and a jump to one of them should stand.
    if (isStale || !topRow || (row < page.anchor && below < 1)) return;
    onMove(topRow.rank);
    if (!isNearEnd || row === page.anchor) return;
    shown.current.row = row;
    onNearEnd({ word: topRow.word, rank: topRow.rank });
  }

  const markedAt = useMemo(
    () => page.rows.findIndex(({ word }) => marked && textOf(word) === textOf(marked.word)),
    [page, marked],
  );

  function markByKey(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step === undefined) {
      onKeyDown(event);
      return;
    }
    event.preventDefault();
    const at = markedAt < 0 ? Math.round(top.current / rowHeight()) : markedAt + step;
    if (!page.rows[at]) return;
    onMark(page.rows[at]);
    box.current?.querySelectorAll("li")[at]?.scrollIntoView({ block: "nearest" });
  }

  const lines = useMemo(() => page.rows.map((row) => <WordLine row={row} />), [page]);
  const rows = page.rows.map((row, at) => (
    <li key={at} aria-current={at === markedAt} onClick={() => onMark(row)}>
      <span class="rank" title={row.label?.whole}>
        {row.label?.short}
      </span>
      {lines[at]}
    </li>
  ));

  if (rows.length === 0) return <p class="nothing">There is no word to list.</p>;
  return (
    <div
      ref={box}
      class="list"
      role="region"
      aria-label="The words in order"
      tabIndex={0}
      onKeyDown={markByKey}
      onScroll={(event) => follow(event.currentTarget)}
    >
      <ol>{rows}</ol>
    </div>
  );
}
