import type { Text } from "./calls";
import * as check from "./checks";
import { call, Handle } from "./handles";
import type { Word } from "./options";
import { hasHalfPair } from "./utf8";
import type { Words } from "./words";

/** Tracks a text as it is typed, and tells what may follow it. It comes from `Words.complete`. */
export class Completion<Bytes extends boolean = false> {
  readonly #words: Words<Bytes>;
  readonly #handle: Handle;
  /**
   * The texts pushed so far. The handle shares this array, so that it can rebuild the completion in
   * its current state.
   */
  readonly #pushed: Text[] = [];
  /** A text with half of a surrogate pair, which the module cannot hold. The handle then has no words. */
  readonly #halfText: string | undefined;

  /** @internal */
  constructor(words: Words<Bytes>, text: unknown) {
    this.#words = words;
    this.#halfText = hasHalfPair(text) ? (text as string) : undefined;
    const [{ handle, notes }, start] =
      this.#halfText === undefined
        ? [words.state, check.text(text, "text")]
        : [words.startingWith(text as Word<Bytes>).state, ""];
    this.#handle = Handle.make(
      "complete",
      { words: handle, text: start, pushed: this.#pushed },
      notes,
    );
  }

  /** The text so far. */
  get text(): Word<Bytes> {
    return (this.#halfText ?? call("text", { completion: this.#handle })) as Word<Bytes>;
  }

  /** Whether the text is a word, can still become one, or cannot. */
  get status(): "word" | "incomplete" | "dead" {
    return call("status", { completion: this.#handle });
  }

  /** The first and the last symbol of each range that may follow, in order. */
  get nextSymbols(): [first: Word<Bytes>, last: Word<Bytes>][] {
    return call("next_symbols", { completion: this.#handle }) as [Word<Bytes>, Word<Bytes>][];
  }

  /** The text that must come next, up to a complete word or a choice of symbols. */
  get forced(): Word<Bytes> {
    return call("forced", { completion: this.#handle }) as Word<Bytes>;
  }

  /** The words that start with the text. */
  get words(): Words<Bytes> {
    return this.#words.startingWith(this.text);
  }

  /**
   * Appends `text`. If no word would then start with the result, changes nothing and returns false.
   */
  push(text: Word<Bytes>): boolean {
    const args = { completion: this.#handle, text: check.text(text, "text") };
    const isTaken = !hasHalfPair(text) && call("push", args, this.#words.state.notes);
    if (isTaken) this.#pushed.push(args.text);
    return isTaken;
  }

  /**
   * Turns `more` into a word that starts with the text so far. Returns undefined if no word starts
   * with that text.
   *
   * Each symbol of `more` is kept if it may come next, and is replaced if not. Forced symbols are
   * filled in, and the word is finished with a short, simple ending. Nothing is pushed.
   */
  repair(more: Word<Bytes>): Word<Bytes> | undefined {
    const args = { completion: this.#handle, text: check.text(more, "more") };
    return call("repair", args) as Word<Bytes> | undefined;
  }

  /**
   * Frees the completion's memory now. Calling this is optional, and the completion still works
   * afterwards.
   */
  [Symbol.dispose](): void {
    this.#handle.release();
  }
}
