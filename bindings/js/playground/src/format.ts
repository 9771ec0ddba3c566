/** Words and numbers, for people and for files. */

export type Word = string | Uint8Array;

/** What would not show, or would change how its neighbours show. The space is among them. */
export const UNSEEN = /[\p{C}\p{Z}\p{M}\p{Default_Ignorable_Code_Point}\u2800]/u;

const ESCAPES: Partial<Record<string, string>> = {
  " ": "␣",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
};

export function hex(code: number, digits: number): string {
  return code.toString(16).toUpperCase().padStart(digits, "0");
}

/** Each symbol of `word`, and whether its text is an escape that stands for it. */
export function* symbolsOf(word: Word): Generator<{ text: string; isEscape: boolean }> {
  for (const symbol of word) {
    const isByte = typeof symbol === "number";
    const text = isByte ? String.fromCharCode(symbol) : symbol;
    const code = text.codePointAt(0) ?? 0;
    const isEscape = UNSEEN.test(text) || (isByte && code > 0x7f);
    const escape = () => ESCAPES[text] ?? (isByte ? `\\x${hex(code, 2)}` : `U+${hex(code, 4)}`);
    yield { text: isEscape ? escape() : text, isEscape };
  }
}

const MAX_FULL_DIGITS = 15;

/** A long number becomes its first digits and a power of ten. */
export function brief(number: bigint): string {
  const digits = number.toString();
  if (digits.length <= MAX_FULL_DIGITS) return number.toLocaleString("en");
  const power = String(digits.length - 1).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(+digit));
  return `${digits.charAt(0)}.${digits.slice(1, 3)} × 10${power}`;
}

const MAX_WHOLE_DIGITS = 100;

/** Of a long rank, the last digits are what tells one row from the next. */
export function rankLabel(rank: bigint): { short: string; whole: string | undefined } {
  const digits = rank.toString();
  const whole = digits.length <= MAX_WHOLE_DIGITS ? rank.toLocaleString("en") : undefined;
  const isShort = whole !== undefined && digits.length <= MAX_FULL_DIGITS;
  return { short: isShort ? whole : `${digits.slice(0, 4)}…${digits.slice(-6)}`, whole };
}

export function log10(number: bigint): number {
  const digits = number.toString();
  const head = digits.slice(0, MAX_FULL_DIGITS);
  return digits.length - head.length + Math.log10(Number(head));
}

/** It takes digits, with any commas or spaces, and powers such as `1e40` and `10^40`. */
export function parseRank(text: string): bigint | undefined {
  const parts = /^(\d+)(?:(e|\^)(\d{1,4}))?$/i.exec(text.replace(/[\s,_]/g, ""));
  if (!parts?.[1]) return undefined;
  const [base, power] = [BigInt(parts[1]), BigInt(parts[3] ?? 0)];
  return parts[2] === "^" ? base ** power : base * 10n ** power;
}

export interface TextFile {
  extension: string;
  text: string;
}

/** Bytes become an array of numbers. */
export function asJson(value: unknown): TextFile {
  const plain = (_: string, each: unknown) => (each instanceof Uint8Array ? [...each] : each);
  return { extension: "json", text: `${JSON.stringify(value, plain, 2)}\n` };
}

/** A word on each line, unless lines cannot hold them. */
export function asLines(words: Word[]): TextFile {
  const lines = words.filter((word) => typeof word === "string" && !/[\n\r\0]/.test(word));
  if (lines.length < words.length) return asJson(words);
  return { extension: "txt", text: lines.map((line) => `${line as string}\n`).join("") };
}
