import type { JSX } from "preact";

import type { Bar } from "../engine/questions";

/** A length with one word still has a bar that can be seen. */
const LEAST_HEIGHT = 0.04;

export function Plot({ bars }: { bars: Bar[] }): JSX.Element {
  const most = bars.reduce((most, bar) => (bar.log10 > most.log10 ? bar : most));
  const height = (log10: number) =>
    log10 < 0 ? 0 : Math.max(LEAST_HEIGHT, most.log10 === 0 ? 1 : log10 / most.log10);
  const labelStep = Math.ceil(bars.length / (String(bars.at(-1)?.minLength).length > 2 ? 5 : 10));
  return (
    <figure>
      <figcaption>
        Words by length <span class="muted">log scale, up to {most.count}</span>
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
    </figure>
  );
}
