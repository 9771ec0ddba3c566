/** Calls into the WebAssembly. `native/src/host.rs` describes each import. */

import type { Call, Results, Text } from "./calls";
import { ERROR_CLASSES, OutOfMemoryError, type Span } from "./errors";
import { compiledModule } from "./module";
import type { Notes } from "./notes";
import { decode, encode, isShortAscii } from "./utf8";

/** A value passed to the module. An object in the module is passed as its number. */
type Value = undefined | boolean | number | bigint | Text | { id: number } | readonly Value[];
export type Arguments = Readonly<Record<string, Value>>;

type Exports = Record<Call, () => number> & {
  memory: WebAssembly.Memory;
  contains_short_text: (id: number, size: number) => number;
};
type Failure = [
  kind: keyof typeof ERROR_CLASSES | "range",
  message: string,
  setting: string | undefined,
  span: Span | undefined,
  line: number | undefined,
];

export class Instance {
  /** A call was cut short, which may have left anything half done. No other call may follow. */
  isBroken = false;

  readonly #exports: Exports;
  /** The names of arguments, by their addresses. */
  readonly #names = new Map<number, string>();
  #memory: Uint8Array<ArrayBuffer> = new Uint8Array();

  // The call in progress. Its arguments and its result take turns on the one stack.
  #arguments: Arguments = {};
  #notes: Notes | undefined;
  #stack: unknown[] = [];
  /** The text that the module will copy next. If it is a string, it is short and ASCII. */
  #taken: Text = "";

  readonly #shortText: Results["short_text_place"];

  constructor() {
    const instance = new WebAssembly.Instance(compiledModule(), { host: this.#imports() });
    this.#exports = instance.exports as Exports;
    this.call("report_panics", {});
    this.#shortText = this.call("short_text_place", {});
  }

  /** The verdict of `contains`, in a tenth of the time; or undefined if that call is needed after all. */
  containsShortText(id: number, text: string): boolean | undefined {
    if (text.length > this.#shortText[1] || !this.#writeAscii(text, this.#shortText[0]))
      return undefined;
    this.isBroken = true;
    try {
      const verdict = this.#exports.contains_short_text(id, text.length);
      this.isBroken = false;
      return verdict < 0 ? undefined : verdict === 1;
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) return undefined;
      throw error;
    }
  }

  call<C extends Call>(name: C, args: Arguments, notes?: Notes): Results[C] {
    this.#arguments = args;
    this.#notes = notes;
    let isOk;
    try {
      // The flag is set beforehand, since nothing can catch a timeout of Node's `vm`.
      this.isBroken = true;
      isOk = this.#exports[name]();
      this.isBroken = false;
    } catch (error) {
      throw error instanceof WebAssembly.RuntimeError
        ? new OutOfMemoryError("out of memory")
        : error;
    }
    const result = this.#stack.pop();
    if (isOk) return result as Results[C];
    this.#stack = [];
    const [kind, message, setting, span, line] = result as Failure;
    if (kind === "range") throw new RangeError(message);
    throw new ERROR_CLASSES[kind](message, { setting, span, line });
  }

  #view(): Uint8Array<ArrayBuffer> {
    // A view is emptied when the memory grows.
    if (this.#memory.length === 0) this.#memory = new Uint8Array(this.#exports.memory.buffer);
    return this.#memory;
  }

  /** Addresses and sizes come as signed numbers. */
  #bytes(address: number, size: number): Uint8Array<ArrayBuffer> {
    return this.#view().subarray(address >>> 0, (address >>> 0) + (size >>> 0));
  }

  /** Writes a byte for each unit of `text`, and returns whether those bytes are its UTF-8. */
  #writeAscii(text: string, address: number): boolean {
    const memory = this.#view();
    let bits = 0;
    for (let at = 0; at < text.length; at++) bits |= memory[address + at] = text.charCodeAt(at);
    return bits < 0x80;
  }

  #name(address: number, size: number): string {
    // The linker may lay one name over the start of another.
    const key = address * 32 + size;
    let name = this.#names.get(key);
    if (name === undefined) this.#names.set(key, (name = decode(this.#bytes(address, size))));
    return name;
  }

  #take(value: Value): number {
    if (typeof value === "bigint" || typeof value === "string") {
      const text = value.toString();
      return (this.#taken = isShortAscii(text) ? text : encode(text)).length;
    }
    if (typeof value !== "object") return Number(value);
    if ("id" in value) return value.id;
    if (ArrayBuffer.isView(value)) this.#taken = value;
    else for (let at = value.length; at-- > 0;) this.#stack.push(value[at]);
    return value.length;
  }

  #appendPieces(address: number, count: number): void {
    const text = this.#stack.pop() as Text;
    const pieces = this.#stack.at(-1) as Text[];
    const { buffer, byteOffset } = this.#bytes(address, 0);
    const ends = new DataView(buffer, byteOffset);
    for (let piece = 0, start = 0; piece < count; piece++) {
      pieces.push(text.slice(start, (start = ends.getUint32(4 * piece, true))));
    }
  }

  #imports(): Record<string, (first: number, second: number) => unknown> {
    const push = (value: unknown) => this.#stack.push(value);
    const pop = () => this.#stack.pop();
    return {
      find: (address, size) => push(this.#arguments[this.#name(address, size)]),
      take: () => this.#take(pop() as Value),
      copy: (address) => {
        if (typeof this.#taken === "string") this.#writeAscii(this.#taken, address >>> 0);
        else this.#bytes(address, this.#taken.length).set(this.#taken);
      },
      fill_random: (address, size) => crypto.getRandomValues(this.#bytes(address, size)),
      give_undefined: () => push(undefined),
      give_null: () => push(null),
      give_boolean: (value) => push(value !== 0),
      give_number: push,
      give_string: (address, size) => push(decode(this.#bytes(address, size))),
      give_bytes: (address, size) => push(this.#bytes(address, size).slice()),
      make_bigint: () => push(BigInt(pop() as string)),
      make_array: (length) => push(this.#stack.splice(this.#stack.length - length)),
      append_pieces: (address, count) => {
        this.#appendPieces(address, count);
      },
      make_note: () => {
        const [message, setting] = pop() as [string, string | undefined];
        this.#notes?.add({ message, setting });
      },
      throw_panic: () => {
        throw new Error(`a fault in shortlex: ${pop() as string}`);
      },
    };
  }
}
