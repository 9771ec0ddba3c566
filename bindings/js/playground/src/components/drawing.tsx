import type { Viz } from "@viz-js/viz";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

import type * as Graphviz from "../graphviz";

/** Graphviz measures text by the font that it knows, so the style sheet keeps to one as wide. */
const FONT = { fontname: "Courier", fontsize: 12 };
const LOOK = {
  graphAttributes: { bgcolor: "transparent", ranksep: 0.25 },
  nodeAttributes: { ...FONT, margin: 0.02 },
  edgeAttributes: { ...FONT, arrowsize: 0.6 },
};

/** A drawing may shrink so far to fit its box. */
const LEAST_SCALE = 0.6;
const PIXELS_PER_POINT = 4 / 3;

/** From left to right if that fits `width`, and otherwise from the top down. If that is too wide too, it scrolls. */
function draw(viz: Viz, dot: string, width: number): SVGSVGElement {
  const leastWidth = (svg: SVGSVGElement) =>
    LEAST_SCALE * PIXELS_PER_POINT * svg.viewBox.baseVal.width;
  let drawing = viz.renderSVGElement(dot, LOOK);
  if (leastWidth(drawing) > width)
    drawing = viz.renderSVGElement(dot.replace("rankdir=LR", "rankdir=TB"), LOOK);
  drawing.style.minWidth = `${leastWidth(drawing)}px`;
  return drawing;
}

let graphviz: Promise<Viz> | undefined;
let attempts = 0;

async function load(): Promise<Viz> {
  // A browser remembers that an import has failed, so each attempt has an address of its own.
  const address = `./graphviz.js?${attempts++}`;
  return ((await import(address)) as typeof Graphviz).instance();
}

export function Drawing({ dot }: { dot: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    if (hasFailed) return undefined;
    let isWanted = true;
    (graphviz ??= load())
      .then((viz) => {
        if (isWanted) box.current?.replaceChildren(draw(viz, dot, box.current.clientWidth));
      })
      .catch(() => {
        graphviz = undefined;
        setHasFailed(true);
      });
    return () => {
      isWanted = false;
    };
  }, [dot, hasFailed]);
  return hasFailed ? (
    <p class="note fault">
      The drawing did not load. <button onClick={() => setHasFailed(false)}>Try again</button>
    </p>
  ) : (
    <div ref={box} class="drawing" role="img" aria-label="The automaton" tabIndex={0} />
  );
}
