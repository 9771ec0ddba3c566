/**
 * A remark on how an input or a request was read, where its author may have meant something else.
 */
export interface Note {
  readonly message: string;
  /** The option that gives the other reading, such as "delimited", "anyAlphabet" or "pcre". */
  readonly setting: string | undefined;
}

/** A note may quote a text, so a language that tests texts for days could gather them without end. */
const MAX_NOTES = 1000;

/** @internal Keeps each note once. */
export class Notes {
  readonly #byMessage = new Map<string, Note>();

  add(note: Note): void {
    if (this.#byMessage.size < MAX_NOTES) this.#byMessage.set(note.message, note);
  }

  get all(): Note[] {
    return [...this.#byMessage.values()];
  }
}
