import * as check from "./checks";
import { call, type Handle } from "./handles";
import type { Arguments } from "./instance";
import type { Note, Notes } from "./notes";
import type { Relation, Word } from "./options";

/**
 * How two languages differ. What was not asked for, or is past the limits, is `undefined`. Each part is
 * a shortest word of it, or `null` if it has none.
 */
export interface Comparison<Bytes extends boolean = false> {
  /** The first that holds of "equal", "subset", "superset", "overlap" and "disjoint". */
  readonly relation: Relation | undefined;
  /** Whether they stand as was expected; or with no `expect`, whether they are equal. */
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
