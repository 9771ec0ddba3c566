import * as check from "./checks";
import { call, type Handle } from "./handles";
import type { Arguments } from "./instance";
import type { Note, Notes } from "./notes";
import type { Relation, Word } from "./options";

/**
 * The result of comparing two languages. `leftOnly`, `rightOnly` and `both` each hold a shortest
 * word of that part, or `null` if the part is empty. A field is `undefined` if it was not asked
 * for, or if finding it would exceed the limits.
 */
export interface Comparison<Bytes extends boolean = false> {
  /**
   * The first relation that holds, in the order "equal", "subset", "superset", "overlap" and
   * "disjoint".
   */
  readonly relation: Relation | undefined;
  /**
   * Whether the relation in `expect` holds; or with no `expect`, whether the languages are equal.
   */
  readonly holds: boolean | undefined;
  readonly leftOnly: Word<Bytes> | null | undefined;
  readonly rightOnly: Word<Bytes> | null | undefined;
  readonly both: Word<Bytes> | null | undefined;
  readonly notes: Note[];
}

/** @internal */
export const COMPARE_OPTIONS = { ...check.LENGTHS, expect: check.string };

/** @internal */
export function compareHandles<Bytes extends boolean>(
  [words, other]: [Handle, Handle],
  args: Arguments,
  notes: Notes,
): Comparison<Bytes> {
  check.checkLengths(args);
  const findings = call("compare", { ...args, words, other }, notes);
  const [relation, holds, leftOnly, rightOnly, both] = findings;
  return { relation, holds, leftOnly, rightOnly, both, notes: notes.all } as Comparison<Bytes>;
}
