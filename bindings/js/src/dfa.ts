/** Checks and completes a text against a packed DFA. It is all that a form needs at run time. */

import { decodeStart, encode } from "./utf8";

/** The WebAssembly of `native/dfa`, in base 64. */
declare const DFA_MODULE: string;

type Export =
  | "verify"
  | "max_length"
  | "walk"
  | "alive_size"
  | "status"
  | "next_bytes"
  | "forced"
  | "first_word"
  | "next_word";
type Exports = Record<Export, (...args: number[]) => number> & { memory: WebAssembly.Memory };

const PAGE = 65536;
/** Two bytes for each range of bytes that may follow a text. */
const RANGES_SIZE = 512;
const [IS_FINITE, IS_TEXT] = [1, 2];
const [DAMAGED, NEWER] = [-1, -2];
const STATUSES = ["dead", "incomplete", "word"] as const;

/** The status of a text, and what may follow it. */
export interface DfaCompletion {
  /** Whether the text is a word, can still become one, or cannot. */
  readonly status: "word" | "incomplete" | "dead";
  /** Where a dead text went wrong: the index of its first character that no word has at that place. */
  readonly deadAt: number | undefined;
  /** The text that must come next, up to a complete word or a choice of symbols. */
  readonly forced: string;
  /** The first and the last byte of each range that may follow. Below 128, a byte is an ASCII character. */
  readonly nextBytes: [first: number, last: number][];
  /**
   * The words that start with the text, in dictionary order. Iterating throws RangeError unless the
   * DFA `isFinite`.
   */
  readonly words: Iterable<string>;
}

let compiled: WebAssembly.Module | undefined;

/** A language that was compiled beforehand, by `shortlex compile --dfa` or by `compile({ dfa: true })`. */
export class PackedDfa {
  /** Whether there are finitely many words. Only then can they be listed. */
  readonly isFinite: boolean;
  /** Each DFA has an instance of its own. Its memory holds the data, and after that one buffer. */
  readonly #exports: Exports;
  readonly #data: [address: number, size: number];
  readonly #maxLength: number;

  /**
   * Opens a copy of `bytes`. Throws RangeError if they are not a packed DFA whose words are text.
   */
  constructor(bytes: ArrayBuffer | Uint8Array) {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(DFA_MODULE), (c) => c.charCodeAt(0)));
    this.#exports = new WebAssembly.Instance(compiled).exports as Exports;
    const data = new Uint8Array(bytes);
    this.#data = [this.#exports.memory.buffer.byteLength, data.length];
    this.#bytes(...this.#data).set(data);

    const flags = this.#call("verify", 0);
    if (flags === DAMAGED) throw new RangeError("the bytes are no packed DFA, or are damaged");
    if (flags === NEWER) throw new RangeError("the packed DFA needs a later release of shortlex");
    if (!(flags & IS_TEXT)) throw new RangeError("the words of the packed DFA are bytes, not text");
    this.isFinite = Boolean(flags & IS_FINITE);
    this.#maxLength = this.#call("max_length", 0);
  }

  /** Whether `text` is a word. */
  has(text: string): boolean {
    return STATUSES[this.#call("status", 0, this.#callOn("walk", utf8Of(text)))] === "word";
  }

  /** Returns the status of `text`, and what may follow it. Call it again after each edit. */
  complete(text = ""): DfaCompletion {
    const utf8 = utf8Of(text);
    const state = this.#callOn("walk", utf8);
    const status = STATUSES[this.#call("status", 0, state)] ?? "dead";
    const alive = () => decodeStart(utf8.subarray(0, this.#callOn("alive_size", utf8)));
    const ends = [...this.#buffer(this.#call("next_bytes", RANGES_SIZE, state))];
    const nextBytes: DfaCompletion["nextBytes"] = [];
    while (ends.length > 0) nextBytes.push(ends.splice(0, 2) as [number, number]);
    return {
      status,
      deadAt: status === "dead" ? alive().length : undefined,
      forced: decodeStart(this.#buffer(this.#call("forced", this.#maxLength, state))),
      nextBytes,
      words: { [Symbol.iterator]: () => this.#words(text, state) },
    };
  }

  *#words(text: string, state: number): Generator<string> {
    if (!this.isFinite) throw new RangeError("the packed DFA has infinitely many words");
    for (let found = this.#call("first_word", this.#maxLength, state); found > 0;) {
      const rest = this.#buffer(found - 1).slice();
      yield text + decodeStart(rest);
      // The caller may have used the buffer meanwhile.
      this.#buffer(rest.length).set(rest);
      found = this.#call("next_word", this.#maxLength, state, rest.length);
    }
  }

  /** Returns a view of `size` bytes at `address`, and grows the memory if it is too small. */
  #bytes(address: number, size: number): Uint8Array {
    const { memory } = this.#exports;
    const missing = address + size - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
    return new Uint8Array(memory.buffer, address, size);
  }

  #buffer(size: number): Uint8Array {
    return this.#bytes(this.#data[0] + this.#data[1], size);
  }

  #call(name: Export, size: number, ...more: number[]): number {
    return this.#exports[name](...this.#data, this.#buffer(size).byteOffset, size, ...more);
  }

  #callOn(name: Export, text: Uint8Array): number {
    this.#buffer(text.length).set(text);
    return this.#call(name, text.length);
  }
}

function utf8Of(text: unknown): Uint8Array {
  if (typeof text !== "string") throw new TypeError("the text must be a string");
  return encode(text);
}
