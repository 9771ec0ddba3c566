import type { JSX } from "preact";

import type { Bar } from "../engine/questions";
import { brief, log10 } from "../format";

/** A length with one word still has a bar that can be seen. */
const LEAST_HEIGHT = 0.04;

export function Plot({ bars }: { bars: Bar[] }): JSX.Element {
  const most = bars.reduce((most, { count }) => (count > most ? count : most), 1n);
  const height = (count: bigint) =>
    count === 0n ? 0 : Math.max(LEAST_HEIGHT, most === 1n ? 1 : log10(count) / log10(most));
  const labelStep = Math.ceil(bars.length / (String(bars.at(-1)?.minLength).length > 2 ? 5 : 10));
  return (
    <figure>
      <figcaption>
        Words by length <span class="muted">log scale, up to {brief(most)}</span>
      </figcaption>
      <ol class="plot">
        {bars.map(({ minLength, maxLength, count }, at) => {
          const lengths =
            minLength < maxLength ? `Lengths ${minLength} to ${maxLength}` : `Length ${minLength}`;
          const label = `${lengths}: ${brief(count)}`;
          return (
            <li key={minLength} title={label}>
              <span class="bar" style={{ height: `${100 * height(count)}%` }} />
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
