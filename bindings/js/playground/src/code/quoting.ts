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

/** For any POSIX shell. A line break stands as it is, since `$(…)` would drop it. */
export function forShell(text: string): string {
  if (/^[\w-]+$/.test(text)) return text;
  const written = Array.from(text, (character) => {
    if (character === "'") return String.raw`'\''`;
    const needsEscape = isUnseen(character) && character !== "\n";
    return needsEscape ? `'"$(printf '${octalBytes(character)}')"'` : character;
  });
  return `'${written.join("")}'`;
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
