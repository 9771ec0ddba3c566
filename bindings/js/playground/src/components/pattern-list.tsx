import type { JSX } from "preact";

export function PatternList({
  title,
  patterns,
}: {
  title: string;
  patterns: string[];
}): JSX.Element {
  return (
    <div>
      <h3>{title}</h3>
      <ul class="patterns" aria-label={title}>
        {patterns.map((pattern) => (
          <li key={pattern}>{pattern}</li>
        ))}
      </ul>
    </div>
  );
}
