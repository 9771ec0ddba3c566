import type { JSX } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";

import { IsStale } from "./page";

const STATUS_MS = 2500;

interface Props {
  /** It tells a screen reader what is copied. */
  name: string;
  text: () => string | Promise<string>;
  label?: string;
}

export function CopyButton({ name, text, label = "Copy" }: Props): JSX.Element {
  const [status, setStatus] = useState("");
  useEffect(() => {
    const timer = setTimeout(setStatus, STATUS_MS, "");
    return () => clearTimeout(timer);
  }, [status]);

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(await text());
    setStatus("Copied");
  }

  return (
    <button
      aria-label={`Copy the ${name}`}
      aria-live="polite"
      disabled={useContext(IsStale)}
      onClick={() => void copy().catch(() => setStatus("Not copied"))}
    >
      {status || label}
    </button>
  );
}
