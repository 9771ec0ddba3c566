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

/** Each character or byte, and whether its text is an escape that stands for it. */
export function* symbolsOf(
  symbols: (string | number)[],
): Generator<{ text: string; isEscape: boolean }> {
  for (const symbol of symbols) {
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
  // 9995 rounds to 1000, which has one digit more.
  const head = String(Math.round(Number(digits.slice(0, 4)) / 10));
  const power = String(digits.length + head.length - 4).replace(/\d/g, (digit) =>
    "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(+digit),
  );
  return `${head.charAt(0)}.${head.slice(1, 3)} × 10${power}`;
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

/** It takes digits, with any commas or spaces, and powers such as `1.5e40` and `10^40`. */
export function parseRank(text: string): bigint | undefined {
  const parts = /^(\d+)(?:\^(\d{1,4})|(?:\.(\d+))?e\+?(\d{1,4}))?$/i.exec(
    text.replace(/[\s,_]/g, ""),
  );
  const [, whole, power = "1", fraction = "", exponent = "0"] = parts ?? [];
  if (whole === undefined || fraction.length > Number(exponent)) return undefined;
  return BigInt(whole + fraction.padEnd(Number(exponent), "0")) ** BigInt(power);
}

/** What the clipboard gets. Bytes become an array of numbers. */
export function textOf(word: Word): string {
  return typeof word === "string" ? word : JSON.stringify([...word]);
}

export interface TextFile {
  extension: string;
  text: string;
  /** What the user must be told, if the file has less than was promised. */
  notice?: string | undefined;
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
