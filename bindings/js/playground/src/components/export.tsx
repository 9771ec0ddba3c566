import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import type { TextFile } from "../format";

const STATUS_MS = 2500;

interface Props {
  /** It names the file, and tells a screen reader what the buttons are for. */
  name: string;
  file: () => TextFile | Promise<TextFile>;
  caption?: string | undefined;
}

/** Buttons to copy and to download. */
export function Export({ name, file, caption }: Props): JSX.Element {
  const [status, setStatus] = useState("");
  useEffect(() => {
    const timer = setTimeout(setStatus, STATUS_MS, "");
    return () => clearTimeout(timer);
  }, [status]);

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText((await file()).text);
    setStatus("Copied");
  }

  async function download(): Promise<void> {
    const { extension, text } = await file();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text]));
    link.download = `${name}.${extension}`;
    link.click();
    URL.revokeObjectURL(link.href);
  }

  const fail = () => setStatus("That did not work");
  return (
    <span class="export">
      <span class="muted" role="status">
        {status || caption}
      </span>
      <button aria-label={`Copy the ${name}`} onClick={() => void copy().catch(fail)}>
        Copy
      </button>
      <button aria-label={`Download the ${name}`} onClick={() => void download().catch(fail)}>
        Download
      </button>
    </span>
  );
}
