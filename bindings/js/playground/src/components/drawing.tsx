import type { Viz } from "@viz-js/viz";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** Graphviz measures text by the font that it knows, so the style sheet keeps to one as wide. */
const FONT = { fontname: "Courier", fontsize: 12 };
const LOOK = {
  graphAttributes: { bgcolor: "transparent", ranksep: 0.25 },
  nodeAttributes: { ...FONT, margin: 0.02 },
  edgeAttributes: { ...FONT, arrowsize: 0.6 },
};

/** A drawing shrinks so far to fit its box, and then scrolls. */
const LEAST_SCALE = 0.6;

function draw(viz: Viz, dot: string): SVGSVGElement {
  const drawing = viz.renderSVGElement(dot, LOOK);
  drawing.style.minWidth = `${LEAST_SCALE * drawing.viewBox.baseVal.width}pt`;
  return drawing;
}

let graphviz: Promise<Viz> | undefined;

export function Drawing({ dot }: { dot: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let isWanted = true;
    // Graphviz is larger than the rest of the page, so it is loaded only now.
    graphviz ??= import("@viz-js/viz").then((module) => module.instance());
    void graphviz
      .then((viz) => draw(viz, dot))
      .catch(() => "The drawing did not load.")
      .then((drawing) => {
        if (isWanted) box.current?.replaceChildren(drawing);
      });
    return () => {
      isWanted = false;
    };
  }, [dot]);
  return <div ref={box} class="drawing" role="img" aria-label="The automaton" tabIndex={0} />;
}
