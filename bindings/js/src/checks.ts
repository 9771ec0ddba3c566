/** Checks of what callers pass, since not all of them have types. Each returns the value to use. */

import type { Text } from "./calls";
import type { Arguments } from "./instance";
import { hasHalfPair } from "./utf8";

export type Check = (value: unknown, name: string) => Arguments[string];

/** Sizes have 32 bits in the module. */
const MAX_SIZE = 2 ** 32 - 1;

/**
 * Returns the name of the value's type. Unlike `instanceof`, this recognises objects from another
 * realm, such as those that a test runner makes.
 */
export function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${typeOf(value)}`);
}

export function flag(value: unknown, name: string): boolean {
  if (typeof value !== "boolean") throw wrongType(name, "true or false", value);
  return value;
}

export function size(value: unknown, name: string): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (Number.isInteger(value) && value >= 0 && value <= MAX_SIZE) return value;
  throw new RangeError(`${name} must be a whole number from 0 to 2 ** 32 - 1, not ${value}`);
}

export function sizeOrInfinity(value: unknown, name: string): number | undefined {
  return value === Infinity ? undefined : size(value, name);
}

export function limit(value: unknown, name: string): number {
  return sizeOrInfinity(value, name) ?? MAX_SIZE;
}

export function integer(value: unknown, name: string): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value !== "number") throw wrongType(name, "a bigint or a number", value);
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw new RangeError(`${name} must be a bigint, or a whole number below 2 ** 53, not ${value}`);
}

export function string(value: unknown, name: string): string {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
  if (hasHalfPair(value)) throw new RangeError(`${name} has half of a surrogate pair`);
  return value;
}

export function isText(value: unknown): value is Text {
  return typeof value === "string" || typeOf(value) === "Uint8Array";
}

/** Bytes are copied, since a handle may need them again after the caller has changed them. */
export function text(value: unknown, name: string): Text {
  if (!isText(value)) throw wrongType(name, "a string or a Uint8Array", value);
  return typeof value === "string" ? value : new Uint8Array(value);
}

/** Leaves out what is undefined, and refuses a name that has no check, which may be misspelt. */
export function checked(options: unknown, checks: Readonly<Record<string, Check>>): Arguments {
  if (typeOf(options) !== "Object") throw wrongType("the options", "an object", options);
  const result: Record<string, Arguments[string]> = {};
  for (const [name, value] of Object.entries(options as Record<string, unknown>)) {
    const check = Object.hasOwn(checks, name) ? checks[name] : undefined;
    if (!check) throw new TypeError(`there is no option ${JSON.stringify(name)} here`);
    if (value !== undefined) result[name] = check(value, name);
  }
  return result;
}

export const LENGTHS = { minLength: size, maxLength: sizeOrInfinity };

export function checkLengths({ minLength, maxLength }: Arguments): void {
  if (Number(minLength) > Number(maxLength)) {
    throw new RangeError("minLength is greater than maxLength");
  }
}
