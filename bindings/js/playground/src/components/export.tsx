import type { JSX } from "preact";
import { useContext, useState } from "preact/hooks";

import type { TextFile } from "../format";
import { CopyButton } from "./copy-button";
import { IsStale } from "./page";

const KEEP_MS = 60_000;

interface Props {
  /** It names the file, and tells a screen reader what the buttons are for. */
  name: string;
  file: () => TextFile | Promise<TextFile>;
  caption?: string | undefined;
}

/** Buttons to copy and to download. They are off while the answer around them is stale. */
export function Export({ name, file, caption }: Props): JSX.Element {
  const [notice, setNotice] = useState<string>();

  async function made(): Promise<TextFile> {
    const result = await file();
    setNotice(result.notice);
    return result;
  }

  async function download(): Promise<void> {
    const { extension, text } = await made();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text]));
    link.download = `${name}.${extension}`;
    link.click();
    // A browser may start to read the file only after the click has returned.
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  }

  return (
    <span class="export">
      <span class={notice ? "note" : "muted"} role="status">
        {notice ?? caption}
      </span>
      <CopyButton name={name} text={async () => (await made()).text} />
      <button
        aria-label={`Download the ${name}`}
        disabled={useContext(IsStale)}
        onClick={() => void download().catch(() => setNotice("The file could not be made."))}
      >
        Download
      </button>
    </span>
  );
}
