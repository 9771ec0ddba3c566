/**
 * The objects in the module, kept as a cache.
 *
 * The garbage collector tells of dead objects only when a program yields, which may be never. So a
 * handle remembers the call that made its object. The objects used least lately are released, and
 * one that is needed after that is made again. The same goes for all of them if the instance breaks.
 */

import type { Call, Maker, Results } from "./calls";
import { OutOfMemoryError } from "./errors";
import { type Arguments, Instance } from "./instance";
import type { Notes } from "./notes";

const MAX_OBJECTS = 4096;
const MAX_BYTES = 256 << 20;
/** So many stay whatever their size, or work on a large language would keep making it again. */
const MIN_OBJECTS = 8;

/** The cache holds these and not the handles, whose arguments may be large. */
interface Entry {
  readonly id: number;
  lastUse: number;
}

const cache = new Set<Entry>();
let instance: Instance | undefined;
let clock = 0;

export class Handle {
  entry: Entry | undefined;

  /** `args` must give the object as it now stands, so the owner of one that changes updates them. */
  private constructor(
    readonly maker: Maker,
    public args: Arguments,
  ) {}

  static make(maker: Maker, args: Arguments, notes?: Notes): Handle {
    const handle = new Handle(maker, args);
    handle.entry = remember(call(maker, args, notes));
    return handle;
  }

  get isCached(): boolean {
    return this.entry !== undefined && cache.has(this.entry);
  }

  /** The number of its object, which counts as a use. */
  get id(): number {
    const entry = this.entry as Entry;
    entry.lastUse = ++clock;
    return entry.id;
  }

  release(): void {
    if (this.entry) release(this.entry);
  }
}

export function call<C extends Call>(name: C, args: Arguments, notes?: Notes): Results[C] {
  try {
    return attempt(name, args, notes);
  } catch (error) {
    if (!(error instanceof OutOfMemoryError)) throw error;
    // The cache may be what has filled the memory.
    instance = undefined;
    return attempt(name, args, notes);
  }
}

function attempt<C extends Call>(name: C, args: Arguments, notes?: Notes): Results[C] {
  if (!instance || instance.isBroken) {
    cache.clear();
    instance = new Instance();
  }
  prepare(instance, args);
  return instance.call(name, args, notes);
}

/** Makes room, and makes again what `args` need. It is a loop, since a chain of unions may be long. */
function prepare(current: Instance, args: Arguments): void {
  const waiting: Handle[] = [];
  for (;;) {
    if (isFull(current, MAX_OBJECTS)) trim(current, [args, ...waiting.map((each) => each.args)]);
    const last = waiting.at(-1);
    const missing = handlesIn(last?.args ?? args).find((handle) => !handle.isCached);
    if (missing) {
      waiting.push(missing);
    } else if (last) {
      last.entry = remember(current.call(last.maker, last.args));
      waiting.pop();
    } else {
      return;
    }
  }
}

function handlesIn({ words, other, listing, completion, wordLists }: Arguments): Handle[] {
  const all = [words, other, listing, completion, ...((wordLists as Handle[] | undefined) ?? [])];
  return all.filter((handle) => handle instanceof Handle);
}

function isFull(current: Instance, maxObjects: number): boolean {
  if (cache.size <= MIN_OBJECTS) return false;
  return cache.size > maxObjects || current.call("bytes_in_use", {}) > MAX_BYTES;
}

/** It goes down to half of the objects, so that the sort is rare. */
function trim(current: Instance, calls: Arguments[]): void {
  const needed = new Set(calls.flatMap(handlesIn).map((handle) => handle.entry));
  for (const entry of [...cache].sort((one, other) => one.lastUse - other.lastUse)) {
    if (!isFull(current, MAX_OBJECTS / 2)) break;
    if (!needed.has(entry)) release(entry);
  }
}

function remember(id: number): Entry {
  const entry = { id, lastUse: ++clock };
  cache.add(entry);
  return entry;
}

function release(entry: Entry): void {
  if (!cache.delete(entry) || instance?.isBroken) return;
  instance?.call("release", { id: entry.id });
}
