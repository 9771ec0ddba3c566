/** Users' text as a literal of each language. What cannot be seen is written as an escape. */

import { hex, UNSEEN } from "../format";

const isUnseen = (character: string) => character !== " " && UNSEEN.test(character);

/** In octal, which unlike hexadecimal ends after three digits. */
function octalBytes(character: string): string {
  const bytes = new TextEncoder().encode(character);
  return Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}

function quoted(text: string, mark: string, escape: (character: string) => string): string {
  const written = Array.from(text, (character) => {
    if (character === mark || character === "\\") return `\\${character}`;
    return isUnseen(character) ? escape(character) : character;
  });
  return mark + written.join("") + mark;
}

const codeOf = (character: string) => character.codePointAt(0) ?? 0;

export function forShell(text: string): string {
  if (Array.from(text).some(isUnseen)) return `$${quoted(text, "'", octalBytes)}`;
  return /^[\w-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** Two question marks in a row could start a trigraph. */
export function forC(text: string): string {
  return quoted(text, '"', octalBytes).replace(/(?<=\?)\?/g, "\\?");
}

export function forPython(text: string): string {
  const canBeRaw = /^[^"]*\\[^"]*[^"\\]$/.test(text) && !Array.from(text).some(isUnseen);
  if (canBeRaw) return `r"${text}"`;
  return quoted(text, '"', (character) => `\\U${hex(codeOf(character), 8)}`);
}

export function forJavaScript(text: string): string {
  return quoted(text, '"', (character) => `\\u{${hex(codeOf(character), 1)}}`);
}
