/**
 * Decides which objects stay in the module.
 *
 * The garbage collector tells of dead objects only when a program yields, which may be never. So the
 * cache cannot tell a dead object from a live one, and releases those that were used least lately. It
 * starts small, since most programs leave many dead objects behind. It doubles when it finds that it
 * keeps making released objects again, because those were alive.
 */

import type { Instance } from "./instance";

/**
 * The cache's starting capacity in bytes: the first value while it has few objects, and the second
 * once it has many.
 */
const [BYTES_FOR_FEW, BYTES_FOR_MANY, MANY_OBJECTS] = [256 << 20, 32 << 20, 4096];
/** Half of what the module can address. */
const MAX_BYTES = 2 ** 31;
/**
 * This many objects stay whatever their size. Otherwise work on a large language would keep
 * rebuilding it.
 */
const MIN_OBJECTS = 8;

/**
 * The cache's record of one object. The cache holds entries and not handles, because a handle's
 * arguments may be large.
 */
export interface Entry {
  readonly id: number;
  /** The number of its cache, or 0 once the object is released. A reference would keep a dead instance alive. */
  owner: number;
  lastUse: number;
  /** Whether it would take many calls to make the object again, and nothing has been made from it since it was last used. */
  isCostly: boolean;
}

let caches = 0;

export class Cache {
  readonly number = ++caches;
  readonly #entries = new Set<Entry>();
  #clock = 0;
  #scale = 1;
  /** The objects that have been added since the cache was last full: for the first time, and again. */
  #added = { anew: 0, again: 0 };

  constructor(readonly instance: Instance) {}

  add(id: number, how: "anew" | "again"): Entry {
    const entry = { id, owner: this.number, lastUse: ++this.#clock, isCostly: false };
    this.#entries.add(entry);
    this.#added[how]++;
    return entry;
  }

  use(entry: Entry): number {
    entry.lastUse = ++this.#clock;
    return entry.id;
  }

  release(entry: Entry): void {
    entry.owner = 0;
    if (this.#entries.delete(entry) && !this.instance.isBroken)
      this.instance.call("release", { id: entry.id });
  }

  get isFull(): boolean {
    return this.#exceeds(this.#capacity());
  }

  /** Grows the cache or releases objects, but keeps the `needed` entries. */
  makeRoom(needed: ReadonlySet<Entry | undefined>): void {
    if (this.#added.again > this.#added.anew) this.#scale *= 2;
    this.#added = { anew: 0, again: 0 };
    const capacity = this.#capacity();
    if (!this.#exceeds(capacity)) return;

    // A quarter of the capacity is freed, so that the sort is rare. Costly objects go last.
    const order = (one: Entry, other: Entry) =>
      Number(one.isCostly) - Number(other.isCostly) || one.lastUse - other.lastUse;
    for (const entry of [...this.#entries].sort(order)) {
      if (!this.#exceeds(0.75 * capacity)) break;
      if (!needed.has(entry)) this.release(entry);
    }
  }

  #capacity(): number {
    const first = this.#entries.size > MANY_OBJECTS ? BYTES_FOR_MANY : BYTES_FOR_FEW;
    return Math.min(this.#scale * first, MAX_BYTES);
  }

  #exceeds(bytes: number): boolean {
    return this.#entries.size > MIN_OBJECTS && this.instance.call("bytes_in_use", {}) > bytes;
  }
}
