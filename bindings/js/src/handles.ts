/**
 * The objects in the module, each with the call that made it.
 *
 * The module holds an object only while the `Cache` lets it. An object that is needed after that is made
 * again. The same goes for all of them if the instance breaks.
 */

import { Cache, type Entry } from "./cache";
import type { Call, Maker, Results } from "./calls";
import { OutOfMemoryError } from "./errors";
import { type Arguments, Instance } from "./instance";
import type { Notes } from "./notes";

/**
 * An object is costly if it ends a chain of at least this many calls, as the last union of a loop
 * does.
 */
const LONG_HISTORY = 32;

let cache: Cache | undefined;

export class Handle {
  entry: Entry | undefined;
  /** The calls in the longest chain that leads to its object. */
  readonly #depth: number;

  /**
   * `args` must rebuild the object in its current state, so the owner of a mutable object keeps
   * them up to date.
   */
  private constructor(
    readonly maker: Maker,
    public args: Arguments,
  ) {
    this.#depth = handlesIn(args).reduce((depth, input) => Math.max(depth, input.#depth + 1), 0);
  }

  static make(maker: Maker, args: Arguments, notes?: Notes): Handle {
    const handle = new Handle(maker, args);
    handle.adopt(call(maker, args, notes), "anew");
    return handle;
  }

  get isCached(): boolean {
    return cache !== undefined && this.entry?.owner === cache.number;
  }

  /** The number of its object, which counts as a use. */
  get id(): number {
    const entry = this.entry as Entry;
    entry.isCostly = this.#depth >= LONG_HISTORY;
    return (cache as Cache).use(entry);
  }

  /** Takes the object that its call has just made. */
  adopt(id: number, how: "anew" | "again"): void {
    this.entry = (cache as Cache).add(id, how);
    this.entry.isCostly = this.#depth >= LONG_HISTORY;
    // In a loop, the inputs of each operation are dead once it is done.
    if (this.args["other"] === undefined) return;
    for (const { entry } of handlesIn(this.args)) if (entry) entry.isCostly = false;
  }

  release(): void {
    if (this.isCached) cache?.release(this.entry as Entry);
  }
}

export function call<C extends Call>(name: C, args: Arguments, notes?: Notes): Results[C] {
  try {
    return attempt(name, args, notes);
  } catch (error) {
    if (!(error instanceof OutOfMemoryError)) throw error;
    // The cache may be what has filled the memory.
    cache = undefined;
    return attempt(name, args, notes);
  }
}

/** A shortcut to the call `contains`. It gives undefined wherever it does not apply. */
export function containsShortText(words: Handle, text: string): boolean | undefined {
  if (!cache || cache.instance.isBroken || !words.isCached) return undefined;
  return cache.instance.containsShortText(words.id, text);
}

function attempt<C extends Call>(name: C, args: Arguments, notes?: Notes): Results[C] {
  if (!cache || cache.instance.isBroken) cache = new Cache(new Instance());
  prepare(cache, args);
  return cache.instance.call(name, args, notes);
}

/** Makes room, and makes again what `args` need. It is a loop, since a chain of unions may be long. */
function prepare(current: Cache, args: Arguments): void {
  const waiting: Handle[] = [];
  for (;;) {
    if (current.isFull) {
      const needed = [args, ...waiting.map((each) => each.args)].flatMap(handlesIn);
      current.makeRoom(new Set(needed.map(({ entry }) => entry)));
    }
    const last = waiting.at(-1);
    const missing = handlesIn(last?.args ?? args).find((handle) => !handle.isCached);
    if (missing) {
      waiting.push(missing);
    } else if (last) {
      last.adopt(current.instance.call(last.maker, last.args), "again");
      waiting.pop();
    } else {
      return;
    }
  }
}

function handlesIn({ words, other, listing, completion, wordLists }: Arguments): Handle[] {
  const all = [words, other, listing, completion].filter((handle) => handle instanceof Handle);
  return wordLists ? all.concat(wordLists as Handle[]) : all;
}
