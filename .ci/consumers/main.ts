// What the package's types promise. It is compiled, and not run.
import * as fc from "fast-check";
import { compare, InputError, Language, type Words } from "shortlex";
import { words } from "shortlex/fast-check";

using plates = new Language(/[A-Z]{2}\d{6}/);
export const first: string | undefined = plates.at(0n);
export const count: bigint = plates.union("x").count();
export const some: Words = plates.select({ length: 8 });
export const all: string[] = [...some];
export const bytes: Uint8Array[] = new Language(".", { bytes: true }).sample(2, { seed: 1 });
export const witness: string | null | undefined = compare(plates, /\w+/).rightOnly;
export const arbitrary: fc.Arbitrary<string> = words(plates, { maxLength: 8 });
export const start: number | undefined = new InputError("").span?.[0];

// @ts-expect-error Text does not combine with bytes.
plates.union(new Language(".", { bytes: true }));
// @ts-expect-error There is no such syntax.
new Language("a", { syntax: "perl6" });
