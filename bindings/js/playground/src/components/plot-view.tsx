import type { JSX } from "preact";

import type { Plot } from "../engine/questions";

/** A length with one word still has a bar that can be seen. */
const LEAST_HEIGHT = 0.04;

const CUTS = {
  endless: "The words go on without end.",
  uncountable: "Longer words are too hard to count.",
};

export function PlotView({ bars, cut }: Plot): JSX.Element {
  const most = bars.reduce((most, bar) => (bar.log10 > most.log10 ? bar : most));
  const height = (log10: number) =>
    log10 === -Infinity ? 0 : Math.max(LEAST_HEIGHT, most.log10 <= 0 ? 1 : log10 / most.log10);
  const width = Math.max(...bars.map((bar) => bar.maxLength - bar.minLength + 1));
  const labelStep = Math.ceil(bars.length / (String(bars.at(-1)?.minLength).length > 2 ? 5 : 10));
  return (
    <figure>
      <figcaption>
        Words by length{" "}
        <span class="muted">
          {width > 1
            ? `log scale, the mean of each ${width} lengths`
            : `log scale, up to ${most.count}`}
        </span>
      </figcaption>
      <ol class="plot">
        {bars.map(({ minLength, maxLength, count, log10 }, at) => {
          const lengths =
            minLength < maxLength ? `Lengths ${minLength} to ${maxLength}` : `Length ${minLength}`;
          const label = `${lengths}: ${count}`;
          return (
            <li key={minLength} title={label}>
              <span class="bar" style={{ height: `${100 * height(log10)}%` }} />
              <span class="tick" aria-hidden="true">
                {at % labelStep === 0 && minLength}
              </span>
              <span class="spoken">{label}</span>
            </li>
          );
        })}
      </ol>
      {cut && (
        <p class="muted">
          The plot stops at length {bars.at(-1)?.maxLength}. {CUTS[cut]}
        </p>
      )}
    </figure>
  );
}
