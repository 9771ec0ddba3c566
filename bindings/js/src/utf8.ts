import { textCodecs } from "./platform";

const { TextEncoder, TextDecoder } = textCodecs();
const encoder = new TextEncoder();
// A word may start with U+FEFF, which would otherwise be dropped.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export const LONE_SURROGATE = /\p{Cs}/u;

const SHORT_ASCII = /^[^\u0080-\uffff]{0,256}$/;

/**
 * Whether `text` is short and ASCII. Such a text is copied unit by unit in less time than `encode`
 * takes to make an array.
 */
export function isShortAscii(text: string): boolean {
  return SHORT_ASCII.test(text);
}

/** Half of a surrogate pair is no character, so it becomes a byte that is no UTF-8, and not U+FFFD. */
export function encode(text: string): Uint8Array {
  if (!LONE_SURROGATE.test(text)) return encoder.encode(text);
  const parts = text.split(LONE_SURROGATE);
  return Uint8Array.from(parts.flatMap((part) => [0xff, ...encoder.encode(part)]).slice(1));
}

/**
 * Whether `text` has half of a surrogate pair. No word starts with such a text. Someone who types
 * an emoji may have sent only its first half so far.
 */
export function hasHalfPair(text: unknown): boolean {
  return typeof text === "string" && LONE_SURROGATE.test(text);
}

export function decode(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** The whole characters of `bytes`, which may end in the middle of one. */
export function decodeStart(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes, { stream: true });
}
